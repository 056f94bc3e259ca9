package bspline.fit.band;

import java.util.Arrays;

/**
 * A banded least-squares problem, reduced row by row to UᵀDU with U unit upper triangular. Not thread-safe.
 *
 * <p>Weights here differ by twenty orders of magnitude, which normal equations do not survive. The rotations are
 * Gentleman's, which need no square root, in terms of variances, so that none waits for the division in the one before.
 * A search spends most of its time here, much of it before the optimising compiler has run. So a row's first entries are
 * local variables, and only the rest of a long row is left to loops.
 */
public final class GivensBand {
    /** So many entries of a row are written out. No band is narrower. */
    static final int UNROLLED = 6;

    /** The variance of an unknown that no row has touched. */
    private static final double DIFFUSE = 1e140;

    /** An unknown with more variance than this is undetermined. */
    private static final double UNDETERMINED = 1e120;

    final int unknowns;

    /** Row i holds 1 / Dᵢ, then U(i, i + 1) and on, then the right-hand sides. */
    double[] rows = {};

    int width;
    int stride;

    /** For each unknown, the column after the last that was in use when a row began there. Kept for wide bands only. */
    final int[] ends;

    private final int sides;
    private double[] rest = {};
    private int reach;
    private double residualSquares;

    /** There is at least one right-hand side. */
    public GivensBand(int unknowns, int width, int sides) {
        this.unknowns = unknowns;
        this.sides = sides;
        ends = new int[unknowns];
        clear(width);
    }

    /** Starts another problem, whose rows have at most this length. */
    public void clear(int longest) {
        width = Math.max(longest, UNROLLED);
        stride = width + sides;
        int size = Math.multiplyExact(unknowns, stride);
        rows = rows.length < size ? new double[size] : rows;
        rest = rest.length < width ? new double[width] : rest;
        Arrays.fill(rows, 0, stride, 0);
        rows[0] = DIFFUSE;
        for (int filled = stride; filled < size; filled += Math.min(filled, size - filled)) {
            System.arraycopy(rows, 0, rows, filled, Math.min(filled, size - filled));
        }
        if (width > UNROLLED) {
            Arrays.fill(ends, 0);
        }
        reach = 0;
        residualSquares = 0;
    }

    /**
     * Takes in a row. Rows come in the order of their first columns or, which is less work, of their last.
     *
     * @param x holds the entries from {@code from} on
     * @param y the right-hand sides, which are used up
     */
    // To zero x₀, of a row with variance v = 1 / weight, against row i with p = 1 / Dᵢ, put v′ = v + p x₀². Then
    //   Uᵢ ← (v Uᵢ + p x₀ x) / v′,   p ← p v / v′,   x ← x - x₀ Uᵢ (the old Uᵢ),   v ← v′,
    // and x moves up by one place.
    public void add(int first, double[] x, int from, int length, double weight, double[] y) {
        if (!(weight > 0)) {
            return;
        }
        int end = first + length > reach ? first + length : reach;
        reach = end;
        ends[first] = end;
        double x0 = x[from];
        double x1 = length > 1 ? x[from + 1] : 0;
        double x2 = length > 2 ? x[from + 2] : 0;
        double x3 = length > 3 ? x[from + 3] : 0;
        double x4 = length > 4 ? x[from + 4] : 0;
        double x5 = length > 5 ? x[from + 5] : 0;
        double[] more = rest;
        for (int k = UNROLLED; k < end - first; k++) {
            more[k] = k < length ? x[from + k] : 0;
        }
        double[] u = rows;
        double v = 1 / weight;
        double y0 = y[0];
        int side = width;
        int step = stride;
        for (int left = end - first, at = first * step; left > 0; left--, at += step) {
            double lead = x0;
            double p = u[at];
            double gain = p * lead;
            double next = v + gain * lead;
            double reciprocal = 1 / next;
            double keep = v * reciprocal;
            double take = gain * reciprocal;
            v = next;
            u[at] = p * keep;
            double old = u[at + side];
            u[at + side] = keep * old + take * y0;
            y0 -= lead * old;
            for (int c = 1; c < y.length; c++) {
                old = u[at + side + c];
                u[at + side + c] = keep * old + take * y[c];
                y[c] -= lead * old;
            }
            if (left == 1) {
                break;
            }
            old = u[at + 1];
            u[at + 1] = keep * old + take * x1;
            x0 = x1 - lead * old;
            if (left == 2) {
                continue;
            }
            old = u[at + 2];
            u[at + 2] = keep * old + take * x2;
            x1 = x2 - lead * old;
            if (left == 3) {
                continue;
            }
            old = u[at + 3];
            u[at + 3] = keep * old + take * x3;
            x2 = x3 - lead * old;
            if (left == 4) {
                continue;
            }
            old = u[at + 4];
            u[at + 4] = keep * old + take * x4;
            x3 = x4 - lead * old;
            if (left == 5) {
                continue;
            }
            old = u[at + 5];
            u[at + 5] = keep * old + take * x5;
            x4 = x5 - lead * old;
            if (left == 6) {
                continue;
            }
            for (int k = UNROLLED; k < left; k++) {
                old = u[at + k];
                u[at + k] = keep * old + take * more[k];
                more[k - 1] = more[k] - lead * old;
            }
            x5 = more[UNROLLED - 1];
        }
        double squares = y0 * y0;
        for (int c = 1; c < y.length; c++) {
            squares += y[c] * y[c];
        }
        residualSquares += squares / v;
    }

    /** Returns the least weighted sum of squares, over all sides. */
    public double residualSquares() {
        return residualSquares;
    }

    /** Returns log |D|, which is −∞ if the rows leave an unknown undetermined. */
    public double logDeterminant() {
        LogProduct variances = new LogProduct();
        for (int at = 0, end = unknowns * stride; at < end; at += stride) {
            variances.times(rows[at] > UNDETERMINED ? Double.POSITIVE_INFINITY : rows[at]);
        }
        return -variances.log();
    }

    /** Returns Dᵢ, which is 0 if the rows leave the unknown undetermined. */
    public double pivot(int i) {
        return rows[i * stride] > UNDETERMINED ? 0 : 1 / rows[i * stride];
    }

    /** Returns the solution, as {@code [side][unknown]}. */
    public double[][] solution() {
        double[][] solution = new double[sides][];
        for (int c = 0; c < sides; c++) {
            solution[c] = new double[unknowns];
            substitute(rows, width + c, stride, solution[c]);
        }
        return solution;
    }

    /** Replaces x by U⁻¹x. */
    public void solve(double[] x) {
        substitute(x, 0, 1, x);
    }

    // xᵢ = bᵢ - Σ U(i, i + k) xᵢ₊ₖ, with the newest x last, as the next row waits for it.
    private void substitute(double[] b, int from, int step, double[] x) {
        double[] u = rows;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double x4 = 0;
        double x5 = 0;
        for (int i = unknowns - 1; i >= 0; i--) {
            int at = i * stride;
            double sum = b[from + i * step];
            for (int k = UNROLLED; k < width && i + k < unknowns; k++) {
                sum -= u[at + k] * x[i + k];
            }
            sum = sum - u[at + 5] * x5 - u[at + 4] * x4 - u[at + 3] * x3 - u[at + 2] * x2 - u[at + 1] * x1;
            x[i] = sum;
            x5 = x4;
            x4 = x3;
            x3 = x2;
            x2 = x1;
            x1 = sum;
        }
    }

    /** Replaces x by U⁻ᵀx. */
    public void solveTransposed(double[] x) {
        for (int i = 0; i < unknowns; i++) {
            for (int k = Math.min(width, unknowns - i) - 1; k > 0; k--) {
                x[i + k] -= rows[i * stride + k] * x[i];
            }
        }
    }
}
