package bspline.solvers.elimination;

import bspline.api.BandMatrix;
import java.util.Arrays;

/**
 * Tridiagonal elimination from the top, for a long matrix, which is read once and in blocks.
 *
 * <p>With row i = (l, d, u), a sweep computes
 *
 * <pre>pivot = d − l ratio[i−1],   ratio[i] = u / pivot,   x[i] = (b[i] − l x[i−1]) / pivot</pre>
 *
 * In a diagonally dominant matrix it soon forgets where it began. So four sweeps start from zero, one in each quarter of a block.
 * Each quarter is then swept again from its true start, until that gives the very numbers that are there already: some thirty rows
 * for a spline, and all of them at worst. The result is that of one sweep, to the last bit.
 *
 * <p>Substitution, x[i] ← x[i] − ratio[i] x[i+1], forgets too. So it follows each block while that is in the cache, up to the row on
 * which the rows still to come have less than 10⁻³⁰⁷ of their effect. Only the ratios from there on are kept.
 */
final class FourWaySweep {
    /** Not a power of two, at which the four sweeps would compete for the same lines of the cache. */
    private static final int QUARTER = 1500;

    static final int BLOCK = 4 * QUARTER;

    private final BandMatrix matrix;
    private final double firstShift;
    private final double lastShift;
    private final double[] rows = new double[3 * BLOCK];

    /** The rows before this one are solved. */
    private int settled;

    /** The ratio of row i is at i − settled. */
    private double[] ratios = new double[2 * BLOCK];

    FourWaySweep(BandMatrix matrix, double firstShift, double lastShift) {
        this.matrix = matrix;
        this.firstShift = firstShift;
        this.lastShift = lastShift;
    }

    void solve(double[][] sides, double[][] solutions) {
        int n = matrix.rows();
        for (int c = 0; c < sides.length; c++) {
            solutions[c] = new double[n];
        }
        for (int from = 0; from < n; from += BLOCK) {
            int count = Math.min(BLOCK, n - from);
            read(from, count);
            if (from + count - settled > ratios.length) {
                ratios = Arrays.copyOf(ratios, (int) Math.min(2L * ratios.length, n));
            }
            for (int c = 0; c < sides.length; c++) {
                eliminate(sides[c], solutions[c], from, count);
            }
            settle(solutions, from, from + count);
        }
    }

    private void read(int from, int count) {
        matrix.copyRows(from, from + count, rows);
        rows[1] += from == 0 ? firstShift : 0;
        rows[3 * count - 2] += from + count == matrix.rows() ? lastShift : 0;
    }

    private void eliminate(double[] b, double[] x, int from, int count) {
        int quarter = count / 4;
        int guessed = guess(b, x, from, quarter) ? 4 * quarter : 0;
        for (int start = 0; start < guessed; start += quarter) {
            sweep(b, x, from, start, start + quarter, true);
        }
        sweep(b, x, from, guessed, count, false);
    }

    /** Sweeps four runs of rows at once, each from zero, and tells whether all their pivots were usable. */
    private boolean guess(double[] b, double[] x, int from, int quarter) {
        double ratio0 = 0;
        double ratio1 = 0;
        double ratio2 = 0;
        double ratio3 = 0;
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double pivots = 0;
        int at = from - settled;
        for (int k0 = 0; k0 < quarter; k0++) {
            int k1 = k0 + quarter;
            int k2 = k1 + quarter;
            int k3 = k2 + quarter;
            double pivot0 = rows[3 * k0 + 1] - rows[3 * k0] * ratio0;
            double pivot1 = rows[3 * k1 + 1] - rows[3 * k1] * ratio1;
            double pivot2 = rows[3 * k2 + 1] - rows[3 * k2] * ratio2;
            double pivot3 = rows[3 * k3 + 1] - rows[3 * k3] * ratio3;
            double inverse0 = 1 / pivot0;
            double inverse1 = 1 / pivot1;
            double inverse2 = 1 / pivot2;
            double inverse3 = 1 / pivot3;
            ratios[at + k0] = ratio0 = rows[3 * k0 + 2] * inverse0;
            ratios[at + k1] = ratio1 = rows[3 * k1 + 2] * inverse1;
            ratios[at + k2] = ratio2 = rows[3 * k2 + 2] * inverse2;
            ratios[at + k3] = ratio3 = rows[3 * k3 + 2] * inverse3;
            x[from + k0] = x0 = (b[from + k0] - rows[3 * k0] * x0) * inverse0;
            x[from + k1] = x1 = (b[from + k1] - rows[3 * k1] * x1) * inverse1;
            x[from + k2] = x2 = (b[from + k2] - rows[3 * k2] * x2) * inverse2;
            x[from + k3] = x3 = (b[from + k3] - rows[3 * k3] * x3) * inverse3;
            pivots += (pivot0 + pivot1) + (pivot2 + pivot3);
        }
        // After a pivot that is zero, the ratio and the next pivot are not finite.
        return Double.isFinite(pivots + ratio0 + ratio1 + ratio2 + ratio3);
    }

    /** Sweeps these rows of the block from their true start. Once it meets a guess, the rest of that is right too. */
    private void sweep(double[] b, double[] x, int from, int start, int end, boolean guessed) {
        double ratio = from + start == 0 ? 0 : ratios[from + start - 1 - settled];
        double value = from + start == 0 ? 0 : x[from + start - 1];
        for (int k = start; k < end; k++) {
            int i = from + k;
            double inverse = 1 / Pivots.require(rows[3 * k + 1] - rows[3 * k] * ratio, i);
            ratio = rows[3 * k + 2] * inverse;
            value = (b[i] - rows[3 * k] * value) * inverse;
            if (guessed && ratio == ratios[i - settled] && value == x[i]) {
                return;
            }
            ratios[i - settled] = ratio;
            x[i] = value;
        }
    }

    /** Solves the rows that nothing after this block can change any more. */
    private void settle(double[][] solutions, int from, int to) {
        int cut = to;
        for (double effect = to == matrix.rows() ? 0 : 1; effect >= Double.MIN_NORMAL; ) {
            if (cut == from) {
                return;
            }
            effect *= Math.abs(ratios[--cut - settled]);
        }
        for (double[] x : solutions) {
            double below = 0;
            for (int i = to - 1; i >= cut; i--) {
                below = x[i] - ratios[i - settled] * below;
            }
            substitute(x, cut, below);
        }
        System.arraycopy(ratios, cut - settled, ratios, 0, to - cut);
        settled = cut;
    }

    /** Substitutes upwards from the value of row {@code end}. Three steps are joined, so that only every third row is waited for. */
    private void substitute(double[] x, int end, double value) {
        double below = value;
        int i = end - 1;
        for (; i >= settled + 2; i -= 3) {
            double near = ratios[i - settled];
            double middle = ratios[i - settled - 1];
            double far = ratios[i - settled - 2];
            double first = x[i];
            double second = x[i - 1] - middle * first;
            double third = x[i - 2] - far * second;
            x[i] = first - near * below;
            x[i - 1] = second + middle * near * below;
            below = third - far * (middle * near) * below;
            x[i - 2] = below;
        }
        for (; i >= settled; i--) {
            below = x[i] - ratios[i - settled] * below;
            x[i] = below;
        }
    }
}
