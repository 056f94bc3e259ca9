package bspline.solvers.elimination;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;

/** Factors a positive definite band matrix as UᵀU, in O(n · width²). */
public final class CholeskyFactor {
    private CholeskyFactor() {}

    /** Solves a positive definite system, with the inverse's band if that is wanted. */
    public static Solution solve(LinearSystem system) {
        int w = system.matrix().width() / 2 + 1;
        double[] u = factor(system.matrix(), w);
        double[][] sides = PivotedElimination.copy(system.rightHandSides());
        for (double[] side : sides) {
            UpperBand.solveTransposed(u, w, side);
            UpperBand.solve(u, w, side);
        }
        Solution solution = Solution.of(sides);
        return system.wantsInverseBand() ? solution.withInverseBand(UpperBand.inverseBand(u, w)) : solution;
    }

    private static double[] factor(BandMatrix matrix, int w) {
        int n = matrix.rows();
        double[] a = matrix.entries();
        double[] u = new double[n * w];
        for (int i = 0; i < n; i++) {
            int row = i * w;
            System.arraycopy(a, i * matrix.width() + w - 1, u, row, w);
            for (int above = Math.min(w - 1, i); above > 0; above--) {
                int at = (i - above) * w + above;
                double factor = u[at];
                for (int k = 0; k < w - above; k++) {
                    u[row + k] -= factor * u[at + k];
                }
            }
            if (u[row] < 0) {
                throw new SingularSystemException(i, u[row]);
            }
            u[row] = Math.sqrt(Pivots.require(u[row], i));
            double reciprocal = 1 / u[row];
            for (int k = 1; k < w; k++) {
                u[row + k] *= reciprocal;
            }
        }
        return u;
    }
}
