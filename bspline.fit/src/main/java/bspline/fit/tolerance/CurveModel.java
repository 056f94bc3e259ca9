package bspline.fit.tolerance;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.fit.Constraint;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverLease;
import bspline.api.solver.Structure;
import bspline.fit.linear.Estimate;
import bspline.fit.linear.Job;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.Rows;
import java.util.List;

/** A curve of independent columns. The error is the distance, or for quaternions the angle after normalising. */
final class CurveModel implements Model {
    private final Job job;
    private final Route route;
    private final Corridor corridor;
    private final Samples samples;
    private final List<Constraint> constraints;
    private final boolean angular;
    private String solver = SolvedCurve.NO_SOLVER;

    CurveModel(Job job, Route route, Corridor corridor, List<Constraint> constraints) {
        this.job = job;
        this.route = route;
        this.corridor = corridor;
        this.samples = route.points();
        this.constraints = constraints;
        this.angular = route.goal().space().plain() == 0;
    }

    @Override
    public Refit whole(KnotVector knots) {
        Targets targets = new Targets(route, 0, route.size(), corridor.guides(knots));
        return factors -> {
            Curve curve = solve(knots, targets, factors);
            return new Trial(
                    curve.controls(),
                    excess(job.services().evaluator().prepare(curve).evaluate(targets.times()), 0, route.size()));
        };
    }

    /** Returns the least-squares curve, under the constraints. */
    Curve solve(KnotVector knots, Targets targets, double[] factors) {
        Samples all = Samples.wrap(targets.times(), targets.columns())
                .withWeights(targets.weights(factors))
                .withAxis(samples.axis());
        Estimate estimate = new LinearProblem(job, knots, all, constraints).solve(0, LinearProblem.Need.CURVE);
        solver = estimate.solver();
        return estimate.curve();
    }

    @Override
    public Refit part(Window window, double[][] controls) {
        Targets targets = new Targets(route, window.fromSample(), window.toSample(), corridor.guides(window.knots()));
        BandMatrix design = job.services().basis().design(window.knots(), targets.times(), 0);
        // Solving for the change keeps the digits that a large offset would take.
        double[][] misses = points(design, controls, design.rows());
        for (int c = 0; c < misses.length; c++) {
            for (int i = 0; i < design.rows(); i++) {
                misses[c][i] = targets.columns()[c][i] - misses[c][i];
            }
        }
        return factors -> {
            double[][] changes = changes(window, design, targets.weights(factors), misses);
            double[][] moved = new double[controls.length][];
            for (int c = 0; c < moved.length; c++) {
                moved[c] = controls[c].clone();
                for (int j = window.firstFree(); j < window.endFree(); j++) {
                    moved[c][j] += changes[c][j - window.firstFree()];
                }
            }
            return new Trial(moved, excess(points(design, moved, factors.length), window.fromSample(), factors.length));
        };
    }

    private double[][] changes(Window window, BandMatrix design, double[] weights, double[][] misses) {
        int w = design.width();
        int reach = Math.max(1, w - 1);
        int full = 2 * reach + 1;
        int n = window.endFree() - window.firstFree();
        double[] band = new double[n * full];
        double[][] sides = new double[misses.length][n];
        double[] rows = design.entries();
        for (int i = 0; i < weights.length; i++) {
            int first = design.firstColumn(i) - window.firstFree();
            int low = Math.max(0, -first);
            int high = Math.min(w, n - first);
            for (int j = low; j < high; j++) {
                double weighted = weights[i] * rows[i * w + j];
                for (int k = low; k < high; k++) {
                    band[(first + j) * full + reach + k - j] += weighted * rows[i * w + k];
                }
                for (int c = 0; c < sides.length; c++) {
                    sides[c][first + j] += weighted * misses[c][i];
                }
            }
        }
        SolverLease lease = job.helper(n, Structure.POSITIVE_DEFINITE, Structure.BANDED);
        Structure structure = lease.solver().structures().contains(Structure.POSITIVE_DEFINITE)
                ? Structure.POSITIVE_DEFINITE
                : Structure.BANDED;
        return lease.solve(LinearSystem.of(structure, BandMatrix.square(reach, reach, band), sides))
                .columns();
    }

    private static double[][] points(BandMatrix design, double[][] controls, int count) {
        double[][] points = new double[controls.length][count];
        for (int c = 0; c < points.length; c++) {
            for (int i = 0; i < count; i++) {
                points[c][i] = Rows.times(design, i, controls[c]);
            }
        }
        return points;
    }

    private double[] excess(double[][] points, int from, int count) {
        double[] excess = new double[count];
        for (int i = 0; i < count; i++) {
            double room = angular ? route.angleRoom(from + i) : route.distanceRoom(from + i);
            double scale = 1 / room;
            double shrink = 1;
            if (angular) {
                shrink /= Math.sqrt(points[0][i] * points[0][i]
                        + points[1][i] * points[1][i]
                        + points[2][i] * points[2][i]
                        + points[3][i] * points[3][i]);
            }
            double squares = 0;
            for (int c = 0; c < points.length; c++) {
                double miss = (points[c][i] * shrink - samples.value(c, from + i)) * scale;
                squares += miss * miss;
            }
            // Unit quaternions a chord c apart differ by the angle 4 asin(c / 2).
            double error =
                    angular ? 4 * Math.asin(Math.min(1, Math.sqrt(squares) * room / 2)) * scale : Math.sqrt(squares);
            excess[i] = route.excess(from + i, error);
        }
        return excess;
    }

    @Override
    public double[] strays(KnotVector knots, double[][] controls) {
        Curve curve = Curve.of(knots, controls);
        return corridor.strays(angular ? Motion.of(Motion.Kind.QUATERNION, curve) : curve);
    }

    @Override
    public Route route() {
        return route;
    }

    @Override
    public int cost() {
        return 1;
    }

    @Override
    public String solver() {
        return solver;
    }
}
