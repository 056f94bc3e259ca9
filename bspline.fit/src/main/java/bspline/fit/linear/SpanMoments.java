package bspline.fit.linear;

import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.basis.BasisMatrices;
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

    private static final int BLOCK = 512;

    private final KnotVector knots;
    private final Samples samples;
    private final int w;
    private final double[] v;
    private final double[] weights;
    private final double[] terms;
    private final double[] timeMoments;
    private final double[][] valueMoments;
    private final double[] product;

    SpanMoments(KnotVector knots, Samples samples, int count) {
        this.knots = knots;
        this.samples = samples;
        this.w = knots.degree() + 1;
        this.v = new double[Math.min(BLOCK, count)];
        this.weights = new double[v.length];
        this.terms = new double[v.length];
        this.timeMoments = new double[(2 * w + 2) / 4 * 4];
        this.valueMoments = new double[samples.dimension()][(w + 3) / 4 * 4];
        this.product = new double[w];
        Arrays.fill(weights, 1);
    }

    /** The matrix products cost about as much for each span as 2 (degree + 1) design rows. */
    static boolean pays(int degree, int samples, int spans) {
        return degree <= MAX_DEGREE && samples / spans >= 2 * (degree + 1);
    }

    void addTo(PartialSums sums, BasisMatrices matrices, int from, int to) {
        double[] centred = matrices.centred(knots, sums.firstSpan(), sums.endSpan());
        int at = from;
        for (int span = sums.firstSpan(); span < sums.endSpan(); span++) {
            int next = span == sums.endSpan() - 1 ? to : samples.countBefore(knots.knot(span + 1));
            if (next > at) {
                sumPowers(span, at, next);
                convert(sums, span, centred, (span - sums.firstSpan()) * w * w);
                at = next;
            }
        }
    }

    private void sumPowers(int span, int from, int to) {
        Arrays.fill(timeMoments, 0);
        for (double[] moments : valueMoments) {
            Arrays.fill(moments, 0);
        }
        for (int at = from; at < to; at += BLOCK) {
            int count = Math.min(BLOCK, to - at);
            samples.times().get(at, v, 0, count);
            centre(v, count, knots.knot(span), 2 / (knots.knot(span + 1) - knots.knot(span)));
            for (int i = 0; i < count && samples.isWeighted(); i++) {
                weights[i] = samples.weight(at + i);
            }
            System.arraycopy(weights, 0, terms, 0, count);
            addPowers(count, timeMoments);
            for (int c = 0; c < valueMoments.length; c++) {
                samples.values(c).get(at, terms, 0, count);
                if (samples.isWeighted()) {
                    multiply(terms, weights, count);
                }
                addPowers(count, valueMoments[c]);
            }
        }
    }

    private static void centre(double[] times, int count, double start, double scale) {
        for (int i = 0; i < count; i++) {
            times[i] = (times[i] - start) * scale - 1;
        }
    }

    private static void multiply(double[] values, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            values[i] *= factors[i];
        }
    }

    /** Adds Σ term · vʳ to each moment r. Four at a time keep the sums in registers and their additions overlapped. */
    private void addPowers(int count, double[] moments) {
        for (int r = 0; r < moments.length; r += 4) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int i = 0; i < count; i++) {
                double x = v[i];
                double t0 = terms[i];
                double t1 = t0 * x;
                double t2 = t1 * x;
                double t3 = t2 * x;
                s0 += t0;
                s1 += t1;
                s2 += t2;
                s3 += t3;
                terms[i] = t3 * x;
            }
            moments[r] += s0;
            moments[r + 1] += s1;
            moments[r + 2] += s2;
            moments[r + 3] += s3;
        }
    }

    private void convert(PartialSums sums, int span, double[] m, int at) {
        sums.addWeight(span, timeMoments[0]);
        for (int k = 0; k < w; k++) {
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
    }

    /** Multiplies the matrix column that starts at {@code column} by {@code vector[from …]}. */
    private double dot(double[] m, int column, double[] vector, int from) {
        double sum = 0;
        for (int r = 0; r < w; r++) {
            sum += m[column + r * w] * vector[from + r];
        }
        return sum;
    }
}
