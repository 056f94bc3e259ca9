package bspline.fit.tolerance;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.SolvedCurve;
import bspline.api.fit.Constraint;
import bspline.fit.linear.FitSession;
import bspline.fit.motion.GaussNewton;
import bspline.fit.motion.MotionGuesses;
import bspline.fit.motion.ObjectiveTerm;
import bspline.fit.motion.ReweightedSteps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A cumulative spline on SO(3) or SE(3). The error is the angle or the distance, whichever uses more of its tolerance. */
final class GroupModel implements ToleranceModel {
    private static final int WHOLE_ITERATIONS = 5;

    /** The weight that holds a pin with no control point of its own, to about ten digits of the tolerance. */
    private static final double PIN_WEIGHT = 1e10;

    private final FitSession session;
    private final WaypointRoute route;
    private final Corridor corridor;
    private final Motion.Kind kind;

    /** The weight of a squared distance beside a squared angle. */
    private final double linear;

    private final CurveModel quaternionFit;
    private String solver = SolvedCurve.NO_SOLVER;
    private int iterations;

    GroupModel(FitSession session, ToleranceGoal goal) {
        this.session = session;
        this.route = new WaypointRoute(goal, session.options());
        this.kind = goal.space().plain() > 0 ? Motion.Kind.SE3 : Motion.Kind.ROTATION;
        // The two errors are weighted by their tolerances.
        double perRadian = kind.hasPosition() ? goal.reachableDistance() / goal.reachableAngle() : 1;
        this.linear = 1 / (perRadian * perRadian);
        this.quaternionFit = new CurveModel(session, route, List.of(), false);
        this.corridor = quaternionFit.corridor;
    }

    @Override
    public Refit whole(KnotVector knots) {
        int[] all = FitTargets.range(0, route.size());
        FitTargets targets = corridor.targets(all, knots);
        int last = knots.controlCount() - 1;
        boolean[] held = {isPinned(knots.start()), isPinned(knots.end())};
        return factors -> {
            List<Motion> starts = new ArrayList<>(List.of(MotionGuesses.along(kind, knots, route::pointAt)));
            if (!knots.isPeriodic()) {
                starts.addAll(MotionGuesses.from(quaternionFit.solve(knots, targets, factors), knots));
            }
            starts.replaceAll(start -> MotionGuesses.pinned(start, route.points(), held[0], held[1]));
            double[] weights = targets.weights(factors);
            for (Constraint pin : route.exact()) {
                boolean inside = pin.time() > knots.start() && pin.time() < knots.end();
                weights[route.points().countBefore(pin.time())] *= inside ? PIN_WEIGHT : 1;
            }
            GaussNewton.Result result = new GaussNewton(
                            session,
                            List.of(term(targets, weights)),
                            j -> !(j == 0 && held[0]) && !(j == last && held[1]))
                    .minimise(starts, WHOLE_ITERATIONS, false);
            solver = result.solver();
            iterations += result.iterations();
            return trial(result.motion(), all);
        };
    }

    private boolean isPinned(double time) {
        return route.exact().stream().anyMatch(pin -> pin.time() == time);
    }

    @Override
    public Refit part(Window window, double[][] controls) {
        FitTargets targets = corridor.targets(window.waypoints(), window.knots());
        ReweightedSteps steps = new ReweightedSteps(
                session,
                term(targets, new double[0]),
                Motion.of(kind, Curve.of(window.knots(), controls)),
                j -> j >= window.firstFree() && j < window.endFree(),
                route.goal().reachableAngle());
        return factors -> trial(steps.with(targets.weights(factors)), window.waypoints());
    }

    private ObjectiveTerm term(FitTargets targets, double[] weights) {
        return new ObjectiveTerm(0, targets.times(), weights, targets.columns(), linear, 1);
    }

    @Override
    public double[] excess(KnotVector knots, double[][] controls, int from, int to) {
        return trial(Motion.of(kind, Curve.of(knots, controls)), FitTargets.range(from, to))
                .excess();
    }

    private Trial trial(Motion motion, int[] waypoints) {
        ObjectiveTerm data = term(FitTargets.of(route, waypoints, 0), new double[0]);
        double[][] values = session.services().evaluator().prepare(motion).evaluate(data.times());
        double[] excess = data.angles(values);
        double[] distances = kind.hasPosition() ? data.distances(values) : new double[excess.length];
        Arrays.setAll(
                excess,
                i -> route.excess(
                        waypoints[i],
                        Math.max(
                                excess[i] / route.angleRoom(waypoints[i]),
                                distances[i] / route.distanceRoom(waypoints[i]))));
        return new Trial(motion.controls(), excess);
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public double[] violations(KnotVector knots, double[][] controls) {
        return corridor.violations(Motion.of(kind, Curve.of(knots, controls)));
    }

    @Override
    public WaypointRoute route() {
        return route;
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
