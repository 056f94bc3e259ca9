package bspline.fit.automatic;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.fit.UndeterminedException;
import bspline.fit.choice.SmoothingSpline;
import bspline.fit.linear.FitSession;
import bspline.fit.linear.LinearProblem;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.DistinctTimes;
import bspline.fit.source.HeldSamples;
import java.util.OptionalDouble;

/**
 * Finds the λ at which the classical smoothing spline spends as many degrees of freedom as some signals: from the density
 * of the times, and then by at most two solves.
 */
final class EquivalentLambda {
    /** Below this degree no λ can be given, so none is reported. */
    private static final int SMOOTHABLE = 2;

    /** The density is taken over runs of times, about this many for each degree of freedom. */
    private static final int RUNS = 8;

    /** A solve that misses the degrees of freedom by less than this share corrects the formula well enough. */
    private static final double CLOSE = 0.02;

    /** The search for log λ ends with a step shorter than this. */
    private static final double SETTLED = 1e-3;

    private static final int MOST_STEPS = 40;

    private final double low;
    private final double high;

    /** The degrees of freedom that no λ takes away. */
    private final int unpenalised;

    /** 64 / (weight × length³) of each run. */
    private final double[] stiffness;

    private EquivalentLambda(HeldSamples source, double freedom) {
        DistinctTimes times = source.times();
        low = Math.log(times.fineLambda() * 1e-9);
        high = Math.log(times.coarseLambda() * 100);
        unpenalised =
                Math.max(0, (source.isPeriodic() ? 1 : 2) - source.constraints().size());
        int run = (int) Math.max(1, times.size() / (RUNS * Math.max(freedom, RUNS)));
        stiffness = new double[(times.size() + run - 2) / run];
        for (int k = 0; k < stiffness.length; k++) {
            int to = Math.min((k + 1) * run, times.size() - 1);
            double weight = 0;
            for (int i = k * run; i < to; i++) {
                weight += (times.weight(i) + times.weight(i + 1)) / 2;
            }
            stiffness[k] = 64 / (weight * Math.pow(times.time(to) - times.time(k * run), 3));
        }
    }

    /** Returns none if λ, whose unit is weight × time³, is out of the range of a double. */
    static OptionalDouble of(FitSession session, SmoothedPart part) {
        double freedom = part.signals().stream()
                .mapToDouble(SmoothedSignal::detail)
                .max()
                .orElseThrow();
        EquivalentLambda formula = new EquivalentLambda(part.source(), freedom);
        if (session.options().degree() < SMOOTHABLE || !Double.isFinite(formula.high - formula.low)) {
            return OptionalDouble.empty();
        }
        // The formula's log λ for the true degrees of freedom is nearly the true log λ plus a constant: a secant finds
        // the rest.
        double wanted = formula.logLambda(freedom);
        double at = wanted;
        try {
            double spent = freedomAt(session, part.source(), at);
            double first = formula.logLambda(spent);
            at = formula.within(at + wanted - first);
            if (Math.abs(spent / freedom - 1) > CLOSE && at != wanted) {
                double second = formula.logLambda(freedomAt(session, part.source(), at));
                double slope = (second - first) / (at - wanted);
                at = formula.within(at + (wanted - second) / Math.max(0.5, Math.min(slope, 2)));
            }
        } catch (UndeterminedException | InvalidValueException e) {
            // The estimate so far stands. The final fit says why, if it fails too.
        }
        return OptionalDouble.of(Math.exp(at));
    }

    private double within(double logLambda) {
        return Math.max(low, Math.min(logLambda, high));
    }

    // Where times of weight w are h apart, each spends (w h³ / 64 λ)^¼ degrees of freedom if λ is large
    // (Silverman's equivalent kernel), and 1 if it is small. So the sum S of (1 + 64 λ / w h³)^-¼ is about dof - 1,
    // or dof if the curve is closed. Writing (1 + S⁴)^¼ for S makes the limit of a large λ right too.
    // log S is nearly straight in log λ, so Newton's method needs few steps, and a bracket guards them.
    private double logLambda(double freedom) {
        double wanted = Math.pow(Math.pow(Math.max(freedom - unpenalised, 1e-3) + 1, 4) - 1, 0.25);
        double below = low;
        double above = high;
        double at = (low + high) / 2;
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_STEPS && Math.abs(step) > SETTLED; k++) {
            double lambda = Math.exp(at);
            double sum = 0;
            double fall = 0;
            for (double each : stiffness) {
                double rest = 1 / (1 + lambda * each);
                double term = Math.sqrt(Math.sqrt(rest));
                sum += term;
                fall += term * (1 - rest) / 4;
            }
            below = sum > wanted ? at : below;
            above = sum > wanted ? above : at;
            double next = at + Math.log(sum / wanted) * sum / fall;
            step = (next >= below && next <= above ? next : (below + above) / 2) - at;
            at += step;
        }
        return at;
    }

    private static double freedomAt(FitSession session, HeldSamples source, double logLambda) {
        session.progress("comparing with a smoothing spline", 0);
        double lambda = Math.exp(logLambda);
        KnotVector knots =
                SmoothingSpline.knotsFor(lambda, source, session.options().degree());
        return source.problem(session.search(), knots)
                .solve(lambda, LinearProblem.Need.TRIAL)
                .degreesOfFreedom();
    }
}
