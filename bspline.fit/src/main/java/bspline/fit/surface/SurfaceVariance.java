package bspline.fit.surface;

import bspline.api.BandMatrix;
import bspline.api.basis.BasisFunctions;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The variance bᵀZb of a smoothed surface, where b is a row of the design matrix and Z the inverse of the penalised system. */
final class SurfaceVariance {
    private static final int BLOCK = 2048;

    private SurfaceVariance() {}

    /** Returns it at each of the points, which are given as {@code [axis][sample]}, over that of a sample of weight 1. */
    static IntToDoubleFunction at(
            BasisFunctions basis, SmoothnessSearch.Choice choice, int column, double[][] points, double meanWeight) {
        ControlLattice lattice = choice.sums().lattice();
        BandMatrix inverse = choice.columns().get(column).inverseBand();
        double[] band = inverse.entries();
        int size =
                lattice.knots().stream().mapToInt(knots -> knots.degree() + 1).reduce(1, Math::multiplyExact);
        double[] row = new double[size];
        int[] unknowns = new int[size];
        double[] variances = new double[points[0].length];
        BandMatrix[] designs = new BandMatrix[points.length];
        for (int i = 0; i < variances.length; i++) {
            int from = i;
            if (i % BLOCK == 0) {
                Arrays.setAll(
                        designs,
                        a -> basis.design(
                                lattice.knots().get(a),
                                Arrays.copyOfRange(points[a], from, Math.min(from + BLOCK, variances.length)),
                                0));
            }
            TensorSums.writeRow(designs, i % BLOCK, row);
            unknowns[0] = 0;
            for (int a = 0, filled = 1; a < designs.length; filled *= designs[a++].width()) {
                for (int k = designs[a].width() - 1; k >= 0; k--) {
                    int own = lattice.row(a, designs[a].firstColumn(i % BLOCK) + k);
                    for (int j = 0; j < filled; j++) {
                        unknowns[k * filled + j] = unknowns[j] + own;
                    }
                }
            }
            for (int p = 0; p < size; p++) {
                int at = unknowns[p] * inverse.width() + lattice.reach() - unknowns[p];
                double sum = 0;
                for (int q = 0; q < size; q++) {
                    sum += band[at + unknowns[q]] * row[q];
                }
                variances[i] += row[p] * sum;
            }
        }
        return i -> variances[i] / meanWeight;
    }
}
