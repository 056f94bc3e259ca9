package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.BandMatrix;
import bspline.api.basis.BasisFunctions;
import bspline.fit.band.LogProduct;
import java.util.Arrays;

/**
 * The equations of measured slopes: rows of the basis's first derivative, scaled by their weights' roots. Where the values are
 * pooled into cells, the slopes of one span give one row, the mean of theirs.
 */
final class SlopeRows {
    final int[] first;
    final double[] entries;
    final double[] targets;
    final double totalWeight;

    /** Each row's first slope, and the one after its last. */
    private final int[] from;

    private final int[] to;
    private final double logWeights;

    private SlopeRows(BasisFunctions functions, ScaledSeries series, WorkingBasis basis, int[] from, int[] to) {
        this.from = from;
        this.to = to;
        ScaledSlopes slopes = series.measured;
        first = new int[from.length];
        entries = new double[from.length * WIDTH];
        targets = new double[from.length];
        BandMatrix design = from.length == 0
                ? BandMatrix.square(0, 0, new double[1])
                : functions.design(basis.knots(), slopes.times(), 1);
        double[] rows = design.entries();
        LogProduct product = new LogProduct();
        for (int k = 0; k < from.length; k++) {
            first[k] = design.firstColumn(from[k]);
            double weight = Arrays.stream(slopes.weights(), from[k], to[k]).sum();
            for (int i = from[k]; i < to[k]; i++) {
                double share = slopes.weights()[i] / Math.sqrt(weight);
                targets[k] += share * slopes.values()[i];
                for (int j = 0; j < WIDTH; j++) {
                    entries[k * WIDTH + j] += share * (series.end - series.start) * rows[i * WIDTH + j];
                }
            }
            product.times(weight);
        }
        logWeights = product.log();
        totalWeight = Arrays.stream(slopes.weights()).sum();
    }

    /** Leaves out the slopes between cells that do not follow each other, as those of two windows do not. */
    static SlopeRows of(BasisFunctions functions, ScaledSeries series, SampleCells cells, WorkingBasis basis) {
        double[] times = series.measured.times();
        int[] from = new int[times.length];
        int[] to = new int[times.length];
        int count = 0;
        for (int i = 0, k = 0, span = -1; i < times.length; i++) {
            while (k + 1 < cells.size() && series.times[cells.from(k + 1)] <= times[i]) {
                k++;
            }
            if (times[i] <= series.times[cells.to(k) - 1] || cells.isFollowed(k)) {
                int own = basis.knots().spanOf(times[i]);
                if (own != span || cells.samples(k) == 1) {
                    from[count++] = i;
                }
                to[count - 1] = i + 1;
                span = own;
            }
        }
        return new SlopeRows(functions, series, basis, Arrays.copyOf(from, count), Arrays.copyOf(to, count));
    }

    /** Returns the same equations in a basis whose knots are among those of this one's. */
    SlopeRows in(BasisFunctions functions, ScaledSeries series, WorkingBasis coarser) {
        return new SlopeRows(functions, series, coarser, from, to);
    }

    int size() {
        return first.length;
    }

    /** Returns the sum of the logarithms of the rows' weights. */
    double logWeights() {
        return logWeights;
    }

    /** Returns the weighted sum of the squared residuals. */
    double squares(double[] coefficients) {
        double squares = 0;
        for (int k = 0; k < size(); k++) {
            double residual = targets[k] - WorkingBasis.dot(entries, k * WIDTH, coefficients, first[k]);
            squares += residual * residual;
        }
        return squares;
    }
}
