package bspline.fit.band;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.oracle.ExactAlgebra;
import bspline.oracle.RandomData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The factor and the blocks of its inverse, against dense and exact algebra, on both sides of the written-out width. */
class GivensBandTest {
    private static final int UNKNOWNS = 16;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(int first, double[] entries, double weight, double[] targets) {
        int end() {
            return first + entries.length;
        }

        double[] dense() {
            double[] dense = new double[UNKNOWNS];
            System.arraycopy(entries, 0, dense, first, entries.length);
            return dense;
        }
    }

    /** Two rows start at each unknown. Most are short, so that the blocks grow and shrink. */
    private static List<Row> rows(RandomData random, int width, int sides, double decades) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 2 * UNKNOWNS; i++) {
            int length = Math.min(i % 9 == 2 ? width : 1 + random.below(Math.min(width, 6)), UNKNOWNS - i / 2);
            double[] entries = random.gaussians(length);
            entries[0] += Math.copySign(2, entries[0]);
            rows.add(new Row(i / 2, entries, Math.pow(10, random.between(-decades, decades)), random.gaussians(sides)));
        }
        return rows;
    }

    private static GivensBand reduced(GivensBand band, List<Row> rows) {
        for (Row row : rows) {
            // What lies around a row in its array must not count.
            double[] padded = new double[row.entries.length + 9];
            Arrays.fill(padded, Double.NaN);
            System.arraycopy(row.entries, 0, padded, 2, row.entries.length);
            band.add(row.first, padded, 2, row.entries.length, row.weight, row.targets.clone());
        }
        return band;
    }

    private static double[] exactly(List<Row> rows, double[] targets) {
        return ExactAlgebra.leastSquares(
                rows.stream().map(Row::dense).toArray(double[][]::new),
                targets,
                rows.stream().mapToDouble(Row::weight).toArray());
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[][] normalMatrix(List<Row> rows) {
        double[][] normal = new double[UNKNOWNS][UNKNOWNS];
        for (Row row : rows) {
            double[] x = row.dense();
            for (int i = 0; i < UNKNOWNS * UNKNOWNS; i++) {
                normal[i / UNKNOWNS][i % UNKNOWNS] += row.weight * x[i / UNKNOWNS] * x[i % UNKNOWNS];
            }
        }
        return normal;
    }

    @Property(tries = 30, seed = "1")
    void solvesRowsWhoseWeightsDifferByTwentyDecades(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int width,
            @ForAll @IntRange(min = 1, max = 3) int sides,
            @ForAll boolean byLastColumn) {
        List<Row> rows = rows(new RandomData(seed), width, sides, 10);
        rows.sort(Comparator.comparingInt(byLastColumn ? Row::end : Row::first));
        double[][] solution =
                reduced(new GivensBand(UNKNOWNS, width, sides), rows).solution();
        for (int c = 0; c < sides; c++) {
            int side = c;
            // Normal equations would keep no digit.
            assertClose(
                    exactly(
                            rows,
                            rows.stream().mapToDouble(row -> row.targets[side]).toArray()),
                    solution[c],
                    1e-9);
        }
    }

    @Property(tries = 30, seed = "2")
    void theSquaresAndTheDeterminantAreThoseOfTheNormalEquations(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int width) {
        List<Row> rows = rows(new RandomData(seed), width, 2, 1);
        GivensBand band = reduced(new GivensBand(UNKNOWNS, width, 2), rows);
        double[][] solution = band.solution();
        double squares = 0;
        for (Row row : rows) {
            for (int c = 0; c < 2; c++) {
                squares += row.weight * Math.pow(row.targets[c] - dot(row.dense(), solution[c]), 2);
            }
        }
        double[][] a = normalMatrix(rows);
        double logDeterminant = 0;
        for (int k = 0; k < UNKNOWNS; k++) {
            logDeterminant += Math.log(a[k][k]);
            for (int i = k + 1; i < UNKNOWNS; i++) {
                for (int j = k + 1; j < UNKNOWNS; j++) {
                    a[i][j] -= a[i][k] * a[k][j] / a[k][k];
                }
            }
        }
        // The conditions are below 10⁴.
        assertEquals(squares, band.residualSquares(), 1e-11 * squares);
        assertEquals(logDeterminant, band.logDeterminant(), 1e-10);
    }

    @Property(tries = 20, seed = "3")
    void theSlidingBlockIsThatOfTheDenseInverse(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int width, @ForAll boolean byLastColumn) {
        List<Row> rows = rows(new RandomData(seed), width, 1, 1);
        rows.sort(Comparator.comparingInt(byLastColumn ? Row::end : Row::first));
        double[][] normal = normalMatrix(rows);
        double[][] inverse = new double[UNKNOWNS][];
        Arrays.setAll(inverse, i -> ExactAlgebra.solve(normal, new Row(i, new double[] {1}, 1, new double[0]).dense()));
        InverseBlock block = new InverseBlock(reduced(new GivensBand(UNKNOWNS, width, 1), rows));
        for (int i = UNKNOWNS - 1; i >= 0; i--) {
            block.slide();
            double[] firstRow = new double[6];
            block.addFirstRow(1, firstRow, 0);
            assertArrayEquals(Arrays.copyOfRange(inverse[i], i, i + 6), firstRow, 1e-10 * inverse[i][i]);
            for (Row row : rows) {
                if (row.first == i) {
                    double[] x = row.dense();
                    double variance = dot(
                            x,
                            Arrays.stream(inverse).mapToDouble(z -> dot(z, x)).toArray());
                    assertEquals(variance, block.variance(row.entries, 0, row.entries.length), 1e-10 * variance);
                }
            }
        }
    }

    @Test
    void aClearedBandKeepsNothingOfItsLastProblem() {
        RandomData random = new RandomData(4);
        GivensBand used = new GivensBand(UNKNOWNS, 1, 1);
        for (int width : new int[] {12, 4, 8, 7}) {
            List<Row> rows = rows(random, width, 1, 3);
            used.clear(width);
            GivensBand fresh = reduced(new GivensBand(UNKNOWNS, width, 1), rows);

            assertArrayEquals(fresh.solution(), reduced(used, rows).solution());
            assertEquals(fresh.residualSquares(), used.residualSquares());
            assertArrayEquals(variances(fresh), variances(used));
        }
    }

    private static double[] variances(GivensBand band) {
        InverseBlock block = new InverseBlock(band);
        double[] variances = new double[UNKNOWNS];
        for (int i = 0; i < UNKNOWNS; i++) {
            block.slide();
            variances[i] = block.variance(new double[] {1}, 0, 1);
        }
        return variances;
    }

    @Test
    void anUnknownThatNoRowDeterminesHasNoPivot() {
        GivensBand band = new GivensBand(2, 2, 1);
        band.add(0, new double[] {2, 1}, 0, 2, 1, new double[] {6});
        band.add(1, new double[] {1}, 0, 1, 0, new double[] {5});

        assertEquals(4, band.pivot(0), 1e-15);
        assertEquals(0, band.pivot(1));
        assertEquals(Double.NEGATIVE_INFINITY, band.logDeterminant());
    }
}
