package bspline.shell.product;

import bspline.api.Samples;
import bspline.api.basis.CurveEvaluator;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.api.timing.RateLimits;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.call.ResultOutput;
import bspline.shell.scene.CurveScene;
import bspline.shell.scene.Scene;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One curve or a set.
 *
 * @param samples those that are drawn beside each curve
 * @param hasResiduals whether the samples are values at their times, and not means over intervals
 * @param limits those that the curves were timed under
 */
public record CurveProduct(
        SeriesSet<SavedCurve> curves,
        SeriesSet<Report> reports,
        List<String> table,
        Map<SeriesKey, Samples> samples,
        boolean hasResiduals,
        Optional<RateLimits> limits)
        implements Product {
    /** Returns curves with nothing to say of them. */
    public static CurveProduct of(SeriesSet<SavedCurve> curves) {
        return new CurveProduct(
                curves, curves.map((key, saved) -> new Report()), List.of(), Map.of(), false, Optional.empty());
    }

    public CurveProduct withReports(SeriesSet<Report> reports, List<String> table) {
        return new CurveProduct(curves, reports, table, samples, hasResiduals, limits);
    }

    public CurveProduct withSamples(Map<SeriesKey, Samples> samples, boolean hasResiduals) {
        return new CurveProduct(curves, reports, table, samples, hasResiduals, limits);
    }

    public CurveProduct withLimits(RateLimits limits) {
        return new CurveProduct(curves, reports, table, samples, hasResiduals, Optional.of(limits));
    }

    @Override
    public PrintWriter deliver(CommandCall call, @Nullable String file) {
        return ResultOutput.deliver(call, curves, file);
    }

    @Override
    public Object value() {
        return ResultOutput.valueOf(curves);
    }

    @Override
    public Scene scene(CommandCall call) {
        // A Hermite spline's samples have its slopes as further columns, which are not drawn.
        return new CurveScene(
                call.service(CurveEvaluator.class),
                curves,
                key -> Optional.ofNullable(samples.get(key)),
                hasResiduals,
                curves.asMap().values().iterator().next().curve().axis().zone(),
                limits);
    }
}
