package bspline.fit;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.fit.choice.Outliers;
import bspline.fit.choice.Placement;
import bspline.fit.linear.Job;
import bspline.fit.motion.GaussNewton;
import bspline.fit.motion.MotionSamples;
import bspline.fit.motion.Starts;
import bspline.fit.motion.Term;
import bspline.fit.tolerance.CurveModel;
import bspline.fit.tolerance.GroupModel;
import bspline.fit.tolerance.KnotSearch;
import bspline.fit.tolerance.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One fit of a motion. Ordinary fits of the positions and of the quaternions find the outliers, the smoothing and a
 * start; Gauss-Newton then minimises the geodesic error.
 */
final class MotionFitting {
    private static final int MAX_ITERATIONS = 100;

    private final Job job;
    private final FitOptions options;

    private final Motion.Kind kind;
    private final int[] outliers;
    private final MotionSamples samples;

    MotionFitting(Job job, Samples given, Motion.Kind kind) {
        this.job = job;
        this.options = job.options();

        this.kind = kind;
        MotionSamples all = new MotionSamples(given, kind);
        IntStream moved = kind.hasPosition()
                ? Arrays.stream(new CurveFitting(job, all.positions(), options.isPeriodic()).outliers())
                : IntStream.empty();
        this.outliers = IntStream.concat(
                        moved, Arrays.stream(quaternionFitting(all).outliers()))
                .distinct()
                .sorted()
                .toArray();
        this.samples = outliers.length == 0 ? all : new MotionSamples(Outliers.without(given, outliers), kind);
    }

    /** After an odd number of full turns a quaternion ends as its opposite, and then only an open curve can follow it. */
    private CurveFitting quaternionFitting(MotionSamples data) {
        Samples q = data.quaternions();
        boolean closes = IntStream.range(0, 4)
                        .mapToDouble(c -> q.value(c, 0) * q.value(c, q.size() - 1))
                        .sum()
                > 0;
        if (options.isPeriodic() && !closes && kind == Motion.Kind.QUATERNION) {
            throw new SplineException(
                    "these rotations make a full turn, so their quaternions do not close; use kind rotation");
        }
        return new CurveFitting(job, q, options.isPeriodic() && closes);
    }

    Fit<Motion> fit() {
        return options.knotChoice() == FitOptions.KnotChoice.TOLERANCE ? withinTolerance() : leastSquares();
    }

    private Fit<Motion> leastSquares() {
        CurveFitting turning = quaternionFitting(samples);
        CurveFitting.Choice rotation = turning.choose(samples.quaternions());
        CurveFitting.Choice lead = rotation;
        Curve start = rotation.estimate().curve();
        KnotVector knots = Placement.withEnds(start.knots(), options.isPeriodic());
        if (kind.hasPosition()) {
            CurveFitting moving = new CurveFitting(job, samples.positions(), options.isPeriodic());
            lead = moving.choose(samples.positions());
            // Each part keeps its own λ, on the knots of the one that needs more.
            if (lead.estimate().curve().knots().size() >= knots.size()) {
                knots = lead.estimate().curve().knots();
                start = turning.refit(Placement.withEnds(knots, start.knots().isPeriodic()), rotation)
                        .estimate()
                        .curve();
            } else {
                lead = moving.refit(knots, lead);
            }
        }
        if (kind == Motion.Kind.QUATERNION) {
            return result(Motion.of(kind, start), lead, lead.estimate().solver(), 0, List.of());
        }
        List<Motion> starts = Starts.from(start, knots);
        Curve position = lead.estimate().curve();
        if (kind == Motion.Kind.SE3) {
            starts = starts.stream()
                    .map(turn -> Motion.of(kind, Starts.beside(position, turn)))
                    .toList();
        }
        GaussNewton.Result result = minimise(
                starts, knots, lead.lambda().orElse(0), rotation.lambda().orElse(0));
        Motion motion =
                kind == Motion.Kind.POSE ? Motion.of(kind, Starts.beside(position, result.motion())) : result.motion();
        return result(
                motion,
                lead,
                result.solver(),
                result.iterations(),
                result.converged()
                        ? List.of()
                        : List.of("the fit did not converge in " + result.iterations()
                                + " steps, so a better one may exist; use more control points"));
    }

    private GaussNewton.Result minimise(
            List<Motion> starts, KnotVector knots, double linearLambda, double angularLambda) {
        Samples data = samples.onGroup();
        List<Term> terms = new ArrayList<>(List.of(Term.through(data, 0, data.size(), 1, 1)));
        if (linearLambda > 0 || angularLambda > 0) {
            terms.add(Term.calm(knots, 2, 0, linearLambda, angularLambda));
        }
        boolean pinned = options.pinsEnds();
        return new GaussNewton(job, terms, j -> !pinned || (j > 0 && j < knots.controlCount() - 1))
                .minimise(
                        starts.stream()
                                .map(start -> pinned ? Starts.pinned(start, data) : start)
                                .toList(),
                        MAX_ITERATIONS,
                        true);
    }

    private Fit<Motion> withinTolerance() {
        MotionSamples data = new MotionSamples(KnotSearch.counted(samples.all()), kind);
        double none = Double.POSITIVE_INFINITY;
        // A rotation alone has one error, the angle, whichever option bounds it.
        double distance = options.tolerance().orElse(none);
        double angle = Math.min(options.angleTolerance().orElse(none), kind.hasPosition() ? none : distance);
        Samples group = data.onGroup();
        Model turning = kind == Motion.Kind.QUATERNION
                ? new CurveModel(job, group, CurveFitting.constraints(options, group, group), angle, true)
                : new GroupModel(job, group, kind == Motion.Kind.SE3 ? distance : none, angle);
        List<Model> models = new ArrayList<>(List.of(turning));
        List<Model> bounded = new ArrayList<>(kind != Motion.Kind.POSE || angle < none ? models : List.of());
        if (kind == Motion.Kind.POSE) {
            Samples positions = data.positions();
            models.add(
                    0,
                    new CurveModel(
                            job, positions, CurveFitting.constraints(options, positions, positions), distance, false));
            bounded.addAll(0, distance < none ? models.subList(0, 1) : List.of());
        }
        KnotSearch.Found found = KnotSearch.run(job, group, bounded);
        double[][] columns = models.stream()
                .map(model -> bounded.contains(model)
                        ? found.controls(bounded.indexOf(model))
                        : KnotSearch.plainFit(model, found.knots(), group))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        Motion motion = Motion.of(kind, Curve.of(found.knots(), columns).withAxis(group.axis()));
        MotionErrors errors = new MotionErrors(job.services().evaluator(), motion, samples.all());
        return Fit.of(
                motion,
                errors.report(turning.solver(), turning instanceof GroupModel model ? model.iterations() : 0, outliers)
                        .warnings(errors.shortfalls(options))
                        .build());
    }

    private Fit<Motion> result(
            Motion motion, CurveFitting.Choice lead, String solver, int iterations, List<String> warnings) {
        FitReport.Builder report = new MotionErrors(job.services().evaluator(), motion, samples.all())
                .report(solver, iterations, outliers);
        return Fit.of(motion, lead.describe(report).warnings(warnings).build());
    }
}
