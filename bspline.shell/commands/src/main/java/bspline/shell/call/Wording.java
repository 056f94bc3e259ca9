package bspline.shell.call;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.SplineException;
import bspline.api.set.SeriesException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names the remedies of the library's diagnostics as a shell's options: {@code dateOrder(DMY)} is {@code --date-order dmy}. */
public final class Wording {
    /** An option as a remedy sets it. The value is empty for a flag, and where the user must choose it. */
    public record Setting(String flag, String value) {}

    /** The Java calls that stand for commands. */
    private static final Map<String, String> COMMANDS = Map.of(
            "SampleReader.read",
            "fit",
            "SampleReader.inspect",
            "inspect",
            "CurveFiles.read",
            "evaluate, describe or plot",
            "CurveFiles.write",
            "fit, interpolate or smooth, and --out");

    private Wording() {}

    public static String of(Diagnostic diagnostic) {
        return diagnostic.text(Wording::of);
    }

    /** Returns the failure with its message in these words. */
    public static SplineException of(SplineException failure) {
        Diagnostic cause = causeOf(failure);
        return cause.remedies().isEmpty()
                ? failure
                : new SplineException(Diagnostic.of(cause.code(), "{}", of(cause)), failure);
    }

    /** Returns a failure's diagnostic, with the remedies that only a shell has. */
    public static Diagnostic causeOf(SplineException failure) {
        return failure instanceof SeriesException
                ? failure.diagnostic().and("; {} leaves such a series out", Remedy.of("keepGoing"))
                : failure.diagnostic();
    }

    /** Returns the flags of a diagnostic's remedies, without their values. */
    public static List<String> flags(Diagnostic diagnostic) {
        return diagnostic.remedies().stream()
                .flatMap(remedy -> of(Remedy.choose(remedy.option())).stream())
                .map(words -> words.split(" ", 2)[0])
                .toList();
    }

    /** Returns the words for a remedy, unless a shell has no need of it. */
    public static Optional<String> of(Remedy remedy) {
        return Optional.ofNullable(COMMANDS.get(remedy.option()))
                .or(() -> settingOf(remedy)
                        .map(setting ->
                                setting.flag + (setting.value.isEmpty() ? "" : " " + Text.quoted(setting.value))));
    }

    /** Returns the option that a remedy stands for, if it stands for one. */
    public static Optional<Setting> settingOf(Remedy remedy) {
        return switch (remedy.option()) {
            // The shell converts times itself.
            case "offsetOf", "exactTimes" -> Optional.empty();
            case "autoSmoothing" -> option("smooth", "auto");
            case "quantileControls" -> option("placement", "quantile");
            case "timeUnit" -> option("time-unit", "s");
            case "lines" -> option("lines", values(remedy, ":").replace(":" + Integer.MAX_VALUE, ":"));
            case "where", "wrap" -> option(remedy.option(), values(remedy, "="));
            default ->
                COMMANDS.containsKey(remedy.option())
                        ? Optional.empty()
                        : option(
                                remedy.option().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT),
                                values(remedy, ","));
        };
    }

    private static Optional<Setting> option(String name, String value) {
        return Optional.of(new Setting("--" + name, value));
    }

    private static String values(Remedy remedy, String separator) {
        return remedy.values().stream().map(Wording::word).collect(Collectors.joining(separator));
    }

    private static String word(Object value) {
        if (value instanceof Double number) {
            return number == 2 * Math.PI ? "2pi" : Text.exact(number);
        }
        return value instanceof Enum<?> constant ? Text.word(constant) : value.toString();
    }
}
