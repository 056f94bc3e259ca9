package bspline.fit.smoother;

import static bspline.fit.smoother.SeriesHypothesis.PRICE;
import static bspline.fit.smoother.WorkingBasis.DEGREE;
import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.KnotVector;
import bspline.fit.band.LogProduct;
import java.util.Arrays;

/**
 * Rows whose squares sum to about the integral of a squared {@link Roughness}, with time running from 0 to 1. Row j is
 * coefficient j of the m-th derivative, times the root of that coefficient's share of the domain. It touches
 * coefficients j to j + m. In a warped time the same coefficients are differenced on the warped knots.
 */
final class DerivativePenalty {
    /** The derivatives of the orthonormal polynomials of degree 2 and 3 on [0, 1], which set their prior's scale. */
    private static final double[] POLYNOMIAL_SCALE = {1, 1, 12 * Math.sqrt(5), 120 * Math.sqrt(7)};

    final int order;

    /** The rows, each of length 1, one after the other. */
    final double[] entries;

    /** The squared length that each row had. */
    final double[] squaredNorms;

    final double[] shares;

    /** What each row makes of a line that rises by 1. Empty if the penalty leaves a line free. */
    private final double[] ofLine;

    /** For each component, the rise of the line that was taken out. */
    private final double[] rises;

    /**
     * The part of -2 log likelihood that makes penalties comparable: the Jacobian from the coefficients to the rows and to
     * what they leave free, which is triangular, and the prior of that.
     */
    final double constant;

    // The derivative of Σ cⱼ Nⱼ, of degree d, has coefficients d (cⱼ₊₁ - cⱼ) / (uⱼ₊d₊₁ - uⱼ₊₁).
    DerivativePenalty(ScaledSeries series, KnotVector knots, Roughness roughness) {
        order = roughness.order();
        double[] u = knots.toArray();
        if (roughness.warped()) {
            Arrays.setAll(u, j -> series.warp.orElseThrow().at(u[j]));
        }
        double length = u[u.length - 1] - u[0];
        int n = knots.controlCount();
        double[][] rows = new double[order + 1][n];
        Arrays.fill(rows[0], 1);
        double logJacobian = 0;
        for (int k = 1; k <= order; k++) {
            logJacobian += Math.log(rows[k - 1][k - 1]);
            rows[k] = new double[(n - k) * (k + 1)];
            for (int j = 0; j < n - k; j++) {
                double factor = (WIDTH - k) * (length / (u[j + WIDTH] - u[j + k]));
                for (int i = 0; i < k; i++) {
                    rows[k][j * (k + 1) + i] -= factor * rows[k - 1][j * k + i];
                    rows[k][j * (k + 1) + i + 1] += factor * rows[k - 1][(j + 1) * k + i];
                }
            }
        }
        entries = rows[order];
        squaredNorms = new double[n - order];
        shares = new double[size()];
        ofLine = new double[roughness.leavesALineFree() ? 0 : size()];
        rises = new double[series.values.length];
        Arrays.setAll(rises, series::rise);
        LogProduct lastEntries = new LogProduct();
        for (int j = 0; j < size(); j++) {
            int at = j * (order + 1);
            shares[j] = (u[j + WIDTH] - u[j + order]) / length / (WIDTH - order);
            if (roughness.hasCycle()) {
                // Second differences at steps of h multiply a sine by -(2 sin(ωh / 2) / h)².
                double omega = 2 * Math.sin(Math.min(roughness.frequency() * shares[j] / 2, Math.PI)) / shares[j];
                for (int i = 0; i < order - 1; i++) {
                    entries[at + i + 1] += omega * omega * rows[order - 2][(j + 1) * (order - 1) + i];
                }
            }
            squaredNorms[j] = shares[j] * normalise(entries, at, order + 1);
            lastEntries.times(entries[at + order]);
            // The coefficients of the time itself are the Greville abscissae.
            double greville = 0;
            for (int i = 1; i <= order && ofLine.length > 0; i++) {
                greville += (knots.knot(j + i + DEGREE) - knots.knot(j + i)) / DEGREE / (series.end - series.start);
                ofLine[j] += entries[at + i] * greville;
            }
        }
        constant = prior(roughness, series) - 2 * (logJacobian + lastEntries.log());
    }

    /** Returns the price of what a penalty leaves free beyond a line, and of the search for a frequency. */
    private static double prior(Roughness roughness, ScaledSeries series) {
        int order = roughness.order();
        if (roughness.hasCycle()) {
            return 2 * (2 * order - 3) * Math.log(roughness.frequency()) + 2 * Math.log(series.size()) + 3 * PRICE;
        }
        double price = order == 1 ? PRICE : 0;
        for (int k = 2; k < order && !series.periodic; k++) {
            price += Math.log(2 * Math.PI * POLYNOMIAL_SCALE[k] * POLYNOMIAL_SCALE[k]);
        }
        return price;
    }

    /** Scales a row to length 1, and returns the square of the length that it had. */
    static double normalise(double[] entries, int at, int width) {
        double largest = 0;
        for (int k = at; k < at + width; k++) {
            largest = Math.abs(entries[k]) > largest ? Math.abs(entries[k]) : largest;
        }
        double squares = 0;
        for (int k = at; k < at + width; k++) {
            squares += (entries[k] / largest) * (entries[k] / largest);
        }
        double norm = largest * Math.sqrt(squares);
        for (int k = at; k < at + width; k++) {
            entries[k] /= norm;
        }
        return norm * norm;
    }

    int size() {
        return squaredNorms.length;
    }

    /** Returns about the tenth percentile of the spans, as a share of the domain. The rows at the ends have less. */
    double shortSpan() {
        double[] sorted = shares.clone();
        Arrays.sort(sorted);
        return sorted[Math.min(sorted.length / 10 + 2 * (DEGREE - order), sorted.length / 2)];
    }

    /** Returns what row j should give for a component, to make up for the line that was taken out. */
    double target(int component, int j) {
        return ofLine.length == 0 ? 0 : -rises[component] * ofLine[j];
    }

    /** Returns the square of each row times the coefficients, summed over the components, with their lines put back. */
    double[] squares(double[][] coefficients) {
        double[] squares = new double[size()];
        double[] rows = entries;
        int length = order + 1;
        for (int c = 0; c < coefficients.length; c++) {
            double[] x = coefficients[c];
            for (int j = 0, at = 0; j < squares.length; j++, at += length) {
                double sum = rows[at] * x[j] + rows[at + 1] * x[j + 1] - target(c, j);
                for (int k = 2; k < length; k++) {
                    sum += rows[at + k] * x[j + k];
                }
                squares[j] += sum * sum;
            }
        }
        return squares;
    }
}
