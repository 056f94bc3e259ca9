package bspline.fit.loss;

import bspline.api.KnotVector;
import bspline.fit.smoother.KnotMesh;
import bspline.fit.smoother.Reweighting;
import bspline.fit.smoother.Reweighting.Pilot;
import bspline.fit.smoother.SmoothedSignal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The share of a column that lies on one of its limits, as dry days do on 0, as a smooth function of time. Every quantile within
 * that share is the limit itself, which no centre and spread can show. The share is a logistic regression, by IRLS.
 */
public final class LimitShare {
    /** The share of the samples from which an extreme value counts as a limit. */
    private static final double SHARED = 0.02;

    /** Fewer samples have one share. */
    private static final int FEWEST = 20;

    private static final int ROUNDS = 4;

    /** Log odds count as this large at most, since they have no bound where all samples are alike. */
    private static final double SUREST = 6;

    /** A quantile leaves the limit as its share passes the limit's by this much, or by less in the tails. */
    private static final double RAMP = 0.1;

    /** A curve needs this many spans for each unit that the log odds change by, to follow that. */
    private static final double SPANS = 4;

    private final double limit;
    private final int side;
    private final double[] times;
    private final double[] logOdds;
    private final double[] changes;

    private LimitShare(LossColumn column, double limit, int side) {
        this.limit = limit;
        this.side = side;
        times = column.times();
        double[] on = Arrays.stream(column.values())
                .map(value -> value == limit ? 1 : 0)
                .toArray();
        double mean = IntStream.range(0, on.length)
                .mapToDouble(i -> on[i] * column.weights()[i] / on.length)
                .sum();
        double level = bounded(Math.log(mean / Math.max(0, 1 - mean)));
        // Not the column's own, whose cells are those of its last step.
        Reweighting smoother = column.smoother().on(times);
        Pilot curve = at -> Arrays.stream(at).map(t -> level).toArray();
        for (int round = 0; round < ROUNDS && on.length >= FEWEST; round++) {
            Pilot old = curve;
            Pilot from =
                    at -> Arrays.stream(old.at(at)).map(LimitShare::bounded).toArray();
            double[] shares =
                    Arrays.stream(from.at(times)).map(LimitShare::logistic).toArray();
            double[] residuals = new double[on.length];
            double[] weights = new double[on.length];
            for (int i = 0; i < on.length; i++) {
                double variance = shares[i] * (1 - shares[i]);
                residuals[i] = (on[i] - shares[i]) / variance;
                weights[i] = column.weights()[i] * variance;
            }
            curve = smoother.likeliest(from, residuals, weights, 1);
        }
        logOdds = Arrays.stream(curve.at(times)).map(LimitShare::bounded).toArray();
        changes = new double[on.length];
        for (int i = 1; i < on.length; i++) {
            changes[i] = changes[i - 1] + Math.abs(logOdds[i] - logOdds[i - 1]);
        }
    }

    /** Returns one for each extreme value of a column that is a limit. */
    public static List<LimitShare> of(LossColumn column) {
        double min = Arrays.stream(column.values()).min().orElseThrow();
        double max = Arrays.stream(column.values()).max().orElseThrow();
        return IntStream.of(-1, 1)
                .filter(side -> min < max && isLimit(column.values(), side < 0 ? min : max))
                .mapToObj(side -> new LimitShare(column, side < 0 ? min : max, side))
                .toList();
    }

    /** Tells whether so many of the values share an extreme one that it is a limit, as 100 % or a sensor's ceiling is. */
    private static boolean isLimit(double[] values, double extreme) {
        return Arrays.stream(values).filter(value -> value == extreme).count() > 2 + SHARED * values.length;
    }

    public double limit() {
        return limit;
    }

    public boolean isLower() {
        return side < 0;
    }

    /** Returns a rung with room for the knots that its quantiles need to reach the limit. */
    public SmoothedSignal resolvedIn(SmoothedSignal rung, int column) {
        KnotMesh mesh = rung.mesh().withMassAtLeast(time -> SPANS * between(changes, time));
        return rung.asColumn(column, rung.curve(), mesh, rung.noise());
    }

    /**
     * Returns a quantile's control points, drawn to the limit where that holds its share. Each rises with the share and with the
     * point that is given, so curves keep their order.
     */
    public double[] drawn(KnotVector knots, double[] controls, double share) {
        double inwards = side < 0 ? share : 1 - share;
        double ramp = Math.min(RAMP, Math.min(share, 1 - share));
        double[] drawn = new double[controls.length];
        for (int j = 0; j < drawn.length; j++) {
            double time = knots.greville(j % knots.distinctControlCount());
            double odds = between(logOdds, knots.isPeriodic() ? knots.wrap(time) : time);
            double held = (logistic(odds) - logistic(-SUREST)) / (logistic(SUREST) - logistic(-SUREST));
            double kept = Math.max(0, Math.min((inwards - held) / ramp, 1));
            drawn[j] = side * (controls[j] - limit) < 0 ? limit + kept * (controls[j] - limit) : controls[j];
        }
        return drawn;
    }

    /** Interpolates numbers that go by the samples. */
    private double between(double[] numbers, double time) {
        int found = Arrays.binarySearch(times, time);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == times.length) {
            return numbers[found >= 0 ? found : Math.max(0, next - 1)];
        }
        double part = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return numbers[next - 1] + part * (numbers[next] - numbers[next - 1]);
    }

    private static double bounded(double logOdds) {
        return Math.max(-SUREST, Math.min(logOdds, SUREST));
    }

    private static double logistic(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
