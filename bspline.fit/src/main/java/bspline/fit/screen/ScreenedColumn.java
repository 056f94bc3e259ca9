package bspline.fit.screen;

import java.util.Arrays;

/** One column of the samples that are judged, scaled so that squares stay in range. Rows at one time are replicates. */
final class ScreenedColumn {
    /** Values keep close to an offset that is this many times their spread. */
    private static final double OFFSET = 1024;

    final double[] times;
    final double[] values;
    final Replicates[] replicates;

    /** How much noisier than the typical sample each one is, by its weight. */
    final double[] spreads;

    /** The rows at each sample's time: their number, their median, and their median distance from it. */
    record Replicates(int count, double median, double spread) {}

    ScreenedColumn(double[] times, double[] column, double[] weights) {
        this.times = times;
        values = relative(column, scaleOf(column));
        double[] deviations = Arrays.stream(weights).map(w -> 1 / Math.sqrt(w)).toArray();
        spreads = relative(deviations, typical(deviations));
        replicates = new Replicates[size()];
        for (int from = 0, to = 1; from < size(); from = to++) {
            while (to < size() && times[to] == times[from]) {
                to++;
            }
            double[] rows = Arrays.copyOfRange(values, from, to);
            double median = (Windows.quantile(rows, 0.5) + rows[(rows.length - 1) / 2]) / 2;
            Arrays.setAll(rows, k -> Math.abs(rows[k] - median));
            Arrays.fill(replicates, from, to, new Replicates(rows.length, median, Windows.quantile(rows, 0.5)));
        }
    }

    /** Returns the median size of the values that are not zero, or 1. */
    private static double typical(double[] values) {
        double[] sizes = Arrays.stream(values).map(Math::abs).filter(x -> x > 0).toArray();
        return sizes.length == 0 ? 1 : Windows.quantile(sizes, 0.5);
    }

    /**
     * Returns the size of which {@link LocalNoise} takes a share for rounding. Where the values keep close to an offset, that
     * share comes down to a few times their spacing.
     */
    private static double scaleOf(double[] column) {
        double size = typical(column);
        double median = Windows.quantile(column.clone(), 0.5);
        double spread = typical(Arrays.stream(column).map(x -> x - median).toArray());
        return Math.max(size / OFFSET, Math.min(size, OFFSET * spread));
    }

    /** Divides by the power of two next to a size, which rounds nothing, and clamps. */
    private static double[] relative(double[] values, double size) {
        int exponent = Math.getExponent(size);
        return Arrays.stream(values)
                .map(x -> Math.max(-1e100, Math.min(Math.scalb(x, -exponent), 1e100)))
                .toArray();
    }

    int size() {
        return times.length;
    }

    /** Returns the share of the way from one sample's time to another's at which sample i lies. */
    double share(int before, int i, int after) {
        double length = times[after] - times[before];
        return length != 0 ? (times[i] - times[before]) / length : 0.5;
    }

    /** Returns a sample's value less the chord of two others. */
    double offset(int before, int i, int after) {
        return values[i] - values[before] - share(before, i, after) * (values[after] - values[before]);
    }

    /** Returns that offset in units that give it the deviation of a typical sample's noise. */
    double residual(int before, int i, int after) {
        double a = share(before, i, after);
        double chord = Math.pow((1 - a) * spreads[before], 2) + Math.pow(a * spreads[after], 2);
        return offset(before, i, after) / Math.sqrt(spreads[i] * spreads[i] + chord);
    }
}
