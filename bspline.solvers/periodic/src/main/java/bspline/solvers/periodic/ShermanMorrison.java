package bspline.solvers.periodic;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.Pivots;
import bspline.solvers.elimination.Tridiagonal;
import java.util.Arrays;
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
        BandMatrix matrix = system.matrix();
        int n = system.unknowns();
        double[] first = rows(matrix, 0, 1);
        if (n == 1) {
            return Solution.of(Tridiagonal.solve(matrix, first[0], first[2], system.rightHandSides()));
        }
        double alpha = rows(matrix, n - 1, n)[2];
        double gamma = -Pivots.require(first[1], 0);
        double ratio = first[0] / gamma;
        double[] z = cornerResponse(n > 2 * REACH ? ends(matrix) : matrix, gamma, alpha, ratio);
        if (z.length < n && (z[REACH - 1] != 0 || z[REACH] != 0)) {
            z = cornerResponse(matrix, gamma, alpha, ratio);
        }
        double denominator = Pivots.require(1 + z[0] + ratio * z[z.length - 1], n - 1);
        double[][] solutions = Tridiagonal.solve(matrix, -gamma, -alpha * ratio, system.rightHandSides());
        for (double[] x : solutions) {
            double amount = (x[0] + ratio * x[n - 1]) / denominator;
            for (int i = 0; i < z.length; i++) {
                x[2 * i < z.length ? i : i + n - z.length] -= amount * z[i];
            }
        }
        return Solution.of(solutions);
    }

    private static double[] cornerResponse(BandMatrix matrix, double gamma, double alpha, double ratio) {
        double[] u = new double[matrix.rows()];
        u[0] = gamma;
        u[u.length - 1] = alpha;
        return Tridiagonal.solve(matrix, -gamma, -alpha * ratio, u)[0];
    }

    /** Returns the first and last rows, joined. Where z is zero at the joint, the rows between do not matter to it. */
    private static BandMatrix ends(BandMatrix matrix) {
        double[] entries = Arrays.copyOf(rows(matrix, 0, REACH), 6 * REACH);
        System.arraycopy(rows(matrix, matrix.rows() - REACH, matrix.rows()), 0, entries, 3 * REACH, 3 * REACH);
        return BandMatrix.square(1, 1, entries);
    }

    private static double[] rows(BandMatrix matrix, int from, int to) {
        double[] entries = new double[3 * (to - from)];
        matrix.copyRows(from, to, entries);
        return entries;
    }
}
