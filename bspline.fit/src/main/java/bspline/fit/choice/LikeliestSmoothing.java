package bspline.fit.choice;

import static bspline.fit.choice.CrossValidation.SCAN_STEP;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.fit.SampleSquares;
import bspline.api.fit.SampleSums;
import bspline.api.fit.UndeterminedException;
import bspline.api.solver.SingularSystemException;
import bspline.fit.band.RestrictedLikelihood;
import bspline.fit.linear.FitSession;
import bspline.fit.linear.LinearEquations;
import bspline.fit.linear.LinearEstimate;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.SummedResiduals;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the λ of sums by restricted likelihood, with a scan of all scales and then Brent's method. Each column has a
 * variance of its own, so their units do not matter.
 *
 * <p>Cross-validation often smooths too little, which shows most in the slope at an end: just what a live fit is asked for.
 */
final class LikeliestSmoothing {

    /** The widest smoothing that is tried, over the domain. */
    private static final double WIDEST = 2;

    /** The narrowest, over the shortest span. */
    private static final double NARROWEST = 1e-3;

    /** A trial is sound if its normal equations, which are all that sums allow, keep enough digits. */
    private record Trial(double logLambda, boolean sound, double score) {}

    private final FitSession session;
    private final SampleSums sums;
    private final SampleSquares squares;
    private final SummedResiduals residuals;
    private final LinearProblem problem;
    private final BandMatrix roughness;

    LikeliestSmoothing(FitSession session, SampleSums sums) {
        this.session = session.search();
        this.sums = sums;
        this.squares = sums.squares().orElseThrow();
        this.residuals = new SummedResiduals(sums);
        double[][] sides = new double[sums.sides().dimension()][];
        Arrays.setAll(sides, squares::sides);
        SampleSums levelled = SampleSums.of(Curve.of(sums.knots(), sides), sums.band(), sums.support(), sums.count());
        this.problem = new LinearProblem(this.session, levelled, null, List.of());
        this.roughness = session.services().basis().gramFactor(sums.knots(), 2);
    }

    double choose() {
        KnotVector knots = sums.knots();
        double shortest = IntStream.range(knots.degree(), knots.controlCount())
                .mapToDouble(span -> knots.knot(span + 1) - knots.knot(span))
                .filter(length -> length > 0)
                .min()
                .orElseThrow();
        double logWeight = Math.log(Arrays.stream(sums.band()).sum());
        double high = logWeight + 3 * Math.log(knots.end() - knots.start()) + 4 * Math.log(WIDEST);
        double low = logWeight - Math.log(knots.controlCount()) + 3 * Math.log(shortest) + 4 * Math.log(NARROWEST);
        if (!(Math.exp(high) <= Double.MAX_VALUE && Math.exp(low) >= Double.MIN_NORMAL)) {
            throw CrossValidation.overflow();
        }
        int steps = (int) Math.ceil((high - low) / SCAN_STEP);
        List<Trial> scan = IntStream.rangeClosed(0, steps)
                .mapToObj(k -> trial(high - k * SCAN_STEP, (double) k / steps))
                .toList();
        // Less smoothing than is likeliest only widens the errors, so it is worth the digits.
        // More would bias the curve.
        double stiffest = scan.stream()
                .filter(Trial::sound)
                .mapToDouble(Trial::logLambda)
                .max()
                .orElse(high);
        ToDoubleFunction<Trial> score =
                trial -> trial.sound || trial.logLambda <= stiffest ? trial.score : Double.POSITIVE_INFINITY;
        // Among equal scores the first wins, which is the smoothest.
        double best = Collections.min(scan, Comparator.comparingDouble(score)).logLambda;
        return Math.exp(Brent.minimise(
                at -> score.applyAsDouble(trial(at, 1)), best - SCAN_STEP, best, best + SCAN_STEP, 1e-2));
    }

    private Trial trial(double logLambda, double progress) {
        session.progress("choosing the smoothing", progress);
        double lambda = Math.exp(logLambda);
        try {
            LinearEstimate estimate = problem.solve(lambda, LinearProblem.Need.CURVE);
            int free = sums.knots().isPeriodic() ? 1 : 2;
            double logDeterminants =
                    problem.logDeterminant(lambda) - (sums.knots().distinctControlCount() - free) * logLambda;
            double[][] controls = estimate.curve().controls();
            double score = 0;
            for (int c = 0; c < sums.sides().dimension(); c++) {
                // A constant says nothing of smoothness.
                if (squares.total(c) > 0) {
                    double least = residuals.sumOfSquares(estimate.curve(), c, squares.level(c))
                            + lambda
                                    * roughness(Arrays.copyOf(
                                            controls[c], sums.knots().distinctControlCount()));
                    score += new RestrictedLikelihood(least, squares.counted() - free, logDeterminants).score();
                }
            }
            return new Trial(logLambda, estimate.wellConditioned(), score);
        } catch (UndeterminedException | SingularSystemException e) {
            // If every λ is, the final fit says why.
            return new Trial(logLambda, false, Double.POSITIVE_INFINITY);
        }
    }

    /** Returns ∫ s″² as a sum of squares, in which a steep line cancels before it is squared. */
    private double roughness(double[] controls) {
        double total = 0;
        for (int i = 0; i < roughness.rows(); i++) {
            total += Math.pow(LinearEquations.times(roughness, i, controls), 2);
        }
        return total;
    }
}
