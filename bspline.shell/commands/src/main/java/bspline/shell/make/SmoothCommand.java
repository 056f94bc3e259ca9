package bspline.shell.make;

import bspline.api.Motion;
import bspline.api.fit.FitOptions;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The smooth command. */
@Command(description = SmoothCommand.SUMMARY, footer = "  smooth examples/data/noisy.csv --robust --out smooth.json")
public final class SmoothCommand extends FittingCommand {
    public static final String SUMMARY = "Fits the cubic smoothing spline, with a knot at each distinct time.";

    @Option(
            names = "--lambda",
            paramLabel = "LAMBDA",
            description = "The weight of the roughness; default: auto, by cross-validation.")
    private String lambda = "auto";

    @Option(names = "--kind", paramLabel = "KIND", description = "curve (default), quaternion, rotation, pose or se3.")
    private Kind kind = Kind.CURVE;

    @Override
    Optional<Motion.Kind> motion() {
        return kind.motion();
    }

    @Override
    FitOptions ownOptions() {
        return smoothed(FitOptions.cubic().knotAtEachTime(), "--lambda", lambda);
    }
}
