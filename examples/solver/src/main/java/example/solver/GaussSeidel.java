package example.solver;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import java.util.Arrays;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Solves diagonally dominant tridiagonal systems by sweeping until nothing changes. Its ranking beats the standard ones. */
@Component(property = "service.ranking:Integer=100")
public final class GaussSeidel implements LinearSolver {
    private static final int MAX_SWEEPS = 1000;

    @Override
    public String name() {
        return "gauss-seidel";
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.TRIDIAGONAL);
    }

    @Override
    public Solution solve(LinearSystem system) {
        return Solution.of(Arrays.stream(system.rightHandSides())
                .map(side -> solve(system.matrix().entries(), side))
                .toArray(double[][]::new));
    }

    /** Row i of the matrix is {@code a[3i]}, {@code a[3i + 1]} and {@code a[3i + 2]}. */
    private static double[] solve(double[] a, double[] b) {
        int n = b.length;
        double[] x = new double[n];
        boolean changed = true;
        for (int sweep = 0; sweep < MAX_SWEEPS && changed; sweep++) {
            changed = false;
            for (int i = 0; i < n; i++) {
                double neighbours = (i > 0 ? a[3 * i] * x[i - 1] : 0) + (i < n - 1 ? a[3 * i + 2] * x[i + 1] : 0);
                double next = (b[i] - neighbours) / a[3 * i + 1];
                if (!Double.isFinite(next)) {
                    throw new SingularSystemException(i, a[3 * i + 1]);
                }
                changed |= next != x[i];
                x[i] = next;
            }
        }
        return x;
    }
}
