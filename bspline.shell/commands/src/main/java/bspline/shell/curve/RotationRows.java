package bspline.shell.curve;

import bspline.api.EulerOrder;
import bspline.api.Rotation;
import bspline.api.internal.MotionParts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the rotation at the end of a motion's row is printed, so that it follows on from the row before.
 *
 * @param euler the order of its angles, or none for a quaternion
 */
record RotationRows(@Nullable EulerOrder euler) {
    /** Rows that are further apart are no frames of one movement, and each has its principal angles. */
    private static final double FURTHEST = Math.PI / 2;

    /** Takes the names of a motion's values. */
    List<String> names(List<String> names) {
        if (euler == null) {
            return names;
        }
        String axes = euler.axes();
        String again = axes.charAt(0) == axes.charAt(2) ? "2" : "";
        return Stream.concat(
                        names.stream().limit(names.size() - 4L),
                        Stream.of("r" + axes.charAt(0), "r" + axes.charAt(1), "r" + axes.charAt(2) + again))
                .toList();
    }

    /** Returns the cells for a motion's values, which it may overwrite. Before the first row there are no cells. */
    double[] cells(double[] values, double[] before) {
        return euler == null ? withSign(values, before) : withAngles(euler, values, before);
    }

    /** Rows far apart, or on both sides of a seam, could otherwise differ in sign. */
    private static double[] withSign(double[] values, double[] before) {
        double dot = 0;
        for (int c = values.length - 4; c < before.length; c++) {
            dot += values[c] * before[c];
        }
        for (int c = values.length - 4; c < values.length && dot < 0; c++) {
            values[c] = -values[c];
        }
        return values;
    }

    private static double[] withAngles(EulerOrder order, double[] values, double[] before) {
        int q = values.length - 4;
        Rotation rotation = MotionParts.rotation(values);
        double[] last = Arrays.stream(before).skip(q).map(Math::toRadians).toArray();
        double[] angles = last.length > 0 && Rotation.ofEuler(order, last).angleTo(rotation) <= FURTHEST + 1e-9
                ? rotation.toEulerNear(order, last)
                : rotation.toEuler(order);
        double[] cells = Arrays.copyOf(values, q + 3);
        for (int k = 0; k < 3; k++) {
            cells[q + k] = Math.toDegrees(angles[k]);
        }
        return cells;
    }
}
