package bspline.fit.screen;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The path through a series that costs least, where jumps and skipped samples both cost. A real step pays once and stays. A
 * spike or a burst would pay for leaving and for coming back, so it is cheaper to skip.
 */
final class CheapestPath {
    /** A longer run of wrong values stays, as two steps. */
    static final int LONGEST_SKIP = 16;

    /** So many samples can be a smooth peak, or a step at an end, where nothing shows that the series comes back. */
    private static final int FEATURE = 3;

    private static final double SKIP = 5;
    private static final double JUMP = 45;

    /** The slope is the median of so many chords, each over FEATURE steps. */
    private static final int CHORDS = 25;

    private CheapestPath() {}

    /** Returns the samples that it skips. It expects the slopes of the trusted samples, or none if there are too few. */
    // With slopes s whose interquartile range is w, the link from j to k costs SKIP for each sample between them, and
    //   min(JUMP, (yₖ - yⱼ - Δt (sⱼ + sₖ) / 2)² / (σⱼ² + σₖ² + (Δt (wⱼ + wₖ) / 3)²))
    static BitSet skipped(ScreenedColumn series, double[] noise, int[] trusted) {
        int n = series.size();
        double[] chords = new double[n];
        Arrays.fill(chords, Double.NaN);
        for (int k = FEATURE; k < trusted.length; k++) {
            int from = trusted[k - FEATURE];
            double step = series.times[trusted[k]] - series.times[from];
            chords[trusted[k - 1]] = step > 0 ? (series.values[trusted[k]] - series.values[from]) / step : Double.NaN;
        }
        double[] slopes = Windows.moving(chords, CHORDS, false, w -> Windows.quantile(w, 0.5));
        double[] ranges = Windows.moving(chords, CHORDS, false, w -> Windows.quantile(w, 0.75) - w[w.length / 4]);
        double[] costs = new double[n];
        int[] previous = new int[n];
        for (int k = 0; k < n; k++) {
            costs[k] = k < FEATURE ? SKIP * k : Double.POSITIVE_INFINITY;
            previous[k] = -1;
            for (int j = k - 1; j >= Math.max(0, k - 1 - LONGEST_SKIP); j--) {
                double step = series.times[k] - series.times[j];
                double miss = series.values[k] - series.values[j] - step * (slopes[j] + slopes[k]) / 2;
                double drift = step * (ranges[j] + ranges[k]) / 3;
                double squared = miss * miss / (noise[j] * noise[j] + noise[k] * noise[k] + drift * drift);
                double cost = costs[j] + SKIP * (k - j - 1) + (squared < JUMP ? squared : JUMP);
                previous[k] = cost < costs[k] ? j : previous[k];
                costs[k] = Math.min(cost, costs[k]);
            }
        }
        int last = n - 1;
        for (int k = n - 2; k >= n - FEATURE; k--) {
            last = costs[k] + SKIP * (last - k) < costs[last] ? k : last;
        }
        BitSet skipped = new BitSet(n);
        skipped.set(last + 1, n);
        for (int k = last; k >= 0; k = previous[k]) {
            skipped.set(previous[k] + 1, k, k - previous[k] <= FEATURE || !isPeak(series, previous[k], k));
        }
        return skipped;
    }

    /** A smooth peak has Σ offset² / height² below 0.45. A burst has 0.5 for each edge, and a pulse has one edge. */
    private static boolean isPeak(ScreenedColumn series, int before, int after) {
        double height = 0;
        double[] squares = new double[3];
        for (int i = Math.max(1, before); i <= Math.min(after, series.size() - 2); i++) {
            height = Math.max(height, Math.abs(series.offset(before, i, after)));
            squares[i <= before + 1 ? 0 : i < after - 1 ? 1 : 2] += Math.pow(series.offset(i - 1, i, i + 1), 2);
        }
        return squares[0] + squares[1] + squares[2] - 0.6 * Math.max(squares[0], squares[2]) <= 0.45 * height * height;
    }
}
