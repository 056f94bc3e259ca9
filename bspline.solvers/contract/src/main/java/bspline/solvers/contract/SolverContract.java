package bspline.solvers.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every {@link LinearSolver} must do, for each structure that it claims. Extend it and supply the solver. */
public abstract class SolverContract {
    // The test matrices have condition numbers below about 1e4.
    private static final double TOLERANCE = 1e-10;
    private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 33, 120};

    /** For subclasses. */
    protected SolverContract() {}

    /** Returns the solver under test. */
    protected abstract LinearSolver solver();

    @Test
    final void describesItself() {
        assertTrue(
                solver().name().matches("\\S+") && !solver().name().equals(SolverSelector.AUTO),
                "a name is one word, and not auto");
        assertFalse(solver().structures().isEmpty(), "a solver takes at least one structure");
    }

    @TestFactory
    final Stream<DynamicTest> solvesEverySizeAndWidthForManyRightHandSides() {
        return forEachStructure(structure -> {
            for (int n : SIZES) {
                for (int reach = 0; reach <= 5 && n <= solver().maxUnknowns(); reach++) {
                    assertSolves(new KnownSystem(structure, n, reach, 1));
                }
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> doesNotDependOnTheScale() {
        return forEachStructure(structure -> {
            assertSolves(new KnownSystem(structure, 12, 2, 1e-100));
            assertSolves(new KnownSystem(structure, 12, 2, 1e100));
        });
    }

    @TestFactory
    final Stream<DynamicTest> leavesTheSystemUnchanged() {
        return forEachStructure(structure -> {
            LinearSystem system = new KnownSystem(structure, 12, 2, 1).system();
            LinearSystem twin = new KnownSystem(structure, 12, 2, 1).system();
            for (double[] column : solver().solve(system).columns()) {
                Arrays.fill(column, 0);
            }
            assertArrayEquals(twin.matrix().entries(), system.matrix().entries());
            assertArrayEquals(twin.rightHandSides(), system.rightHandSides());
        });
    }

    @TestFactory
    final Stream<DynamicTest> reportsAZeroOrNaNMatrixAsSingular() {
        return forEachStructure(structure -> {
            for (double scale : new double[] {0, Double.NaN}) {
                LinearSystem system = new KnownSystem(structure, 12, 2, scale).system();
                assertThrows(SingularSystemException.class, () -> solver().solve(system));
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> servesManyThreadsAtOnce() {
        return forEachStructure(structure -> {
            LinearSolver shared = solver();
            IntStream.range(0, 200)
                    .parallel()
                    .forEach(i -> assertSolves(shared, new KnownSystem(structure, 20 + i % 40, 2, 1)));
        });
    }

    @Test
    final void givesTheInverseBandIfItSaysSo() {
        for (Structure structure : solver().structures()) {
            boolean symmetric =
                    structure == Structure.POSITIVE_DEFINITE || structure == Structure.CYCLIC_POSITIVE_DEFINITE;
            if (solver().givesInverseBand() && (symmetric || structure.isLeastSquares())) {
                for (int n : new int[] {1, 2, 5, 8, 23}) {
                    assertInverseBand(new KnownSystem(structure, n, 2, 1).system());
                }
            }
        }
    }

    /** With X the solutions for every unit vector, the inverse is X, or XᵀX for least squares. */
    private void assertInverseBand(LinearSystem system) {
        int n = system.unknowns();
        double[][] units = new double[system.matrix().rows()][system.matrix().rows()];
        for (int i = 0; i < units.length; i++) {
            units[i][i] = 1;
        }
        Solution solution = solver().solve(LinearSystem.of(system.structure(), system.matrix(), units)
                .withInverseBand());
        double[][] x = solution.columns();
        BandMatrix band = solution.inverseBand().orElseThrow();
        for (int at = 0; at < band.entries().length; at++) {
            int i = at / band.width();
            int column = band.firstColumn(i) + at % band.width();
            int j = Math.floorMod(column, n);
            double entry = system.structure().isLeastSquares()
                    ? Arrays.stream(x).mapToDouble(row -> row[i] * row[j]).sum()
                    : x[i][j];
            assertEquals(column == j || system.structure().isCyclic() ? entry : 0, band.entries()[at], TOLERANCE);
        }
    }

    private void assertSolves(KnownSystem known) {
        assertSolves(solver(), known);
    }

    private static void assertSolves(LinearSolver solver, KnownSystem known) {
        double[][] found = solver.solve(known.system()).columns();
        assertEquals(known.solution().length, found.length);
        for (int c = 0; c < found.length; c++) {
            assertArrayEquals(
                    known.solution()[c],
                    found[c],
                    TOLERANCE,
                    known.system().matrix().toString());
        }
    }

    private Stream<DynamicTest> forEachStructure(Consumer<Structure> check) {
        return solver().structures().stream()
                .sorted()
                .map(structure -> DynamicTest.dynamicTest(structure.label(), () -> check.accept(structure)));
    }
}
