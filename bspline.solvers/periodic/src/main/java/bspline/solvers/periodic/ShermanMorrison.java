package bspline.solvers.periodic;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.Pivots;
import bspline.solvers.elimination.TwoWaySweep;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/**
 * Solves a diagonally dominant cyclic tridiagonal system in O(n).
 *
 * <p>With corners α (bottom left) and β (top right), A = T + u vᵀ for u = (γ, 0, …, α) and v = (1, 0, …, β / γ), where
 * T is tridiagonal. Then x = y - z (v·y) / (1 + v·z), with T y = b and T z = u. Taking γ = -A₀₀ avoids cancellation.
 */
@Component(property = {"name=" + ShermanMorrison.NAME, "service.ranking:Integer=" + ShermanMorrison.RANKING})
public final class ShermanMorrison implements LinearSolver {
    public static final String NAME = "cyclic";
    public static final int RANKING = 60;

    /** For a spline's system z halves at least with each row, so this far from the corners it has underflowed to zero. */
    private static final int REACH = 1200;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.CYCLIC_TRIDIAGONAL);
    }

    @Override
    public Solution solve(LinearSystem system) {
        double[] a = system.matrix().entries();
        int n = system.unknowns();
        if (n == 1) {
            double sum = a[0] + a[1] + a[2];
            return Solution.of(TwoWaySweep.solve(a, 1, sum, sum, system.rightHandSides()));
        }
        double alpha = a[3 * n - 1];
        double gamma = -Pivots.require(a[1], 0);
        double ratio = a[0] / gamma;
        TwoWaySweep sweep = new TwoWaySweep(a, n, a[1] - gamma, a[3 * n - 2] - alpha * ratio);
        double[] z = sweep.solveNearEnds(gamma, alpha, REACH);
        if (z == null) {
            z = new double[n];
            z[0] = gamma;
            z[n - 1] = alpha;
            sweep.solve(z, z);
        }
        double denominator = Pivots.require(1 + z[0] + ratio * z[z.length - 1], n - 1);
        double[][] solutions = new double[system.rightHandSides().length][n];
        for (int c = 0; c < solutions.length; c++) {
            double[] x = solutions[c];
            sweep.solve(system.rightHandSides()[c], x);
            double amount = (x[0] + ratio * x[n - 1]) / denominator;
            for (int i = 0; i < z.length; i++) {
                x[2 * i < z.length ? i : i + n - z.length] -= amount * z[i];
            }
        }
        return Solution.of(solutions);
    }
}
