package bspline.solvers.elimination;

import org.jspecify.annotations.Nullable;

/**
 * Tridiagonal elimination without pivoting, from both ends towards the middle row.
 *
 * <p>Each row waits for a division in the row before. Two independent sweeps overlap that wait, and nearly halve the
 * time on one core.
 */
public final class TwoWaySweep {
    private final double[] a;
    private final int n;
    private final int middle;

    /** The reciprocal of each row's pivot. */
    private final double[] reciprocals;

    /**
     * Factors n rows (below, diagonal, above), with the first and last diagonal entries replaced by those given.
     * Corner entries are ignored.
     */
    public TwoWaySweep(double[] entries, int n, double firstDiagonal, double lastDiagonal) {
        this.a = entries;
        this.n = n;
        this.middle = n / 2;
        this.reciprocals = new double[n];
        double top = firstDiagonal;
        double bottom = lastDiagonal;
        int i = 0;
        for (int j = n - 1; j > middle; i++, j--) {
            reciprocals[i] = 1 / Pivots.require(top, i);
            reciprocals[j] = 1 / Pivots.require(bottom, j);
            top = a[3 * i + 4] - a[3 * i + 3] * (a[3 * i + 2] * reciprocals[i]);
            bottom = a[3 * j - 2] - a[3 * j - 1] * (a[3 * j] * reciprocals[j]);
        }
        // Both values now include the middle row's diagonal, unless the upper sweep has one more row to go.
        double pivot = bottom + (n == 1 ? 0 : top - a[3 * middle + 1]);
        if (i < middle) {
            reciprocals[i] = 1 / Pivots.require(top, i);
            pivot = bottom - a[3 * i + 3] * (a[3 * i + 2] * reciprocals[i]);
        }
        reciprocals[middle] = 1 / Pivots.require(pivot, middle);
    }

    /** Factors, and returns a new solution for each right-hand side. */
    public static double[][] solve(
            double[] entries, int n, double firstDiagonal, double lastDiagonal, double[][] sides) {
        TwoWaySweep sweep = new TwoWaySweep(entries, n, firstDiagonal, lastDiagonal);
        double[][] solutions = new double[sides.length][n];
        for (int c = 0; c < sides.length; c++) {
            sweep.solve(sides[c], solutions[c]);
        }
        return solutions;
    }

    /**
     * Returns the solution for a right-hand side that is zero but for its first and last values, or null unless that
     * dies away within this many rows of each end. The result holds those rows alone: the first, then the last.
     */
    public double @Nullable [] solveNearEnds(double first, double last, int reach) {
        if (reach >= middle - 1) {
            return null;
        }
        double[] x = new double[2 * reach];
        int shift = n - x.length;
        x[0] = first * reciprocals[0];
        x[x.length - 1] = last * reciprocals[n - 1];
        for (int i = 1, j = n - 2; i < reach; i++, j--) {
            x[i] = -a[3 * i] * x[i - 1] * reciprocals[i];
            x[j - shift] = -a[3 * j + 2] * x[j - shift + 1] * reciprocals[j];
        }
        if (x[reach - 1] != 0 || x[reach] != 0) {
            return null;
        }
        for (int i = reach - 2, j = n - 1 - i; i >= 0; i--, j++) {
            x[i] -= a[3 * i + 2] * reciprocals[i] * x[i + 1];
            x[j - shift] -= a[3 * j] * reciprocals[j] * x[j - shift - 1];
        }
        return x;
    }

    /** Writes the solution for b into x, which may be b. */
    public void solve(double[] b, double[] x) {
        int pairs = n - 1 - middle;
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < pairs; i++) {
            int j = n - 1 - i;
            top = (b[i] - a[3 * i] * top) * reciprocals[i];
            bottom = (b[j] - a[3 * j + 2] * bottom) * reciprocals[j];
            x[i] = top;
            x[j] = bottom;
        }
        if (pairs < middle) {
            top = (b[pairs] - a[3 * pairs] * top) * reciprocals[pairs];
            x[pairs] = top;
        }
        x[middle] = (b[middle] - a[3 * middle] * top - a[3 * middle + 2] * bottom) * reciprocals[middle];
        top = x[middle];
        bottom = top;
        if (pairs < middle) {
            top = x[pairs] - a[3 * pairs + 2] * reciprocals[pairs] * top;
            x[pairs] = top;
        }
        for (int i = pairs - 1; i >= 0; i--) {
            int j = n - 1 - i;
            top = x[i] - a[3 * i + 2] * reciprocals[i] * top;
            bottom = x[j] - a[3 * j] * reciprocals[j] * bottom;
            x[i] = top;
            x[j] = bottom;
        }
    }
}
