package bspline.fit.smoother;

import java.util.OptionalDouble;

/** Finds the strongest frequency at which observations have far more power than at those nearby, as a season does. */
final class Periodogram {
    /** Frequencies are tried so many times as densely as the observations can tell them apart. */
    private static final int DENSITY = 4;

    /** A cycle has at least this many steps, and comes at least this often. */
    private static final int FEWEST = 3;

    private Periodogram() {}

    /** Returns it in radians over the whole domain. */
    static OptionalDouble peak(Observations data) {
        double step = data.medianStep();
        double[] power = power(data, step);
        int best = 0;
        for (int k = FEWEST * DENSITY; k < 2 * power.length / FEWEST; k++) {
            int reach = Math.max(k / 3, 2 * DENSITY);
            if (k + reach < power.length
                    && power[k] > Math.max(power[k - 1], best == 0 ? 0 : power[best])
                    && power[k] >= power[k + 1]) {
                double around = Sums.of(power, k - reach, k - DENSITY + 1) + Sums.of(power, k + DENSITY, k + reach + 1);
                // The highest of n peaks of noise is about log n times their mean.
                best = power[k] * 2 * (reach - DENSITY + 1) > Math.log(data.size()) * around ? k : best;
            }
        }
        if (best == 0) {
            return OptionalDouble.empty();
        }
        double shift = (power[best - 1] - power[best + 1]) / (power[best - 1] - 2 * power[best] + power[best + 1]) / 2;
        return OptionalDouble.of(
                Math.PI * (best + shift) / power.length * (data.series.end - data.series.start) / step);
    }

    /** Returns the power up to half a turn a step, summed over the stretches between long gaps. */
    private static double[] power(Observations data, double step) {
        int[] places = new int[data.size()];
        double place = 0;
        int farthest = 0;
        for (int k = 1; k < places.length; k++) {
            double steps = (data.time(k) - data.time(k - 1)) / step;
            place = steps > WorkingBasis.GAP_SPANS ? 0 : place + steps;
            places[k] = (int) Math.round(place);
            farthest = Math.max(farthest, places[k]);
        }
        double[] power = new double[DENSITY * (farthest + 1) / 2];
        double[] twiceCos = new double[power.length];
        for (int k = 0; k < power.length; k++) {
            twiceCos[k] = 2 * Math.cos(Math.PI * k / power.length);
        }
        for (double[] targets : data.targets) {
            for (int from = 0, to = 1; from < places.length; from = to++) {
                while (to < places.length && places[to] >= places[to - 1]) {
                    to++;
                }
                // The values on the nearest even times, with zeros up to a multiple of four.
                double[] values = new double[(places[to - 1] + 4) / 4 * 4];
                for (int i = from; i < to; i++) {
                    values[places[i]] += targets[i] * data.rootWeights[i];
                }
                addPower(values, twiceCos, power);
            }
        }
        return power;
    }

    /** Goertzel's recurrence s ← x + 2 cos ω s₋₁ − s₋₂, for all frequencies at once and four values at a time. */
    private static void addPower(double[] x, double[] twiceCos, double[] power) {
        double[] last = new double[power.length];
        double[] before = new double[power.length];
        for (int i = 0; i < x.length; i += 4) {
            advance(x[i], x[i + 1], x[i + 2], x[i + 3], twiceCos, last, before);
        }
        for (int k = 0; k < power.length; k++) {
            power[k] += last[k] * last[k] + before[k] * (before[k] - twiceCos[k] * last[k]);
        }
    }

    private static void advance(
            double x0, double x1, double x2, double x3, double[] twiceCos, double[] last, double[] before) {
        for (int k = 0; k < twiceCos.length; k++) {
            double c = twiceCos[k];
            double s = last[k];
            double s0 = x0 - before[k] + c * s;
            double s1 = x1 - s + c * s0;
            double s2 = x2 - s0 + c * s1;
            before[k] = s2;
            last[k] = x3 - s1 + c * s2;
        }
    }
}
