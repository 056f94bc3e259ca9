package bspline.solvers.elimination;

/**
 * Tridiagonal elimination from both ends towards the middle row, for a matrix that the processor's cache holds.
 *
 * <p>Row i is (l, d, u) at 3 i. From the top, and likewise from the bottom with l and u exchanged:
 *
 * <pre>pivot = d − l ratio[i−1],   ratio[i] = u / pivot,   x[i] = (b[i] − l x[i−1]) / pivot</pre>
 *
 * Each side repeats the elimination, so that only the ratios need be kept.
 */
final class TwoWaySweep {
    private TwoWaySweep() {}

    static void solve(double[] rows, double firstShift, double lastShift, double[][] sides, double[][] solutions) {
        double[] ratios = new double[sides[0].length];
        for (int c = 0; c < sides.length; c++) {
            solutions[c] = solve(rows, firstShift, lastShift, sides[c], ratios);
        }
    }

    private static double[] solve(double[] rows, double firstShift, double lastShift, double[] b, double[] ratios) {
        int last = b.length - 1;
        int pairs = last / 2;
        double[] x = new double[b.length];
        // What the rows already swept take from the next pivot, and from the next value.
        double offTopPivot = -firstShift;
        double offBottomPivot = -lastShift;
        double offTopValue = 0;
        double offBottomValue = 0;
        double pivots = 0;
        for (int i = 0; i < pairs; i++) {
            int j = last - i;
            double top = rows[3 * i + 1] - offTopPivot;
            double bottom = rows[3 * j + 1] - offBottomPivot;
            pivots += top + bottom;
            double topRatio = rows[3 * i + 2] / top;
            double bottomRatio = rows[3 * j] / bottom;
            double topValue = (b[i] - offTopValue) / top;
            double bottomValue = (b[j] - offBottomValue) / bottom;
            offTopPivot = rows[3 * i + 3] * topRatio;
            offBottomPivot = rows[3 * j - 1] * bottomRatio;
            offTopValue = rows[3 * i + 3] * topValue;
            offBottomValue = rows[3 * j - 1] * bottomValue;
            ratios[i] = topRatio;
            ratios[j] = bottomRatio;
            x[i] = topValue;
            x[j] = bottomValue;
        }
        // After a pivot that is zero, the next is not finite.
        if (!Double.isFinite(pivots + offTopPivot + offBottomPivot)) {
            requirePivots(rows, firstShift, lastShift, ratios);
        }
        // Of an even number of rows, one more lies above the middle row.
        int middle = last - pairs;
        double above = 0;
        double ratio = 0;
        if (pairs < middle) {
            double inverse = 1 / Pivots.require(rows[3 * pairs + 1] - offTopPivot, pairs);
            ratio = rows[3 * pairs + 2] * inverse;
            above = (b[pairs] - offTopValue) * inverse;
            offTopPivot = rows[3 * middle] * ratio;
            offTopValue = rows[3 * middle] * above;
        }
        double bottom = (b[middle] - offBottomValue - offTopValue)
                / Pivots.require(rows[3 * middle + 1] - offBottomPivot - offTopPivot, middle);
        double top = pairs < middle ? above - ratio * bottom : bottom;
        x[middle] = bottom;
        x[pairs] = top;
        // From the middle outwards: x[i] ← x[i] − ratio[i] x[its inner neighbour].
        for (int i = pairs - 1; i >= 0; i--) {
            int j = last - i;
            top = x[i] - ratios[i] * top;
            bottom = x[j] - ratios[j] * bottom;
            x[i] = top;
            x[j] = bottom;
        }
        return x;
    }

    private static void requirePivots(double[] rows, double firstShift, double lastShift, double[] ratios) {
        for (int i = 0, j = ratios.length - 1; i < j - 1; i++, j--) {
            Pivots.require(rows[3 * i + 1] + (i == 0 ? firstShift : -rows[3 * i] * ratios[i - 1]), i);
            Pivots.require(rows[3 * j + 1] + (i == 0 ? lastShift : -rows[3 * j + 2] * ratios[j + 1]), j);
        }
    }
}
