package bspline.basis.function;

import bspline.api.KnotVector;
import java.util.Arrays;

/**
 * The Cox-de Boor recurrence, which fills consecutive rows of degree + 1 functions. Not thread-safe.
 *
 * <p>Each step waits for a division. So rows are gathered into blocks, and each step runs across a block in a loop that
 * the JIT vectorises.
 */
final class Recurrence {
    private static final int BLOCK = 256;

    private final KnotVector knots;
    private final int degree;
    private final int order;
    private final double[] out;

    /** For each row of the block, the distances from its time to the k-th knot on its left and on its right. */
    private final double[][] left;

    private final double[][] right;
    private final double[][] values;
    private int written;
    private int waiting;

    /** Will write derivatives of this order to {@code out}, which starts as zeros. */
    Recurrence(KnotVector knots, int order, double[] out) {
        int block = Math.min(BLOCK, out.length / (knots.degree() + 1));
        this.knots = knots;
        this.degree = knots.degree();
        this.order = order;
        this.out = out;
        this.left = new double[degree][block];
        this.right = new double[degree][block];
        this.values = new double[degree + 1][block];
    }

    /** Adds the row for time {@code anchor + offset}. The sum is never formed, so a short span far from zero loses nothing. */
    void add(int span, double anchor, double offset) {
        int row = waiting++;
        for (int k = 0; k < degree; k++) {
            left[k][row] = (anchor - knots.knot(span - k)) + offset;
            right[k][row] = (knots.knot(span + 1 + k) - anchor) - offset;
        }
        if (waiting == BLOCK) {
            flush();
        }
    }

    /** Writes the rows that are still waiting. */
    void flush() {
        int count = waiting;
        Arrays.fill(values[0], 0, count, order <= degree ? 1 : 0);
        for (int j = 1; j <= degree; j++) {
            // Going down, each function gives its share to the one above before it is overwritten.
            Arrays.fill(values[j], 0, count, 0);
            for (int k = j - 1; k >= 0; k--) {
                if (j <= degree - order) {
                    raise(values[k], values[k + 1], left[j - 1 - k], right[k], count);
                } else {
                    differentiate(values[k], values[k + 1], left[j - 1 - k], right[k], count, j);
                }
            }
        }
        int width = degree + 1;
        for (int k = 0; k < width; k++) {
            double[] function = values[k];
            for (int i = 0, at = written + k; i < count; i++, at += width) {
                out[at] = function[i];
            }
        }
        written += count * width;
        waiting = 0;
    }

    private static void raise(double[] own, double[] above, double[] left, double[] right, int count) {
        for (int i = 0; i < count; i++) {
            double before = left[i];
            double after = right[i];
            double share = own[i] / (before + after);
            above[i] += before * share;
            own[i] = after * share;
        }
    }

    /** N′ = j (N[i] / width[i] - N[i+1] / width[i+1]). */
    private static void differentiate(
            double[] own, double[] above, double[] left, double[] right, int count, double j) {
        for (int i = 0; i < count; i++) {
            double share = j * own[i] / (left[i] + right[i]);
            above[i] += share;
            own[i] = 0 - share;
        }
    }
}
