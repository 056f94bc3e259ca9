package bspline.shell.make;

import bspline.api.Motion;
import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.basis.CurveEvaluator;
import bspline.api.fit.Fit;
import bspline.api.fit.FitReport;
import bspline.api.fit.ProgressListener;
import bspline.api.interpolation.EndCondition;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.InterpolationOptions.Method;
import bspline.api.interpolation.Interpolator;
import bspline.api.interpolation.MotionInterpolator;
import bspline.api.io.ReadOptions;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The interpolate command. */
@Command(
        description = InterpolateCommand.SUMMARY,
        footer = "  interpolate examples/data/outline.csv --time chord --ends periodic --out outline.json")
public final class InterpolateCommand extends MakeCommand {
    public static final String SUMMARY = "Makes a curve that passes through every sample.";

    private enum Ends {
        NATURAL,
        CLAMPED,
        PERIODIC,
        NOT_A_KNOT
    }

    @Option(names = "--degree", paramLabel = "D", description = "0 to 25; default: 3.")
    private @Nullable Integer degree;

    @Option(
            names = "--ends",
            paramLabel = "ENDS",
            description =
                    "natural, clamped, periodic or not-a-knot; default: natural for odd degrees, else not-a-knot.")
    private @Nullable Ends ends;

    @Option(
            names = "--start-slope",
            paramLabel = "LIST",
            description = "The first derivative at the start, for each column; with --ends clamped the default is 0.")
    private @Nullable String startSlope;

    @Option(names = "--end-slope", paramLabel = "LIST", description = "The same at the end.")
    private @Nullable String endSlope;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "pieces (default for cubics), bspline (default otherwise), blocks, pchip, makima, hermite (with --slopes), or previous, which holds each value.")
    private @Nullable Method method;

    @Mixin
    private final RateColumns rates = new RateColumns();

    @Option(names = "--kind", paramLabel = "KIND", description = "curve (default), rotation or pose.")
    private Kind kind = Kind.CURVE;

    @Mixin
    private final IntervalOptions intervals = new IntervalOptions();

    @Override
    Samples drawn(Samples samples) {
        return intervals.drawn(samples, cycle().period(samples));
    }

    @Override
    boolean hasResiduals() {
        return !intervals.areGiven();
    }

    @Override
    ReadOptions prepare(ReadOptions common) {
        intervals.check(common);
        UsageException.require(
                kind != Kind.QUATERNION && kind != Kind.SE3, "interpolate takes --kind curve, rotation or pose");
        UsageException.require(
                ends == null || ends == Ends.CLAMPED || (startSlope == null && endSlope == null),
                "slopes go with --ends clamped, or with no --ends");
        ReadOptions reading = rates.addTo(common);
        UsageException.require(
                !rates.isGiven() || (kind == Kind.CURVE && (method == null || method == Method.HERMITE)),
                "--slopes make a plain Hermite spline; drop --method and --kind");
        UsageException.require(
                !rates.isGiven() || degree == null || degree == rates.degree(),
                "--slopes make a cubic, and with --accelerations a quintic; drop --degree");
        UsageException.require(rates.isGiven() || method != Method.HERMITE, "--method hermite needs --slopes LIST");
        options(1);
        return kind.motion().map(reading::kind).orElse(reading);
    }

    private InterpolationOptions options(int columns) {
        return UsageException.checking(() -> {
            InterpolationOptions options = InterpolationOptions.ofDegree(
                    degree != null ? degree : method == Method.PREVIOUS ? 0 : rates.degree());
            options = rates.isGiven()
                    ? options.method(Method.HERMITE)
                    : method == null ? options : options.method(method);
            options = cycle().statesPeriod() ? options.periodic() : options;
            if (ends == Ends.PERIODIC) {
                return options.periodic();
            }
            EndCondition otherwise = ends == null
                    ? options.start()
                    : switch (ends) {
                        case CLAMPED -> EndCondition.clamped(new double[columns]);
                        case NATURAL -> EndCondition.natural();
                        default -> EndCondition.notAKnot();
                    };
            return ends == null && startSlope == null && endSlope == null
                    ? options
                    : options.ends(
                            startSlope == null
                                    ? otherwise
                                    : EndCondition.clamped(Text.numbers("--start-slope", startSlope)),
                            endSlope == null ? otherwise : EndCondition.clamped(Text.numbers("--end-slope", endSlope)));
        });
    }

    private InterpolationOptions options(Samples samples, int columns, String solver) {
        OptionalDouble period = cycle().period(samples);
        InterpolationOptions options = options(columns).solver(solver);
        return period.isPresent() ? options.period(period.getAsDouble()) : options;
    }

    @Override
    public ReportedCurve make(CommandCall call, Samples samples, String solver, ProgressListener listener) {
        if (intervals.areGiven()) {
            return intervals.make(call, samples, options(samples, samples.dimension(), solver), listener);
        }
        if (kind.motion().isPresent()) {
            Fit<Motion> fit = call.service(MotionInterpolator.class)
                    .interpolate(samples, kind.motion().get(), options(samples, samples.dimension() - 1, solver));
            return ReportedCurve.interpolated(fit, fit.report().diagnostics());
        }
        SolvedCurve solved =
                call.service(Interpolator.class).interpolate(samples, options(samples, samples.dimension(), solver));
        SampleErrors errors = call.service(CurveEvaluator.class)
                .errors(solved.curve(), samples.columns(0, solved.curve().dimension()));
        return ReportedCurve.interpolated(
                Fit.of(
                        solved.curve(),
                        FitReport.builder(solved.solver(), samples.size(), errors)
                                .diagnostics(solved.diagnostics())
                                .build()),
                solved.diagnostics());
    }
}
