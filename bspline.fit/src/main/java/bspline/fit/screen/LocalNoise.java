package bspline.fit.screen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Estimates the deviation of each sample's noise from the residuals around it. */
final class LocalNoise {
    private static final int WINDOW = 50;
    private static final int REPLICATES_WINDOW = 12;
    private static final double ROUNDING = 1e-12;

    private LocalNoise() {}

    /** Returns too little on purpose: a low quantile of the steps, which holds even if most of them touch an outlier. */
    static double[] lowerBound(ScreenedColumn series) {
        double[] y = series.values;
        double[] steps = new double[y.length];
        Arrays.setAll(steps, i -> i == 0 ? Double.NaN : Math.abs(y[i] - y[i - 1]) / series.spreads[i]);
        double[] noise = Windows.moving(steps, WINDOW, true, window -> Windows.quantile(window, 0.2));
        Arrays.setAll(noise, i -> Math.max(noise[i] * series.spreads[i], ROUNDING));
        return noise;
    }

    static double[] of(ScreenedColumn series, BitSet skipped) {
        double[] sizes = residuals(series, skipped);
        double[] noise = Windows.moving(sizes, WINDOW, true, LocalNoise::clippedDeviation);
        // The scatter of replicates often grows with their level, from one time to the next.
        double[] close = Windows.moving(sizes, REPLICATES_WINDOW, true, window -> Windows.quantile(window, 0.5));
        Arrays.setAll(noise, i -> Math.max(noise[i], series.replicates[i].count() > 2 ? close[i] : 0));
        Arrays.setAll(noise, i -> Math.max(noise[i] * series.spreads[i], ROUNDING));
        return noise;
    }

    /**
     * Returns each sample's distance from its replicates' median, or else from the chord of its kept neighbours, in units
     * that give it the deviation of the noise. A tie is NaN: counts, dry days and coarse sensors are not free of noise.
     * Only in a column that is constant but for one event do ties count.
     */
    private static double[] residuals(ScreenedColumn series, BitSet skipped) {
        double[] y = series.values;
        long changes =
                IntStream.range(1, y.length).filter(i -> y[i] != y[i - 1]).count();
        double[] sizes = new double[y.length];
        Arrays.fill(sizes, Double.NaN);
        for (int i = 0, before = -1, after = 0; i < y.length; i++) {
            after = after > i ? after : skipped.nextClearBit(i + 1);
            if (series.replicates[i].count() > 2) {
                double median = series.replicates[i].median();
                sizes[i] = y[i] == median ? Double.NaN : Math.abs(y[i] - median) / series.spreads[i];
            } else if (before >= 0 && after < y.length && (changes <= 2 || y[i] != y[before] || y[i] != y[after])) {
                sizes[i] = Math.abs(series.residual(before, i, after));
            }
            before = skipped.get(i) ? before : i;
        }
        // Amounts that are often at their least, such as rain, are skewed near there: the tail is twice as long.
        double[] sorted = y.clone();
        double least = Windows.quantile(sorted, 0.05);
        double[] lowest = Windows.moving(y, WINDOW, false, window -> Windows.quantile(window, 0));
        Arrays.setAll(sizes, i -> sorted[y.length / 4] == least && lowest[i] <= least ? 2 * sizes[i] : sizes[i]);
        return sizes;
    }

    /**
     * A forward search: takes the smallest 40%, and more until the next is 3 deviations of those taken. So a long tail counts
     * as noise, and outliers beyond a gap do not. As with Student's t, the deviation of a few is widened. Zeros
     * are left out, as chance in rounded values, unless 70% are zero: then the values are exact.
     */
    private static double clippedDeviation(double[] sizes) {
        if (Windows.quantile(sizes, 0.7) <= ROUNDING) {
            return 0;
        }
        double squares = 0;
        double deviation = 0;
        for (int k = 0, count = 0; k < sizes.length; k++) {
            if (sizes[k] > 3 * deviation && count >= 0.4 * (count + sizes.length - k)) {
                break;
            } else if (sizes[k] > ROUNDING) {
                squares += sizes[k] * sizes[k];
                count++;
                deviation = Math.sqrt(squares / count) * (1 + 5.0 / count);
            }
        }
        return deviation;
    }
}
