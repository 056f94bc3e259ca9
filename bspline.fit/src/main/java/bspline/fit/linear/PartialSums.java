package bspline.fit.linear;

import bspline.api.BandMatrix;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.basis.BasisFunctions;

/** The normal equations of consecutive samples, for the control points that those touch. Holds the upper band only. */
final class PartialSums {
    private static final int BLOCK = 2048;

    private final int degree;
    private final int first;
    private final double[] upper;
    private final double[] spanWeights;
    private final double[][] sides;

    PartialSums(int degree, int firstSpan, int endSpan, int dimension) {
        int controls = endSpan - firstSpan + degree;
        this.degree = degree;
        this.first = firstSpan - degree;
        this.upper = new double[controls * (degree + 1)];
        this.spanWeights = new double[endSpan - firstSpan];
        this.sides = new double[dimension][controls];
    }

    int firstSpan() {
        return first + degree;
    }

    int endSpan() {
        return firstSpan() + spanWeights.length;
    }

    /** Adds to the product of a span's functions j and k, for {@code j <= k}. */
    void addProduct(int span, int j, int k, double value) {
        upper[(span - degree - first + j) * (degree + 1) + k - j] += value;
    }

    void addSide(int span, int column, int j, double value) {
        sides[column][span - degree - first + j] += value;
    }

    void addWeight(int span, double weight) {
        spanWeights[span - degree - first] += weight;
    }

    /** Adds samples one design row at a time. */
    void addRows(BasisFunctions basis, KnotVector knots, Samples samples, int from, int to) {
        int w = degree + 1;
        for (int at = from; at < to; at += BLOCK) {
            double[] times = new double[Math.min(BLOCK, to - at)];
            samples.times().get(at, times);
            BandMatrix design = basis.design(knots, times, 0);
            double[] rows = design.entries();
            for (int i = 0; i < times.length; i++) {
                int local = design.firstColumn(i) - first;
                double weight = samples.weight(at + i);
                spanWeights[local] += weight;
                for (int j = 0; j < w; j++) {
                    double weighted = weight * rows[i * w + j];
                    for (int k = j; k < w; k++) {
                        upper[(local + j) * w + k - j] += weighted * rows[i * w + k];
                    }
                    for (int c = 0; c < sides.length; c++) {
                        sides[c][local + j] += weighted * samples.value(c, at + i);
                    }
                }
            }
        }
    }

    /** Adds these sums to those of the whole curve, wrapping around if that is periodic. */
    void addTo(double[] band, double[] support, double[][] allSides) {
        int n = support.length;
        int width = 2 * degree + 1;
        for (int j = 0; j < sides[0].length; j++) {
            int row = wrap(first + j, n);
            for (int k = 0; k <= degree && j + k < sides[0].length; k++) {
                double product = upper[j * (degree + 1) + k];
                band[row * width + degree + k] += product;
                if (k > 0) {
                    band[wrap(row + k, n) * width + degree - k] += product;
                }
            }
            for (int span = Math.max(0, j - degree); span <= Math.min(j, spanWeights.length - 1); span++) {
                support[row] += spanWeights[span];
            }
            for (int c = 0; c < sides.length; c++) {
                allSides[c][row] += sides[c][j];
            }
        }
    }

    private static int wrap(int index, int n) {
        return index < n ? index : index % n;
    }
}
