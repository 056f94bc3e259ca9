package bspline.shell.view;

import bspline.api.internal.View;
import bspline.api.internal.ViewerBackend.Step;
import bspline.shell.call.DataOptions;
import bspline.shell.call.LimitOptions;
import bspline.shell.call.SurfaceData;
import bspline.shell.call.Text;
import bspline.shell.call.WhereOption;
import bspline.shell.product.CurveProduct;
import bspline.shell.scene.Axis;
import bspline.shell.scene.CurveScene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Writes the command lines that give a page's result and picture in a POSIX shell.
 *
 * @param program how the launcher is called there
 */
record ShellLines(String program, ViewerFile file, Outcome outcome) {
    private static final Set<String> READING = flagsOf(new DataOptions(), new WhereOption(), new SurfaceData());
    private static final Set<String> LIMITS = flagsOf(new LimitOptions());

    private static Set<String> flagsOf(Object... mixins) {
        return Stream.of(mixins)
                .flatMap(mixin -> CommandSpec.forAnnotatedObject(mixin).optionsMap().keySet().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Returns the name of the result without its ending, which is never that of the file that it is made from. */
    String resultName() {
        return file.stem() + (outcome.product() instanceof CurveProduct ? "-curve" : "-surface");
    }

    String text(View view) {
        String data = (file.name().startsWith("-") ? "./" : "") + file.name();
        String input = data;
        List<String> lines = new ArrayList<>();
        for (Step step : outcome.steps()) {
            if (!step.command().equals("describe")) {
                lines.add(line(step.command(), input, step.options(), resultName() + ".json"));
                input = resultName() + ".json";
            }
        }
        List<String> plot = new ArrayList<>(dataWords(data));
        plot.addAll(outcome.scene() instanceof CurveScene curves ? curveWords(curves, view) : surfaceWords(view));
        plot.removeIf(String::isEmpty);
        lines.add(line("plot", input, plot, resultName() + ".png"));
        return String.join("\n", lines);
    }

    /** Returns the options of plot that draw the samples, or the limits of a timed path. */
    private List<String> dataWords(String data) {
        Step first = outcome.steps().get(0);
        Step last = outcome.steps().get(outcome.steps().size() - 1);
        if (last.command().equals("retime")) {
            return last.options().stream()
                    .filter(word -> LIMITS.contains(ViewerForms.flagOf(word)))
                    .toList();
        }
        Stream<String> reading = first.options().stream()
                .filter(word -> READING.contains(ViewerForms.flagOf(word)) || word.equals("--close"));
        return switch (first.command()) {
            case "describe" -> reading.toList();
            case "import" -> List.of();
            default -> Stream.concat(Stream.of("--data=" + data), reading).toList();
        };
    }

    private static List<String> curveWords(CurveScene curves, View view) {
        List<String> words = new ArrayList<>();
        words.add(
                switch (view.layout()) {
                    case PATH -> "--path";
                    case TIME -> "--against-time";
                    case AUTO -> "";
                });
        words.add(view.knots() ? "--knots" : "");
        words.add(view.polygon() ? "--polygon" : "");
        words.add(view.derivative() > 0 ? "--derivative=" + view.derivative() : "");
        double length = view.time().length();
        if (Double.isFinite(length)) {
            words.add("--from=" + curves.scale().format(view.time().low(), length));
            words.add("--to=" + curves.scale().format(view.time().high(), length));
        }
        return words;
    }

    private static List<String> surfaceWords(View view) {
        List<String> words = new ArrayList<>();
        if (!view.rest().isEmpty()) {
            words.add(view.rest().stream().map(Text::exact).collect(Collectors.joining(",", "--at=", "")));
        }
        if (Double.isFinite(view.across().low() + view.up().low())) {
            Axis x = new Axis("", view.across().low(), view.across().high(), Optional.empty());
            Axis y = new Axis("", view.up().low(), view.up().high(), Optional.empty());
            words.add("--from=" + x.text(x.low()) + "," + y.text(y.low()));
            words.add("--to=" + x.text(x.high()) + "," + y.text(y.high()));
        }
        return words;
    }

    /** An option's text is a word of its own, unless it would then pass for an option. */
    private String line(String command, String input, List<String> options, String out) {
        Stream<String> words = options.stream()
                .flatMap(word ->
                        word.matches("(?s)--[a-z-]+=[^-].*") ? Arrays.stream(word.split("=", 2)) : Stream.of(word));
        return Stream.of(Stream.of(program, command, input), words, Stream.of("--out", out))
                .flatMap(each -> each)
                .map(Text::quoted)
                .collect(Collectors.joining(" "));
    }
}
