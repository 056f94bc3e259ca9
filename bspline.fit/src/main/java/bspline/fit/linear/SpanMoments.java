package bspline.fit.linear;

import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.basis.BasisMatrices;
import bspline.api.internal.Kernels;
import bspline.api.internal.ReadAhead;
import java.util.Arrays;

/**
 * Assembles span by span without evaluating a basis function.
 *
 * <p>With v ∈ [-1, 1] across the span and M its centred basis matrix, the span's share of the normal equations is
 * MᵀHM and Mᵀg, where H[r][s] = Σ w vʳ⁺ˢ and g[r] = Σ w vʳ y. So a sample costs a few multiplications for each power.
 */
final class SpanMoments {
    /** Above this degree the powers lose more digits than direct assembly does. */
    private static final int MAX_DEGREE = 7;

    private static final int BLOCK = 2048;

    private final Kernels kernels;
    private final KnotVector knots;
    private final Samples samples;
    private final int w;

    /** A block's times, each turned into its v as its span is reached. */
    private final double[] v;

    private final double[] terms;
    private final double[] timeMoments;
    private final double[][] valueMoments;
    private final double[] product;

    SpanMoments(Kernels kernels, KnotVector knots, Samples samples, int count) {
        this.kernels = kernels;
        this.knots = knots;
        this.samples = samples;
        this.w = knots.degree() + 1;
        this.v = new double[Math.min(BLOCK, count)];
        this.terms = new double[v.length];
        this.timeMoments = new double[Math.max(8, (2 * w + 2) / 4 * 4)];
        this.valueMoments = new double[samples.dimension()][(w + 3) / 4 * 4];
        this.product = new double[w];
    }

    /** The matrix products cost about as much for each span as 2 (degree + 1) design rows. */
    static boolean pays(int degree, int samples, int spans) {
        return degree <= MAX_DEGREE && samples / spans >= 2 * (degree + 1);
    }

    void addTo(PartialSums sums, BasisMatrices matrices, int from, int to) {
        double[] centred = matrices.centred(knots, sums.firstSpan(), sums.endSpan());
        int span = sums.firstSpan();
        for (int block = from; block < to; block += BLOCK) {
            int count = Math.min(BLOCK, to - block);
            ReadAhead.of(samples, block, block + count);
            samples.times().get(block, v, 0, count);
            for (int at = 0; at < count; ) {
                int next = span == sums.endSpan() - 1 ? count : firstNotBelow(knots.knot(span + 1), at, count);
                addRun(span, block, at, next);
                if (next < count) {
                    convert(sums, span++, centred);
                }
                at = next;
            }
        }
        convert(sums, span, centred);
    }

    private int firstNotBelow(double knot, int low, int high) {
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (v[middle] < knot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void addRun(int span, int block, int from, int to) {
        centre(v, from, to, knots.knot(span), 2 / (knots.knot(span + 1) - knots.knot(span)));
        if (w <= 4 && !samples.isWeighted()) {
            kernels.addCubicMoments(v, from, to, samples, block, terms, timeMoments, valueMoments);
            return;
        }
        for (int c = -1; c < valueMoments.length; c++) {
            for (int i = from; i < to; i++) {
                terms[i] = samples.weight(block + i) * (c < 0 ? 1 : samples.value(c, block + i));
            }
            addPowers(from, to, c < 0 ? timeMoments : valueMoments[c]);
        }
    }

    private static void centre(double[] times, int from, int to, double start, double scale) {
        for (int i = from; i < to; i++) {
            times[i] = (times[i] - start) * scale - 1;
        }
    }

    /** Adds Σ term · vʳ to each moment r, four at a time, and uses the terms up. */
    private void addPowers(int from, int to, double[] moments) {
        for (int r = 0; r < moments.length; r += 4) {
            kernels.addPowerSums(v, terms, from, to, moments, r);
            for (int i = from; i < to && r + 4 < moments.length; i++) {
                terms[i] *= (v[i] * v[i]) * (v[i] * v[i]);
            }
        }
    }

    /** Moves a span's moments into the sums, and clears them. */
    private void convert(PartialSums sums, int span, double[] m) {
        int at = (span - sums.firstSpan()) * w * w;
        sums.addWeight(span, timeMoments[0]);
        for (int k = 0; k < w && timeMoments[0] > 0; k++) {
            for (int r = 0; r < w; r++) {
                product[r] = dot(m, at + k, timeMoments, r);
            }
            for (int j = 0; j <= k; j++) {
                sums.addProduct(span, j, k, dot(m, at + j, product, 0));
            }
            for (int c = 0; c < valueMoments.length; c++) {
                sums.addSide(span, c, k, dot(m, at + k, valueMoments[c], 0));
            }
        }
        Arrays.fill(timeMoments, 0);
        for (double[] moments : valueMoments) {
            Arrays.fill(moments, 0);
        }
    }

    /** Multiplies the matrix column that starts at {@code column} by {@code vector[from …]}. */
    private double dot(double[] m, int column, double[] vector, int from) {
        if (w == 4) {
            // Setting up so short a loop costs more than its work.
            return (m[column] * vector[from] + m[column + 4] * vector[from + 1])
                    + (m[column + 8] * vector[from + 2] + m[column + 12] * vector[from + 3]);
        }
        double sum = 0;
        for (int r = 0; r < w; r++) {
            sum += m[column + r * w] * vector[from + r];
        }
        return sum;
    }
}
