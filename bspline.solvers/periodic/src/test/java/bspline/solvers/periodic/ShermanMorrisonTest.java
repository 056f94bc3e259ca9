package bspline.solvers.periodic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Structure;
import bspline.solvers.contract.SolverContract;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShermanMorrisonTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new ShermanMorrison();
    }

    /** With a diagonal of 4 the corners' effect dies away within the reach, and with 2.0001 it does not. */
    @ParameterizedTest
    @CsvSource({"2400, 4", "2401, 4", "2402, 4", "9001, 4", "9001, 2.0001"})
    void longRingsAreSolvedWhetherOrNotTheCornersReachFar(int n, double diagonal) {
        Random random = new Random(n);
        double[] x = random.doubles(n).toArray();
        double[] entries = new double[3 * n];
        double[] side = new double[n];
        for (int i = 0; i < n; i++) {
            double below = -1 + 0.001 * random.nextDouble();
            System.arraycopy(new double[] {below, diagonal, -2 - below}, 0, entries, 3 * i, 3);
            side[i] = below * x[(i + n - 1) % n] + diagonal * x[i] + (-2 - below) * x[(i + 1) % n];
        }
        LinearSystem system = LinearSystem.of(
                Structure.CYCLIC_TRIDIAGONAL, BandMatrix.square(1, 1, entries).cyclic(n), side);
        // The condition number is about 4 / (diagonal - 2).
        assertArrayEquals(x, solver().solve(system).columns()[0], 4e-15 / (diagonal - 2));
    }
}
