package bspline.shell.make;

import bspline.api.Motion;
import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.basis.CurveEvaluator;
import bspline.api.fit.Fit;
import bspline.api.fit.FitReport;
import bspline.api.interpolation.EndCondition;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.Interpolator;
import bspline.api.interpolation.MotionInterpolator;
import bspline.api.io.ReadOptions;
import bspline.shell.call.Call;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The interpolate command. */
@Command(
        description = "Makes a curve that passes through every sample.",
        footer = "  interpolate examples/data/outline.csv --time chord --ends periodic --out outline.json")
public final class InterpolateCommand extends MakeCommand {
    private enum Ends {
        NATURAL,
        CLAMPED,
        PERIODIC,
        NOT_A_KNOT
    }

    @Option(names = "--degree", paramLabel = "D", description = "0 to 25; default: 3.")
    private int degree = 3;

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
            description = "pieces (default for cubics), bspline (default otherwise), blocks, pchip or makima.")
    private InterpolationOptions.@Nullable Method method;

    @Option(names = "--kind", paramLabel = "KIND", description = "curve (default), rotation or pose.")
    private Kind kind = Kind.CURVE;

    @Override
    ReadOptions prepare(ReadOptions common) {
        UsageException.require(
                kind != Kind.QUATERNION && kind != Kind.SE3, "interpolate takes --kind curve, rotation or pose");
        UsageException.require(
                ends == null || ends == Ends.CLAMPED || (startSlope == null && endSlope == null),
                "slopes go with --ends clamped, or with no --ends");
        options(1);
        return kind.motion().map(common::kind).orElse(common);
    }

    private InterpolationOptions options(int slopes) {
        return UsageException.checking(() -> {
            InterpolationOptions options = method == null
                    ? InterpolationOptions.ofDegree(degree)
                    : InterpolationOptions.ofDegree(degree).method(method);
            if (ends == Ends.PERIODIC) {
                return options.periodic();
            }
            EndCondition otherwise = ends == null
                    ? options.start()
                    : switch (ends) {
                        case CLAMPED -> EndCondition.clamped(new double[slopes]);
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

    @Override
    public Made make(Call call, Samples samples, String solver) {
        if (kind.motion().isPresent()) {
            Fit<Motion> fit = call.service(MotionInterpolator.class)
                    .interpolate(
                            samples,
                            kind.motion().get(),
                            options(samples.dimension() - 1).solver(solver));
            return Made.of(fit, samples);
        }
        SolvedCurve solved = call.service(Interpolator.class)
                .interpolate(samples, options(samples.dimension()).solver(solver));
        SampleErrors errors = call.service(CurveEvaluator.class).errors(solved.curve(), samples);
        return Made.of(
                Fit.of(
                        solved.curve(),
                        FitReport.builder(solved.solver(), samples.size(), errors)
                                .warnings(solved.warnings())
                                .build()),
                samples);
    }
}
