package bspline.api;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.oracle.RandomData;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-12, 1e-8, 9e-4, 1.1e-3, 0.1, 2, Math.PI - 1e-5, Math.PI - 1e-13})
    void logUndoesExpNearZeroAndNearAHalfTurn(double angle) {
        double[] twist = {1, -2, 0.5, 0.6 * angle, 0, -0.8 * angle};
        double[] back = Pose.exp(twist).log();
        assertArrayEquals(Arrays.copyOf(twist, 3), Arrays.copyOf(back, 3), 2e-15);
        assertArrayEquals(Arrays.copyOfRange(twist, 3, 6), Arrays.copyOfRange(back, 3, 6), 1e-15 * angle);
    }

    @Test
    void aQuarterTurnIsHamiltons() {
        Rotation aboutZ = Rotation.exp(0, 0, Math.PI / 2);
        assertClose(new double[] {0, 1, 0}, aboutZ.apply(1, 0, 0), 1e-15);
        assertClose(
                new double[] {0.5, 0.5, 0.5, 0.5},
                aboutZ.times(Rotation.exp(Math.PI / 2, 0, 0)).toQuaternion(),
                1e-15);
        assertClose(
                new double[] {1, 1, 0},
                Pose.exp(Math.PI / 2, 0, 0, 0, 0, Math.PI / 2).position(),
                1e-15);
    }

    @Test
    void oppositeQuaternionsAreOneRotationEvenAtAHalfTurn() {
        assertEquals(Rotation.of(0, 0.6, 0.8, 0), Rotation.of(0, -0.6, -0.8, 0));
        assertEquals(
                Rotation.of(0, 0.6, 0.8, 0).hashCode(),
                Rotation.of(0, -0.6, -0.8, 0).hashCode());
        assertArrayEquals(
                Rotation.of(0, 0.6, 0.8, 0).log(), Rotation.of(0, -0.6, -0.8, 0).log(), 0);
    }

    @Property(tries = 100, seed = "1")
    void matricesRoundTrip(@ForAll long seed) {
        Rotation rotation = Rotation.exp(new RandomData(seed).between(-3, 3, 3));
        assertEquals(0, rotation.angleTo(Rotation.ofMatrix(rotation.toMatrix())), 2e-15);
    }

    @Test
    void onlyNearlyUnitInputIsNormalised() {
        assertEquals(Rotation.IDENTITY, Rotation.of(0, 0, 0, 1.01));
        assertRefused(InvalidValueException.class, () -> Rotation.of(0, 0, 0, 0), "length 0");
        assertRefused(InvalidValueException.class, () -> Rotation.of(0, 2, 0, 0), "length 2");
        assertRefused(
                InvalidValueException.class,
                () -> Rotation.ofMatrix(1, 0, 0, 0, 1, 0, 0, 0, -1),
                "not a rotation matrix");
    }
}
