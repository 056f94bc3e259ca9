package bspline.shell.make;

import bspline.api.Curve;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.TimeAxis;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.MotionFitter;
import bspline.api.fit.ProgressListener;
import bspline.api.io.ReadOptions;
import bspline.shell.call.CommandCall;
import bspline.shell.call.DataOptions;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What fit, smooth and baseline share. */
abstract class FittingCommand extends MakeCommand {
    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "The column of weights, which multiply the squared errors.")
    private @Nullable String weights;

    @Option(names = "--robust", description = "Finds outliers, lists them and fits without them.")
    private boolean robust;

    @Option(names = "--periodic", description = "A closed curve, whose period runs from the first time to the last.")
    private boolean periodic;

    @Option(names = "--standard-errors", description = "Saves with the curve what evaluate --standard-errors needs.")
    private boolean standardErrors;

    @Mixin
    private final ShapeOptions shape = new ShapeOptions();

    /** Returns the command's own options, without any that are times. */
    abstract FitOptions ownOptions();

    /** Adds those that are times on this axis. */
    FitOptions withTimes(FitOptions options, TimeAxis axis) {
        return options;
    }

    Optional<Motion.Kind> motion() {
        return Optional.empty();
    }

    Fit<Curve> fit(CurveFitter fitter, Samples samples, FitOptions options) {
        return fitter.fit(samples, options);
    }

    static FitOptions smoothed(FitOptions options, String option, String word) {
        return word.equalsIgnoreCase("auto") ? options.autoSmoothing() : options.smoothing(Text.number(option, word));
    }

    /** Returns the options for these samples, or for a stream that starts with them. */
    final FitOptions options(Samples samples, String solver, ProgressListener listener) {
        FitOptions options = UsageException.checking(() -> withTimes(withoutData(), samples.axis()));
        OptionalDouble period = cycle().period(samples);
        return (period.isPresent() ? options.period(period.getAsDouble()) : options)
                .solver(solver)
                .listener(listener);
    }

    /** Returns the options as far as they are known before any data is read. */
    final FitOptions withoutData() {
        return UsageException.checking(() -> {
            FitOptions options = shape.addTo(robust ? ownOptions().robust() : ownOptions());
            options = standardErrors ? options.uncertainty() : options;
            return isPeriodic() ? options.periodic() : options;
        });
    }

    final boolean wantsStandardErrors() {
        return standardErrors;
    }

    final boolean isPeriodic() {
        return periodic || cycle().statesPeriod();
    }

    @Override
    ReadOptions prepare(ReadOptions common) {
        // A conflict is refused before a large file is read.
        var unused = withoutData();
        ReadOptions reading = motion().map(common::kind).orElse(common);
        // A marker such as -999 is an outlier like any other.
        reading = robust ? DataOptions.acceptingMarkers(reading) : reading;
        return weights == null ? reading : reading.weights(weights);
    }

    @Override
    public final ReportedCurve make(CommandCall call, Samples samples, String solver, ProgressListener listener) {
        FitOptions options = options(samples, solver, listener);
        Fit<? extends Spline> fit = motion().isPresent()
                ? call.service(MotionFitter.class).fit(samples, motion().get(), options)
                : fit(call.service(CurveFitter.class), samples, options);
        return ReportedCurve.fitted(fit, options, samples);
    }
}
