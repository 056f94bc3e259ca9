package bspline.api;

import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.DoubleBuffer;
import java.util.List;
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
                                "got -2;")
                        .index());
        assertRefused(
                InvalidValueException.class,
                () -> Samples.of(times, times).withWeights(0, 0, 0),
                "all weights are zero");
        assertRefused(InvalidValueException.class, () -> Samples.of(times, new double[2]), "2 values where 3");
        assertRefused(InvalidValueException.class, () -> Samples.of(new double[0], new double[0]), "no samples");
    }

    @Test
    void pointsRotationsAndPosesBecomeColumnsInOrderOfTime() {
        double[] times = {1, 0};
        Samples points = Samples.ofPoints(times, new double[][] {{1, 2, 3}, {4, 5, 6}});
        assertEquals(List.of(3, 6.0, 3.0), List.of(points.dimension(), points.value(2, 0), points.value(2, 1)));
        Rotation turn = Rotation.of(0, 0, 0.6, 0.8);
        Samples rotations = Samples.ofRotations(times, List.of(turn, Rotation.IDENTITY));
        assertEquals(List.of("qx", "qy", "qz", "qw"), rotations.names());
        assertEquals(0.6, rotations.value(2, 1));
        Samples poses = Samples.ofPoses(times, List.of(Pose.of(turn, 7, 8, 9), Pose.of(turn, 0, 0, 0)));
        assertEquals(List.of(9.0, 0.8), List.of(poses.value(2, 1), poses.value(6, 1)));
    }

    @Test
    void pointsMustMatchTheTimesAndEachOther() {
        double[] times = {0, 1, 2};
        assertRefused(
                InvalidValueException.class, () -> Samples.ofPoints(times, new double[2][3]), "2 points for 3 times");
        assertRefused(
                InvalidValueException.class,
                () -> Samples.ofPoints(times, new double[][] {{1}, {2}, {3, 4}}),
                "point 2 has 2");
        assertRefused(InvalidValueException.class, () -> Samples.ofRotations(new double[0], List.of()), "no samples");
    }

    @Test
    void aPointIsFoundInOrderOfTime() {
        Samples samples = Samples.of(new double[] {1, 0}, new double[] {10, 20}, new double[] {30, 40});
        assertArrayEquals(new double[] {20, 40}, samples.point(0));
    }

    @Test
    void aRepeatedTimeIsFoundInAnyOrderAndAfterFolding() {
        double[] rising = {0, 1, 2.5, 3};
        assertEquals(-1, Samples.of(rising, rising).firstRepeatedTime());
        assertEquals(-1, Samples.of(new double[] {0, 1e-310, 2, 1}, rising).firstRepeatedTime());
        assertEquals(3, Samples.of(new double[] {0, 1, 2, 2}, rising).firstRepeatedTime());
        assertEquals(2, Samples.of(new double[] {1, 0, 2, 1}, rising).firstRepeatedTime());
        assertEquals(3, Samples.of(rising, rising).folded(2).firstRepeatedTime());
    }
}
