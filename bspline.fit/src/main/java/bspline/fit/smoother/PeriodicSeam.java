package bspline.fit.smoother;

import bspline.api.BandMatrix;
import bspline.fit.band.GivensBand;
import java.util.ArrayList;
import java.util.List;

/**
 * Closes an open solution: conditions it on the value and the derivatives below the penalty's order being equal at both
 * ends. Each condition costs two substitutions, and the band stays as it is.
 */
final class PeriodicSeam {
    /** The covariance of the coefficients falls by x xᵀ for each of these. */
    final List<double[]> directions = new ArrayList<>();

    /** What the conditions add to the sum of squares, and to the logarithm of the determinant. */
    double residualSquares;

    double logDeterminant;

    // With Z = (UᵀDU)⁻¹ and a condition aᵀc = 0, put g = U⁻ᵀa, made orthonormal to the earlier ones in the product
    // Σ gᵢ hᵢ / Dᵢ. Then x = U⁻¹D⁻¹g, and c moves by -x aᵀc / |g|.
    /** Moves the coefficients, unless the series is open. */
    PeriodicSeam(Observations data, int order, GivensBand factor, double[][] coefficients) {
        List<double[]> earlier = new ArrayList<>();
        for (int k = 0; k < order && data.series.periodic; k++) {
            double[] jump = jump(data, k);
            double[] g = jump.clone();
            factor.solveTransposed(g);
            for (double[] other : earlier) {
                addTo(g, -product(g, other, factor), other);
            }
            double norm = Math.sqrt(product(g, g, factor));
            double[] x = new double[g.length];
            for (int i = 0; i < g.length; i++) {
                g[i] /= norm;
                x[i] = g[i] / factor.pivot(i);
            }
            factor.solve(x);
            for (double[] column : coefficients) {
                double miss = 0;
                for (int i = 0; i < column.length; i++) {
                    miss += jump[i] * column[i] / norm;
                }
                addTo(column, -miss, x);
                residualSquares += miss * miss;
            }
            logDeterminant += 2 * Math.log(norm);
            earlier.add(g);
            directions.add(x);
        }
    }

    /** Returns the row of a derivative at the end less that at the start, with time running from 0 to 1. */
    private static double[] jump(Observations data, int order) {
        ScaledSeries series = data.series;
        double[] row = new double[data.basis.size()];
        for (int sign = -1; sign <= 1; sign += 2) {
            BandMatrix end = data.derivativeRow(sign < 0 ? series.start : series.end, order);
            for (int j = 0; j < end.width(); j++) {
                row[end.firstColumn(0) + j] += sign * end.entries()[j] * Math.pow(series.end - series.start, order);
            }
        }
        return row;
    }

    private static double product(double[] g, double[] h, GivensBand factor) {
        double sum = 0;
        for (int i = 0; i < g.length; i++) {
            sum += g[i] * h[i] / factor.pivot(i);
        }
        return sum;
    }

    private static void addTo(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    /** Returns by how much closing lowers the variance of a row. */
    double variance(int first, double[] row, int from, int length) {
        double squares = 0;
        for (int d = 0; d < directions.size(); d++) {
            double[] x = directions.get(d);
            double sum = 0;
            for (int j = 0; j < length; j++) {
                sum += row[from + j] * x[first + j];
            }
            squares += sum * sum;
        }
        return squares;
    }
}
