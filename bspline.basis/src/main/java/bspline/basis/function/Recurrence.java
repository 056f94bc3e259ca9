package bspline.basis.function;

import bspline.api.KnotVector;
import java.util.Arrays;

/** The Cox-de Boor recurrence for the functions alive on one span. Not thread-safe. */
final class Recurrence {
    private final KnotVector knots;
    private final int degree;

    /** Distances from the time to the k-th knot on its left and on its right. */
    private final double[] left;

    private final double[] right;

    Recurrence(KnotVector knots) {
        this.knots = knots;
        this.degree = knots.degree();
        this.left = new double[degree];
        this.right = new double[degree];
    }

    /**
     * Writes the degree + 1 derivatives at time {@code anchor + offset} to {@code out[at …]}. The sum is never formed,
     * so a point inside a short span far from zero keeps its digits.
     */
    void evaluate(int span, double anchor, double offset, int order, double[] out, int at) {
        if (order > degree) {
            Arrays.fill(out, at, at + degree + 1, 0);
            return;
        }
        for (int k = 0; k < degree; k++) {
            left[k] = (anchor - knots.knot(span - k)) + offset;
            right[k] = (knots.knot(span + 1 + k) - anchor) - offset;
        }
        out[at] = 1;
        for (int j = 1; j <= degree - order; j++) {
            double carried = 0;
            for (int k = 0; k < j; k++) {
                double share = out[at + k] / (right[k] + left[j - 1 - k]);
                out[at + k] = carried + right[k] * share;
                carried = left[j - 1 - k] * share;
            }
            out[at + j] = carried;
        }
        // The last steps differentiate instead: N' = j (N[i] / width[i] - N[i+1] / width[i+1]).
        for (int j = degree - order + 1; j <= degree; j++) {
            double carried = 0;
            for (int k = 0; k < j; k++) {
                double share = j * out[at + k] / (right[k] + left[j - 1 - k]);
                out[at + k] = carried - share;
                carried = share;
            }
            out[at + j] = carried;
        }
    }
}
