package bspline.shell.make;

import bspline.api.Curve;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The fit command. */
@Command(
        description = {
            FitCommand.SUMMARY,
            "With none of --controls, --knots and --tolerance, it chooses the knots and smoothing itself."
        },
        footer = "  fit examples/data/spiral.csv --tolerance 0.01 --out spiral.json")
public final class FitCommand extends FittingCommand {
    public static final String SUMMARY = "Fits a curve to a data file by least squares.";

    private enum Spacing {
        UNIFORM,
        QUANTILE
    }

    @Option(names = "--degree", paramLabel = "D", description = "0 to 25; default: 3.")
    private int degree = 3;

    @Option(names = "--controls", paramLabel = "N", description = "This many control points.")
    private @Nullable Integer controls;

    @Option(
            names = "--placement",
            paramLabel = "HOW",
            description = "uniform (default), or quantile: knots that follow the samples.")
    private @Nullable Spacing placement;

    @Option(
            names = "--knots",
            paramLabel = "LIST",
            description = "These interior knots, written as the file writes times.")
    private @Nullable String knots;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "As few control points as keep every sample within E.")
    private @Nullable Double tolerance;

    @Option(names = "--angle-tolerance", paramLabel = "A", description = "The same for rotations, in radians.")
    private @Nullable Double angleTolerance;

    @Option(
            names = "--smooth",
            paramLabel = "LAMBDA",
            description = "Adds the roughness penalty; auto chooses it by cross-validation.")
    private @Nullable String smooth;

    @Option(
            names = "--noise",
            paramLabel = "KIND",
            description = "What the automatic fit may assume: automatic (default), independent or correlated.")
    private FitOptions.Noise noise = FitOptions.Noise.AUTOMATIC;

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            description = "The curve that this share of the samples lies below, such as 0.9.")
    private @Nullable String quantile;

    @Option(
            names = "--slopes",
            paramLabel = "LIST",
            description =
                    "The columns with the measured first derivative of each value column, which have a noise of their own.")
    private @Nullable String slopes;

    @Option(names = "--pin-ends", description = "Passes exactly through the first and last samples.")
    private boolean pinEnds;

    @Option(names = "--kind", paramLabel = "KIND", description = "curve (default), quaternion, rotation, pose or se3.")
    private Kind kind = Kind.CURVE;

    @Override
    Optional<Motion.Kind> motion() {
        return kind.motion();
    }

    @Override
    ReadOptions prepare(ReadOptions common) {
        UsageException.require(placement == null || controls != null, "--placement needs --controls N");
        UsageException.require(
                angleTolerance == null || kind != Kind.CURVE,
                "--angle-tolerance needs --kind rotation, quaternion, pose or se3");
        UsageException.require(
                !wantsStandardErrors() || kind == Kind.CURVE,
                "--standard-errors needs --kind curve; for a pose, fit its position with --columns");
        UsageException.require(
                !wantsStandardErrors() || tolerance == null,
                "a fit to a --tolerance is not least squares, and has no --standard-errors; give one of the two");
        UsageException.require(
                !pinEnds || !cycle().statesPeriod(),
                "a curve with --period or --close has no ends to pin; drop --pin-ends");
        requireAutomatic(noise != FitOptions.Noise.AUTOMATIC, "--noise");
        requireRoomForQuantileOrSlopes();
        FitOptions options = withoutData();
        UsageException.require(
                options.shape().isFree() || kind == Kind.CURVE,
                "shapes such as " + options.shape()
                        + " need --kind curve; for a pose, fit its position with --columns");
        UsageException.require(
                controls == null || isPeriodic() || controls > options.degree(),
                "degree " + degree + " needs at least " + (degree + 1) + " control points, got " + controls
                        + "; raise --controls or lower --degree");
        return super.prepare(
                slopes == null ? common : common.slopes(Text.items(slopes).toArray(String[]::new)));
    }

    private void requireAutomatic(boolean given, String option) {
        UsageException.require(
                !given
                        || Stream.of(controls, knots, tolerance, angleTolerance, smooth)
                                .allMatch(Objects::isNull),
                option + " applies to the automatic fit; drop it, or --controls, --knots, --tolerance and --smooth");
    }

    private void requireRoomForQuantileOrSlopes() {
        UsageException.require(
                quantile == null || slopes == null,
                "a --quantile does not follow the values' mean, so it takes no --slopes; give one of the two");
        String given = quantile != null ? "--quantile" : slopes != null ? "--slopes" : "";
        requireAutomatic(!given.isEmpty(), given);
        UsageException.require(
                given.isEmpty() || kind == Kind.CURVE,
                given + " needs --kind curve; for a pose, fit its position with --columns");
        UsageException.require(
                quantile == null || !(pinEnds || wantsStandardErrors()),
                "a --quantile is not least squares, and has no " + (pinEnds ? "--pin-ends" : "--standard-errors")
                        + "; give one of the two");
    }

    /** The slopes follow the values in the samples. */
    @Override
    Fit<Curve> fit(CurveFitter fitter, Samples samples, FitOptions options) {
        int count = samples.dimension() / 2;
        return slopes == null
                ? fitter.fit(samples, options)
                : fitter.fitWithSlopes(samples.columns(0, count), samples.columns(count, 2 * count), options);
    }

    @Override
    FitOptions withTimes(FitOptions options, TimeAxis axis) {
        return knots == null || knots.isBlank() ? options : options.knots(Text.times("--knots", knots, axis));
    }

    @Override
    FitOptions ownOptions() {
        FitOptions options = FitOptions.ofDegree(degree);
        if (controls != null) {
            options = placement == Spacing.QUANTILE ? options.quantileControls(controls) : options.controls(controls);
        }
        options = knots == null ? options : options.knots();
        options = tolerance == null ? options : options.tolerance(tolerance);
        options = angleTolerance == null ? options : options.angleTolerance(angleTolerance);
        options = smooth == null ? options : smoothed(options, "--smooth", smooth);
        options = quantile == null ? options : options.quantile(Text.number("--quantile", quantile));
        return (pinEnds ? options.pinEnds() : options).noise(noise);
    }

    @Override
    ReportedCurve make(CommandCall call, String input, ReadOptions reading, String solver) {
        if (kind != Kind.CURVE
                || reading.timing().isByDistance()
                || cycle().needsAll()
                || call.isList(input)
                || !Files.isRegularFile(call.path(input))
                || !withoutData().isStreamable()
                || TableSize.fitsIn(Runtime.getRuntime().maxMemory(), call.path(input))) {
            return super.make(call, input, reading, solver);
        }
        Iterable<Samples> batches = call.service(SampleReader.class).batches(call.path(input), reading);
        FitOptions options = options(batches.iterator().next(), solver, call.progress());
        return ReportedCurve.fitted(call.service(CurveFitter.class).fit(batches, options), options, null);
    }
}
