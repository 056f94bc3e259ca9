package bspline.solvers.contract;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Structure;
import java.util.Arrays;
import java.util.Random;

/** A seeded, well-conditioned system of any structure, made from its solution. */
final class KnownSystem {
    private static final int SIDES = 3;

    private final Random random;
    private final LinearSystem system;
    private final double[][] solution;

    /** Makes a system of n unknowns with about {@code reach} diagonals on each side and entries near {@code scale}. */
    KnownSystem(Structure structure, int n, int reach, double scale) {
        random = new Random(31L * n + reach);
        BandMatrix matrix = switch (structure) {
            case TRIDIAGONAL, CYCLIC_TRIDIAGONAL -> dominant(n, 1, structure.isCyclic(), false);
            case POSITIVE_DEFINITE, CYCLIC_POSITIVE_DEFINITE -> dominant(n, reach, structure.isCyclic(), true);
            case BANDED, CYCLIC_BANDED -> withRowsSwapped(dominant(n, reach, structure.isCyclic(), false));
            case LEAST_SQUARES, CYCLIC_LEAST_SQUARES ->
                withRowsDoubled(dominant(n, reach, structure.isCyclic(), false));
        };
        double[] entries = matrix.entries();
        Arrays.setAll(entries, i -> entries[i] * scale);
        double[][] dense = matrix.toDense();
        double[][] sides = new double[SIDES][matrix.rows()];
        solution = new double[SIDES][];
        for (int c = 0; c < SIDES; c++) {
            solution[c] = random.doubles(n, -1, 1).toArray();
            for (int i = 0; i < dense.length; i++) {
                for (int j = 0; j < n; j++) {
                    sides[c][i] += dense[i][j] * solution[c][j];
                }
                // Opposite errors on the two copies of a row leave the least-squares solution where it is.
                sides[c][i] += !structure.isLeastSquares() ? 0 : i % 2 == 0 ? scale : -scale;
            }
        }
        system = LinearSystem.of(structure, matrix, sides);
    }

    LinearSystem system() {
        return system;
    }

    double[][] solution() {
        return solution;
    }

    private BandMatrix dominant(int n, int reach, boolean cyclic, boolean symmetric) {
        int width = 2 * reach + 1;
        double[] entries = new double[n * width];
        for (int i = 0; i < n; i++) {
            for (int k = -reach; k <= reach; k++) {
                if (cyclic || (i + k >= 0 && i + k < n)) {
                    entries[i * width + reach + k] = random.nextDouble(-1, 1);
                }
            }
            entries[i * width + reach] = width + random.nextDouble();
        }
        for (int i = 0; i < n && symmetric; i++) {
            for (int k = 1; k <= reach && (cyclic || i + k < n); k++) {
                entries[(i + k) % n * width + reach - k] = entries[i * width + reach + k];
            }
        }
        BandMatrix matrix = BandMatrix.square(reach, reach, entries);
        return cyclic ? matrix.cyclic(n) : matrix;
    }

    /** Swaps rows in pairs and zeroes the diagonal that results, so that a solver without pivoting fails. */
    private static BandMatrix withRowsSwapped(BandMatrix band) {
        int n = band.rows();
        int width = band.width() + 1;
        int[] first = new int[n];
        double[] entries = new double[n * width];
        for (int i = 0; i < n; i++) {
            int source = Math.min(i ^ 1, n - 1);
            first[i] = band.firstColumn(i & ~1);
            System.arraycopy(band.entries(), source * band.width(), entries, i * width + source % 2, band.width());
            if (source != i) {
                entries[i * width + i - first[i]] = 0;
            }
        }
        BandMatrix matrix = BandMatrix.ofRows(n, width, first, entries);
        return band.isCyclic() ? matrix.cyclic(n) : matrix;
    }

    private static BandMatrix withRowsDoubled(BandMatrix band) {
        int width = band.width();
        int[] first = new int[2 * band.rows()];
        double[] entries = new double[first.length * width];
        for (int i = 0; i < first.length; i++) {
            first[i] = band.firstColumn(i / 2);
            System.arraycopy(band.entries(), i / 2 * width, entries, i * width, width);
        }
        BandMatrix matrix = BandMatrix.ofRows(band.columns(), width, first, entries);
        return band.isCyclic() ? matrix.cyclic(band.columns()) : matrix;
    }
}
