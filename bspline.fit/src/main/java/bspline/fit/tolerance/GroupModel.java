package bspline.fit.tolerance;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.fit.linear.Job;
import bspline.fit.linear.Residuals;
import bspline.fit.motion.GaussNewton;
import bspline.fit.motion.Starts;
import bspline.fit.motion.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** A cumulative spline on SO(3) or SE(3). The error is the angle or the distance, whichever uses more of its tolerance. */
public final class GroupModel implements Model {
    private static final int WHOLE_ITERATIONS = 5;

    private final Job job;

    private final Samples samples;
    private final Motion.Kind kind;
    private final double distance;
    private final double angle;
    private final double extent;
    private final CurveModel quaternionFit;
    private String solver = SolvedCurve.NO_SOLVER;
    private int iterations;

    /** Either tolerance may be infinite. */
    public GroupModel(Job job, Samples samples, double distance, double angle) {
        this.job = job;

        this.samples = samples;
        this.kind = samples.dimension() == 7 ? Motion.Kind.SE3 : Motion.Kind.ROTATION;
        this.distance = Tolerances.reachable(distance, Residuals.magnitude(samples));
        this.angle = Tolerances.reachable(angle, 10);
        this.extent = Tolerances.extent(samples, 3);
        this.quaternionFit = new CurveModel(job, samples, List.of(), Math.min(distance, angle), false);
    }

    @Override
    public Refit whole(KnotVector knots) {
        Term data = data(0, samples.size());
        int last = knots.controlCount() - 1;
        boolean pinned = job.options().pinsEnds();
        return weights -> {
            List<Motion> starts = new ArrayList<>(List.of(Starts.nearest(samples, knots)));
            if (!knots.isPeriodic()) {
                starts.addAll(Starts.from(
                        Curve.of(knots, quaternionFit.whole(knots).with(weights).controls()), knots));
            }
            starts.replaceAll(start -> pinned ? Starts.pinned(start, samples) : start);
            // Weak enough to leave the bias far below the tolerance even with a control point for each sample.
            List<Term> terms = List.of(data.withWeights(weights), calm(knots, data, 1, 100));
            GaussNewton.Result result = new GaussNewton(job, terms, j -> !pinned || (j > 0 && j < last))
                    .minimise(starts, WHOLE_ITERATIONS, false);
            solver = result.solver();
            iterations += result.iterations();
            return trial(result.motion(), data, 0);
        };
    }

    @Override
    public Refit part(Window window, double[][] controls) {
        Term data = data(window.fromSample(), window.toSample());
        Term calm = calm(window.knots(), data, data.times().length, window.endFree() - window.firstFree());
        AtomicReference<Motion> latest = new AtomicReference<>(Motion.of(kind, Curve.of(window.knots(), controls)));
        AtomicBoolean fresh = new AtomicBoolean(true);
        return weights -> {
            GaussNewton search = new GaussNewton(
                    job,
                    List.of(data.withWeights(weights), calm),
                    j -> j >= window.firstFree() && j < window.endFree());
            // The first start is on other knots, and so needs a second step.
            if (fresh.getAndSet(false)) {
                latest.updateAndGet(search::stepOnce);
            }
            return trial(latest.updateAndGet(search::stepOnce), data, window.fromSample());
        };
    }

    /** Weights the two errors by their tolerances; with only one given, by the data's extent for each radian. */
    private Term data(int from, int to) {
        double perRadian = Double.isFinite(distance) && Double.isFinite(angle) ? distance / angle : extent;
        return Term.through(samples, from, to, 1 / (perRadian * perRadian), 1);
    }

    private Term calm(KnotVector knots, Term data, int count, int free) {
        double relative = Math.min(1, Math.min(angle, distance / extent));
        double weight = Tolerances.calm(relative, count, free);
        return Term.calm(knots, 1, 1, weight * data.linear(), weight);
    }

    private Trial trial(Motion motion, Term data, int from) {
        double[][] values = job.services().evaluator().prepare(motion).evaluate(data.times());
        double[] excess = data.angles(values);
        double[] distances = kind.hasPosition() ? data.distances(values) : new double[excess.length];
        Arrays.setAll(
                excess,
                i -> Tolerances.excess(samples, from + i, Math.max(excess[i] / angle, distances[i] / distance)));
        return new Trial(motion.controls(), excess);
    }

    /** Returns the Gauss-Newton steps of all whole fits. */
    public int iterations() {
        return iterations;
    }

    @Override
    public IntStream swings(KnotVector knots, double[][] controls, boolean lenient) {
        return new Swings(samples, samples.dimension() - 4, distance, angle, lenient)
                .of(Motion.of(kind, Curve.of(knots, controls)));
    }

    @Override
    public int cost() {
        return kind.hasPosition() ? 20 : 8;
    }

    @Override
    public String solver() {
        return solver;
    }
}
