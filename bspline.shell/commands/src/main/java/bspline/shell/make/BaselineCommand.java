package bspline.shell.make;

import bspline.api.Samples;
import bspline.api.fit.FitOptions;
import bspline.api.set.SeriesSet;
import bspline.shell.call.CommandCall;
import bspline.shell.call.UsageException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The baseline command. */
@Command(
        description = {BaselineCommand.SUMMARY, "It finds the peaks, and chooses the knots and smoothing, itself."},
        footer = "  baseline examples/data/spectrum.csv --corrected peaks.csv --plot baseline.png")
public final class BaselineCommand extends FittingCommand {
    public static final String SUMMARY = "Fits the curve beneath the peaks of a spectrum or a chromatogram.";

    private static final String CORRECTED = "--corrected";

    @Option(names = "--dips", description = "The peaks point down, as in a transmission spectrum.")
    private boolean dips;

    @Option(names = CORRECTED, paramLabel = "FILE", description = "Writes the samples less the baseline, as CSV.")
    private @Nullable String corrected;

    @Option(names = "--degree", paramLabel = "D", description = "0 to 25; default: 3.")
    private int degree = 3;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    FitOptions ownOptions() {
        FitOptions options = FitOptions.ofDegree(degree);
        return dips ? options.dips() : options.baseline();
    }

    @Override
    Optional<BiConsumer<SeriesSet<Samples>, SeriesSet<ReportedCurve>>> afterwards(CommandCall call) {
        String file = corrected;
        if (file == null) {
            return Optional.empty();
        }
        UsageException.require(
                !file.equals(CommandCall.STANDARD), CORRECTED + " needs a file, as standard output has the report");
        call.requireDistinct(CORRECTED, file, input());
        for (String option : List.of("--out", "--plot")) {
            String other = Objects.requireNonNull(spec).findOption(option).getValue();
            UsageException.require(
                    other == null
                            || !call.path(other)
                                    .toAbsolutePath()
                                    .normalize()
                                    .equals(call.path(file).toAbsolutePath().normalize()),
                    CORRECTED + " and " + option + " need different files");
        }
        return Optional.of((samples, made) -> CorrectedTable.write(call, samples, made, file));
    }
}
