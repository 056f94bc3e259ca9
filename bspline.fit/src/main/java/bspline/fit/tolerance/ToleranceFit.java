package bspline.fit.tolerance;

import bspline.api.Curve;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.fit.FitOptions;
import bspline.fit.linear.Job;
import bspline.fit.linear.Residuals;
import bspline.fit.source.HeldSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A curve that the knot search found.
 *
 * @param iterations the Gauss-Newton steps of all whole fits
 */
public record ToleranceFit<S extends Spline>(S curve, String solver, int iterations, List<String> warnings) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    public static ToleranceFit<Curve> ofCurve(Job job, HeldSamples source) {
        FitOptions options = job.options();
        Samples data = KnotSearch.counted(source.samples());
        Model model = new CurveModel(
                job, data, source.constraints(), options.tolerance().orElseThrow(), false);
        KnotSearch.Found found = KnotSearch.run(job, data, List.of(model));
        Curve curve = Curve.of(found.knots(), found.controls(0))
                .withNames(data.names())
                .withAxis(data.axis());
        List<String> warnings = new ArrayList<>(ignoredWeights(source.samples()));
        warnings.addAll(Tolerances.shortfall(
                options.tolerance(), data, new Residuals(job.services().evaluator(), curve, data).distances()));
        return new ToleranceFit<>(curve, model.solver(), 0, warnings);
    }

    /**
     * Fits a motion.
     *
     * @param onGroup the columns that live on a group: all for se3, else the quaternions
     * @param parts the positions, if the kind has any, then the quaternions
     */
    public static ToleranceFit<Motion> ofMotion(Job job, Motion.Kind kind, Samples onGroup, List<HeldSamples> parts) {
        FitOptions options = job.options();
        // A rotation alone has one error, the angle, whichever option bounds it.
        double distance = options.tolerance().orElse(NONE);
        double angle = Math.min(options.angleTolerance().orElse(NONE), kind.hasPosition() ? NONE : distance);
        Samples group = KnotSearch.counted(onGroup);
        Model turning = kind == Motion.Kind.QUATERNION
                ? new CurveModel(job, group, parts.get(0).constraints(), angle, true)
                : new GroupModel(job, group, kind == Motion.Kind.SE3 ? distance : NONE, angle);
        List<Model> models = new ArrayList<>(List.of(turning));
        List<Model> bounded = new ArrayList<>(kind != Motion.Kind.POSE || angle < NONE ? models : List.of());
        if (kind == Motion.Kind.POSE) {
            HeldSamples positions = parts.get(0);
            models.add(
                    0,
                    new CurveModel(
                            job, KnotSearch.counted(positions.samples()), positions.constraints(), distance, false));
            bounded.addAll(0, distance < NONE ? models.subList(0, 1) : List.of());
        }
        KnotSearch.Found found = KnotSearch.run(job, group, bounded);
        double[][] columns = models.stream()
                .map(model -> bounded.contains(model)
                        ? found.controls(bounded.indexOf(model))
                        : KnotSearch.plainFit(model, found.knots(), group))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        return new ToleranceFit<>(
                Motion.of(kind, Curve.of(found.knots(), columns).withAxis(group.axis())),
                turning.solver(),
                turning instanceof GroupModel model ? model.iterations() : 0,
                ignoredWeights(onGroup));
    }

    private static List<String> ignoredWeights(Samples samples) {
        var weights = IntStream.range(0, samples.isWeighted() ? samples.size() : 0)
                .mapToDouble(samples::weight)
                .filter(weight -> weight > 0)
                .summaryStatistics();
        return weights.getMin() < weights.getMax()
                ? List.of("a tolerance holds at every sample of positive weight alike, so the size of the weights is"
                        + " ignored; to have them count, fit with no tolerance")
                : List.of();
    }
}
