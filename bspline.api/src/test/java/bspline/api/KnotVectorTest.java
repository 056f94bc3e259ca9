package bspline.api;

import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.DoubleBuffer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class KnotVectorTest {
    @Test
    void aBufferGivesWhatRemainsAndIsNotUsedUp() {
        DoubleBuffer buffer = DoubleBuffer.wrap(new double[] {9, 0, 1, 3, -9}, 1, 3);
        assertArrayEquals(
                new double[] {0, 0, 1, 3, 3}, KnotVector.open(1, buffer).toArray());
        assertArrayEquals(
                new double[] {-2, 0, 1, 3, 4}, KnotVector.periodic(1, buffer).toArray());
    }

    @Test
    void openUniformKnotsRepeatBothEnds() {
        assertArrayEquals(
                new double[] {1, 1, 1, 2, 3, 4, 4, 4},
                KnotVector.openUniform(2, 5, 1, 4).toArray());
    }

    @Test
    void periodicKnotsRepeatTheirSpacingEvenWhenThePeriodIsShorterThanTheDegree() {
        KnotVector knots = KnotVector.periodic(3, 0, 1, 4);
        assertArrayEquals(new double[] {-7, -4, -3, 0, 1, 4, 5, 8, 9}, knots.toArray());
        assertEquals(2, knots.distinctControlCount());
        assertEquals(knots, KnotVector.of(3, knots.toArray()).asPeriodic());
    }

    @Test
    void timesWrapOnBothSides() {
        KnotVector knots = KnotVector.periodicUniform(1, 3, 1, 4);
        assertArrayEquals(
                new double[] {3.5, 1, 4, 1, 1.25},
                DoubleStream.of(-5.5, 1, 4, 7, 10.25).map(knots::wrap).toArray());
    }

    @Test
    void spansAreHalfOpenAndTheEndBelongsToTheLastNonEmptyOne() {
        KnotVector knots = KnotVector.of(2, -2, -1, 0, 1, 1, 3, 3, 4, 5);
        assertArrayEquals(
                new int[] {2, 2, 2, 4, 4},
                DoubleStream.of(-0.0, 0, Math.nextDown(1.0), 1, 3)
                        .mapToInt(knots::spanOf)
                        .toArray());
        assertRefused(OutsideDomainException.class, () -> knots.spanOf(3.0000001), "3.0000001", "0 to 3");
        assertRefused(OutsideDomainException.class, () -> knots.spanOf(Double.NaN), "NaN");
    }

    @Test
    void brokenRulesNameTheKnot() {
        var decreasing = assertRefused(
                InvalidValueException.class, () -> KnotVector.of(1, 0, 0, 2, 1.5, 3, 3), "decrease", "1.5");
        assertEquals(3, decreasing.index());
        assertEquals(1.5, decreasing.value());
        assertRefused(InvalidValueException.class, () -> KnotVector.open(1, 0, 1, 1, 1, 2), "1.0 appears more than 2");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(0, 0, Double.NaN, 1), "knot 1 is NaN");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(0, 0, Double.POSITIVE_INFINITY), "Infinity");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(0, -1e308, 1e308), "too far apart");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(0, 0, 1e-320), "too close");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(1, 0, 1, 1, 2), "domain is empty");
        assertRefused(InvalidValueException.class, () -> KnotVector.of(3, 0, 1, 2), "at least 8 knots");
        assertRefused(InvalidValueException.class, () -> KnotVector.open(26, 0, 1), "0 to 25", "26");
        assertRefused(InvalidValueException.class, () -> KnotVector.openUniform(3, 3, 0, 1), "needs 4", "got 3");
        assertRefused(
                InvalidValueException.class, () -> KnotVector.open(1, 0, 1, 2).asPeriodic(), "repeat after one period");
    }

    private static Object outcome(Supplier<KnotVector> make) {
        try {
            return make.get();
        } catch (InvalidValueException e) {
            return e.getMessage();
        }
    }

    @Test
    void samplesGiveTheKnotsAndRefusalsOfTheirTimes() {
        double[][] cases = {
            {0},
            {0, 1},
            {0, 1, 3, 7},
            {3, 0, 7, 1},
            {0, 1, 1, 2},
            {0, 1, 1, 1, 1, 1, 2},
            {0, 0, 1},
            {0, 1e-310, 1},
            {-1e308, 0, 1e308},
            {0, 1e308, 1.5e308},
            {0, 1e-300, 1},
            {-1, 0, 1e-300}
        };
        for (double[] times : cases) {
            Samples samples = Samples.of(times, times);
            for (int degree : new int[] {0, 1, 3, 26}) {
                assertEquals(
                        outcome(() -> KnotVector.open(degree, samples.times())),
                        outcome(() -> KnotVector.open(degree, samples)));
                assertEquals(
                        outcome(() -> KnotVector.periodic(degree, samples.times())),
                        outcome(() -> KnotVector.periodic(degree, samples)));
            }
        }
    }
}
