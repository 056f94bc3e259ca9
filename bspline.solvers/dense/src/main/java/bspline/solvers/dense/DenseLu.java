package bspline.solvers.dense;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import java.util.Arrays;
import java.util.Set;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/** Solves any square system with Hipparchus's LU decomposition, in O(n³) time and O(n²) memory. */
@Component(property = {"name=" + DenseLu.NAME, "service.ranking:Integer=" + DenseLu.RANKING})
public final class DenseLu implements LinearSolver {
    public static final String NAME = "dense-lu";
    public static final int RANKING = 10;

    private static final int MAX_UNKNOWNS = 5000;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(
                Structure.TRIDIAGONAL,
                Structure.POSITIVE_DEFINITE,
                Structure.BANDED,
                Structure.CYCLIC_TRIDIAGONAL,
                Structure.CYCLIC_BANDED,
                Structure.CYCLIC_POSITIVE_DEFINITE);
    }

    @Override
    public int maxUnknowns() {
        return MAX_UNKNOWNS;
    }

    @Override
    public Solution solve(LinearSystem system) {
        // Hipparchus lets a NaN pivot through.
        for (double entry : system.matrix().entries()) {
            if (!Double.isFinite(entry)) {
                throw new SingularSystemException(-1, entry);
            }
        }
        // Its default threshold is absolute, and would reject a sound matrix of small entries.
        DecompositionSolver lu = new LUDecomposition(
                        new Array2DRowRealMatrix(system.matrix().toDense(), false), Double.MIN_NORMAL)
                .getSolver();
        if (!lu.isNonSingular()) {
            throw new SingularSystemException(-1, 0);
        }
        Solution solution = Solution.of(Arrays.stream(system.rightHandSides())
                .map(side -> lu.solve(new ArrayRealVector(side)).toArray())
                .toArray(double[][]::new));
        return system.wantsInverseBand() ? solution.withInverseBand(band(lu.getInverse(), system.matrix())) : solution;
    }

    @Override
    public boolean givesInverseBand() {
        return true;
    }

    private static BandMatrix band(RealMatrix inverse, BandMatrix shape) {
        int n = shape.rows();
        int width = shape.width();
        double[] entries = new double[n * width];
        for (int i = 0; i < entries.length; i++) {
            int column = shape.firstColumn(i / width) + i % width;
            if (shape.isCyclic() || (column >= 0 && column < n)) {
                entries[i] = inverse.getEntry(i / width, Math.floorMod(column, n));
            }
        }
        return BandMatrix.square(width / 2, width / 2, entries);
    }
}
