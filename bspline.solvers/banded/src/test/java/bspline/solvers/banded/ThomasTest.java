package bspline.solvers.banded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Structure;
import bspline.solvers.contract.SolverContract;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThomasTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new Thomas();
    }

    /** Rows of very different scales, whose diagonal is so many times the sum of the other two entries. */
    private static double[] entries(int n, double dominance) {
        Random random = new Random(n);
        double[] entries = new double[3 * n];
        for (int i = 0; i < n; i++) {
            double scale = Math.pow(10, random.nextInt(-8, 9));
            double lower = random.nextDouble(0.45, 0.55);
            entries[3 * i] = i == 0 ? 0 : -scale * lower;
            entries[3 * i + 1] = scale * dominance;
            entries[3 * i + 2] = i == n - 1 ? 0 : scale * (lower - 1);
        }
        return entries;
    }

    private static double[] textbook(double[] entries, double[] side) {
        double[] ratios = new double[side.length];
        double[] x = new double[side.length];
        for (int i = 0; i < x.length; i++) {
            double pivot = entries[3 * i + 1] - (i == 0 ? 0 : entries[3 * i] * ratios[i - 1]);
            ratios[i] = entries[3 * i + 2] / pivot;
            x[i] = (side[i] - (i == 0 ? 0 : entries[3 * i] * x[i - 1])) / pivot;
        }
        for (int i = x.length - 2; i >= 0; i--) {
            x[i] -= ratios[i] * x[i + 1];
        }
        return x;
    }

    private double[][] solve(double[] entries, double[]... sides) {
        return solver().solve(LinearSystem.of(Structure.TRIDIAGONAL, BandMatrix.square(1, 1, entries), sides))
                .columns();
    }

    /** Blocks have 6,000 rows. At a dominance of 1.00001 no sweep forgets its start within one, and at 1.01 only some do. */
    @ParameterizedTest
    @CsvSource({
        "5999, 2",
        "6000, 2",
        "6001, 2",
        "6003, 2",
        "6004, 2",
        "6005, 2",
        "12000, 2",
        "12500, 2",
        "31007, 2",
        "31007, 1.01",
        "31007, 1.00001",
        "31007, 1e9"
    })
    void longSystemsAreSolvedAsByOneSweepInEachUnknown(int n, double dominance) {
        double[] entries = entries(n, dominance);
        Random random = new Random(1);
        double[][] sides = new double[3][n];
        Arrays.setAll(sides[0], i -> entries[3 * i + 1] * random.nextDouble());
        // The tails of a spike and of a step cross the edges of a block and of a quarter, far below the largest
        // unknown.
        sides[1][5990] = entries[3 * 5990 + 1];
        Arrays.setAll(sides[2], i -> entries[3 * i + 1] * (i < 1490 ? 1e100 : 1));
        double[][] found = solve(entries, sides);
        for (int c = 0; c < sides.length; c++) {
            double[] expected = textbook(entries, sides[c]);
            for (int i = 0; i < n; i++) {
                // Nothing cancels, so each unknown has a small relative error, which grows with the condition number.
                assertEquals(expected[i], found[c][i], expected[i] * 1e-13 * dominance / (dominance - 1) + 1e-290);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "9, 0",
        "9, 3",
        "9, 4",
        "9, 5",
        "9, 8",
        "10, 4",
        "10, 5",
        "10, 6",
        "12003, 0",
        "12003, 1499",
        "12003, 1500",
        "12003, 5999",
        "12003, 6000",
        "12003, 11999",
        "12003, 12002"
    })
    void aRowOfZerosOrOfNoNumbersIsNamedWhereverItIs(int n, int row) {
        for (double diagonal : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] entries = entries(n, 2);
            System.arraycopy(new double[] {0, diagonal, 0}, 0, entries, 3 * row, 3);
            assertEquals(
                    new SingularSystemException(row, diagonal).getMessage(),
                    assertThrows(SingularSystemException.class, () -> solve(entries, new double[n]))
                            .getMessage());
        }
    }
}
