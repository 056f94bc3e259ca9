package bspline.fit.smoother;

import bspline.fit.band.RestrictedLikelihood;
import java.util.Arrays;

/** The cells that hold more than one sample at a time, and how those samples scatter about that time's mean. Immutable. */
final class Replicates {
    /** Their likelihood with the same precision everywhere. */
    final RestrictedLikelihood flat;

    private final int[] cells;

    /** The number of values beyond the first at each time, and their squares. */
    private final int[] counts;

    private final double[] squares;
    private final double floor;

    Replicates(ScaledSeries series, SampleCells all) {
        int most = series.replicates.length == 0 ? 0 : all.size();
        int[] found = new int[most];
        counts = new int[most];
        squares = new double[most];
        int size = 0;
        for (int k = 0; k < most; k++) {
            for (int i = all.from(k); i < all.to(k); i++) {
                counts[size] += series.group.dimension() * series.replicates[i];
                squares[size] += series.scatter[i];
            }
            found[size] = k;
            size += counts[size] > 0 ? 1 : 0;
        }
        cells = Arrays.copyOf(found, size);
        floor = series.noiseFloor * series.noiseFloor;
        flat = likelihood(WeightProfile.FLAT);
    }

    /** Returns the sum of the weighted squares. */
    double squares() {
        return Sums.of(squares);
    }

    /** Returns their likelihood with this precision in each cell. */
    RestrictedLikelihood with(WeightProfile precision) {
        return precision.varies() ? likelihood(precision) : flat;
    }

    private RestrictedLikelihood likelihood(WeightProfile precision) {
        double sum = 0;
        double spare = 0;
        double logs = 0;
        for (int k = 0; k < cells.length; k++) {
            sum += precision.factor(cells[k]) * squares[k] + counts[k] * floor;
            spare += counts[k];
            logs -= counts[k] * precision.log(cells[k]);
        }
        return new RestrictedLikelihood(sum, spare, logs);
    }
}
