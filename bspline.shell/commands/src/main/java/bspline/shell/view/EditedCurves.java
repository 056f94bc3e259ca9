package bspline.shell.view;

import bspline.api.Curve;
import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.basis.CurveEvaluator;
import bspline.api.calculus.CurveGeometry;
import bspline.api.calculus.PreparedPath;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.curve.DescribeCommand;
import bspline.shell.product.CurveProduct;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report of a fit does not hold for its edited curve, which is described and measured anew. */
final class EditedCurves {
    private EditedCurves() {}

    static CurveProduct measured(CommandCall call, CurveProduct edited, CurveProduct made) {
        CurveProduct described = DescribeCommand.described(call, edited.curves());
        return described
                .withSamples(made.samples(), made.hasResiduals())
                .withReports(
                        described
                                .reports()
                                .map((key, report) -> withErrors(
                                        call,
                                        report,
                                        Objects.requireNonNull(
                                                edited.curves().asMap().get(key)),
                                        made.hasResiduals() ? made.samples().get(key) : null)),
                        List.of("degree", "controls", "samples", "rmsError", "maxError"));
    }

    private static Report withErrors(CommandCall call, Report report, SavedCurve saved, @Nullable Samples samples) {
        if (samples == null || !(saved.curve() instanceof Curve curve)) {
            return report;
        }
        if (saved.timing() == ReadOptions.Timing.SHAPE) {
            return report.add("samples", "points", samples.size())
                    .add("maxError", "furthest point", furthest(call.service(CurveGeometry.class), curve, samples));
        }
        // Any further columns of the samples are their slopes.
        SampleErrors errors = call.service(CurveEvaluator.class).errors(curve, samples.columns(0, curve.dimension()));
        return report.add("samples", "samples", samples.size())
                .add("rmsError", "RMS error", errors.rms())
                .add("maxError", "max error", errors.max());
    }

    /** Following the curve bounds each point's distance from above, so only a point that may be the furthest needs a full search. */
    private static double furthest(CurveGeometry geometry, Curve curve, Samples points) {
        PreparedPath path = geometry.prepare(curve);
        double time = curve.knots().start();
        double furthest = 0;
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.point(i);
            time = path.nearestTime(time, point);
            if (distance(curve.valueAt(time), point) > furthest) {
                time = geometry.closestTime(curve, point);
                furthest = Math.max(furthest, distance(curve.valueAt(time), point));
            }
        }
        return furthest;
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(c -> a[c] - b[c]).reduce(0, Math::hypot);
    }
}
