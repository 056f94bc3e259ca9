package bspline.api;

import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void sortingIsStableAndCarriesWeightsAndLines() {
        Samples samples = Samples.of(new double[] {2, 1, 2, 0}, new double[] {10, 11, 12, 13})
                .withSource("a.csv", new int[] {5, 6, 7, 9})
                .withWeights(1, 2, 3, 4);
        assertEquals(DoubleBuffer.wrap(new double[] {0, 1, 2, 2}), samples.times());
        assertEquals(DoubleBuffer.wrap(new double[] {13, 11, 10, 12}), samples.values(0));
        assertArrayEquals(
                new double[] {4, 2, 1, 3},
                IntStream.range(0, 4).mapToDouble(samples::weight).toArray());
        assertEquals("a.csv line 9", samples.locate(0));
        assertTrue(samples.times().isReadOnly());
    }

    @Test
    void badNumbersCarryTheirIndexInTheInput() {
        double[] times = {3, 2, 1};
        assertEquals(
                1,
                assertRefused(
                                InvalidValueException.class,
                                () -> Samples.of(new double[] {0, Double.NaN, 1}, times),
                                "NaN")
                        .index());
        assertEquals(
                2,
                assertRefused(
                                InvalidValueException.class,
                                () -> Samples.of(times, new double[] {0, 1, Double.NEGATIVE_INFINITY}),
                                "-Infinity")
                        .index());
        assertEquals(
                0,
                assertRefused(
                                InvalidValueException.class,
                                () -> Samples.of(times, times).withWeights(-2, 1, 1),
                                "-2.0")
                        .index());
        assertRefused(
                InvalidValueException.class,
                () -> Samples.of(times, times).withWeights(0, 0, 0),
                "all weights are zero");
        assertRefused(InvalidValueException.class, () -> Samples.of(times, new double[2]), "2 values where 3");
        assertRefused(InvalidValueException.class, () -> Samples.of(new double[0], new double[0]), "no samples");
    }
}
