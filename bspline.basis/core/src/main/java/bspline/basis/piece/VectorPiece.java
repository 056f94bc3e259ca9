package bspline.basis.piece;

import bspline.api.InvalidValueException;

/** All columns of one span in Bernstein form, divided by a power of two that keeps their squares in range. */
public final class VectorPiece {
    private final double[][] columns;
    private final double scale;

    /** Extracts a span, measured from a point. */
    public VectorPiece(BezierExtractor extractor, int span, double[] origin) {
        columns = new double[origin.length][extractor.degree() + 1];
        double largest = 0;
        for (int c = 0; c < columns.length; c++) {
            extractor.extract(c, span, columns[c]);
            for (int k = 0; k < columns[c].length; k++) {
                columns[c][k] -= origin[c];
                largest = Math.max(largest, Math.abs(columns[c][k]));
            }
        }
        if (!Double.isFinite(largest)) {
            throw new InvalidValueException(
                    "the curve's speed or distance overflows; rescale the times or values", span, largest);
        }
        scale = Math.scalb(1.0, Math.getExponent(largest));
        for (double[] column : columns) {
            for (int k = 0; k < column.length; k++) {
                column[k] /= scale;
            }
        }
    }

    /** Returns the Euclidean norm at u. */
    public double norm(double u) {
        double squares = 0;
        for (double[] column : columns) {
            double value = Bernstein.value(column, u);
            squares += value * value;
        }
        return scale * Math.sqrt(squares);
    }

    /** Returns a number within a small factor of the largest norm. */
    public double size() {
        return scale;
    }

    /** Returns a lower bound of the norm: the distance to the box around the control points. */
    public double leastNorm() {
        double squares = 0;
        for (double[] column : columns) {
            double low = column[0];
            double high = column[0];
            for (double value : column) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            double gap = Math.max(0, Math.max(low, -high));
            squares += gap * gap;
        }
        return scale * Math.sqrt(squares);
    }

    /** Returns the places inside (0, 1) where the norm has an extremum: the sign changes of p · p′. */
    public double[] extrema() {
        int d = columns[0].length - 1;
        double[] product = new double[2 * d];
        for (double[] column : columns) {
            for (int j = 0; j < d; j++) {
                double slope = Bernstein.binomial(d - 1, j) * (column[j + 1] - column[j]);
                for (int k = 0; k <= d; k++) {
                    product[j + k] += slope * Bernstein.binomial(d, k) * column[k];
                }
            }
        }
        for (int k = 0; k < product.length; k++) {
            product[k] /= Bernstein.binomial(2 * d - 1, k);
        }
        return SignChanges.of(product);
    }
}
