package bspline.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class BandMatrixTest {
    private final BandMatrix stored =
            BandMatrix.square(1, 1, new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8}).cyclic(3);
    private final BandMatrix computed = BandMatrix.square(1, 1, 3, (from, to, entries) -> {
                for (int k = 3 * from; k < 3 * to; k++) {
                    entries[k - 3 * from] = k;
                }
            })
            .cyclic(3);

    @Test
    void storedAndComputedRowsReadAlike() {
        for (BandMatrix matrix : List.of(stored, computed)) {
            double[] block = {-1, -1, -1, -1};
            matrix.copyRows(1, 2, block);
            assertArrayEquals(new double[] {3, 4, 5, -1}, block);
            assertArrayEquals(new double[][] {{1, 2, 0}, {3, 4, 5}, {8, 6, 7}}, matrix.toDense());
            assertSame(matrix.entries(), matrix.entries());
            assertThrows(IndexOutOfBoundsException.class, () -> matrix.copyRows(2, 4, new double[6]));
        }
    }

    @Test
    void shapesThatDoNotAddUpAreRefused() {
        assertThrows(InvalidValueException.class, () -> BandMatrix.square(1, 1, new double[4]));
        assertThrows(InvalidValueException.class, () -> BandMatrix.square(-1, 1, new double[4]));
        assertThrows(InvalidValueException.class, () -> BandMatrix.square(1, 1, 0, (from, to, entries) -> {}));
        assertThrows(InvalidValueException.class, () -> BandMatrix.ofRows(2, 2, new int[1], new double[4]));
    }
}
