package bspline.fit.tolerance;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.fit.Constraint;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverLease;
import bspline.api.solver.Structure;
import bspline.fit.linear.Estimate;
import bspline.fit.linear.Job;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.Residuals;
import bspline.fit.linear.Rows;
import bspline.fit.screen.Outliers;
import bspline.fit.source.DistinctTimes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A curve of independent columns. The error is the distance, or for quaternions the angle after normalising. */
public final class CurveModel implements Model {
    private final Job job;
    private final Samples samples;
    private final List<Constraint> constraints;
    private final boolean angular;
    private final double tolerance;

    /** The tolerance as a share of the data's extent. */
    private final double relative;

    private final double lambda;
    private String solver = SolvedCurve.NO_SOLVER;

    public CurveModel(Job job, Samples samples, List<Constraint> constraints, double wanted, boolean angular) {
        this.job = job;
        this.samples = samples;
        this.constraints = constraints;
        this.angular = angular;
        this.tolerance = Tolerances.reachable(wanted, Residuals.magnitude(samples));
        this.relative = Math.min(1, tolerance / Tolerances.extent(samples, samples.dimension()));
        // Just enough penalty to bridge gaps, and far too little to cost accuracy.
        this.lambda = job.options().degree() < 2
                ? 0
                : Math.min(1e-6, 1e-4 * relative) * new DistinctTimes(samples).fineLambda();
    }

    @Override
    public Refit whole(KnotVector knots) {
        double[] times = times(0, samples.size());
        return weights -> {
            Estimate estimate = new LinearProblem(job, knots, Outliers.reweighted(samples, weights), constraints)
                    .solve(lambda, LinearProblem.Need.CURVE);
            solver = estimate.solver();
            return new Trial(
                    estimate.curve().controls(),
                    excess(job.services().evaluator().prepare(estimate.curve()).evaluate(times), 0));
        };
    }

    @Override
    public Refit part(Window window, double[][] start) {
        BandMatrix design =
                job.services().basis().design(window.knots(), times(window.fromSample(), window.toSample()), 0);
        double[][] controls = Arrays.stream(start).map(double[]::clone).toArray(double[][]::new);
        double[][] points = points(design, controls);
        return weights -> {
            // Solving for the change keeps the digits that a large offset would take.
            double[][] changes = solve(window, design, weights, controls, points);
            double[][] moved = new double[controls.length][];
            for (int c = 0; c < moved.length; c++) {
                moved[c] = controls[c].clone();
                for (int j = window.firstFree(); j < window.endFree(); j++) {
                    moved[c][j] += changes[c][j - window.firstFree()];
                }
            }
            return new Trial(moved, excess(points(design, moved), window.fromSample()));
        };
    }

    private double[][] solve(
            Window window, BandMatrix design, double[] weights, double[][] controls, double[][] points) {
        int w = design.width();
        int reach = Math.max(1, w - 1);
        int full = 2 * reach + 1;
        int n = window.endFree() - window.firstFree();
        double[] band = new double[n * full];
        double[][] sides = new double[controls.length][n];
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
                    sides[c][first + j] += weighted * (samples.value(c, window.fromSample() + i) - points[c][i]);
                }
            }
        }
        addCalm(
                window,
                Tolerances.calm(relative, weights.length, n),
                controls,
                BandMatrix.square(reach, reach, band),
                sides);
        SolverLease lease = job.helper(n, Structure.POSITIVE_DEFINITE, Structure.BANDED);
        Structure structure = lease.solver().structures().contains(Structure.POSITIVE_DEFINITE)
                ? Structure.POSITIVE_DEFINITE
                : Structure.BANDED;
        return lease.solve(LinearSystem.of(structure, BandMatrix.square(reach, reach, band), sides))
                .columns();
    }

    /** Pulls each free control point gently towards its neighbours. */
    private static void addCalm(
            Window window, double weight, double[][] controls, BandMatrix matrix, double[][] sides) {
        for (int j = window.firstFree(); j < window.endFree(); j++) {
            int row = j - window.firstFree();
            int diagonal = row * matrix.width() + matrix.width() / 2;
            for (int other = j - 1; other <= j + 1; other += 2) {
                if (other >= 0 && other < controls[0].length) {
                    matrix.entries()[diagonal] += weight;
                    matrix.entries()[diagonal + other - j] -=
                            other >= window.firstFree() && other < window.endFree() ? weight : 0;
                    for (int c = 0; c < sides.length; c++) {
                        sides[c][row] += weight * (controls[c][other] - controls[c][j]);
                    }
                }
            }
        }
    }

    private double[] times(int from, int to) {
        double[] times = new double[to - from];
        samples.times().get(from, times);
        return times;
    }

    private static double[][] points(BandMatrix design, double[][] controls) {
        double[][] points = new double[controls.length][design.rows()];
        for (int c = 0; c < points.length; c++) {
            for (int i = 0; i < design.rows(); i++) {
                points[c][i] = Rows.times(design, i, controls[c]);
            }
        }
        return points;
    }

    private double[] excess(double[][] points, int from) {
        double[] excess = new double[points[0].length];
        double scale = 1 / tolerance;
        for (int i = 0; i < excess.length; i++) {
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
            double error = angular
                    ? 4 * Math.asin(Math.min(1, Math.sqrt(squares) * tolerance / 2)) * scale
                    : Math.sqrt(squares);
            excess[i] = Tolerances.excess(samples, from + i, error);
        }
        return excess;
    }

    @Override
    public IntStream swings(KnotVector knots, double[][] controls, boolean lenient) {
        Curve curve = Curve.of(knots, controls);
        return new Swings(samples, angular ? 0 : curve.dimension(), tolerance, tolerance, lenient).of(curve);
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
