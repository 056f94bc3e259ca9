package bspline.api.internal;

import bspline.api.Curve;
import bspline.api.Motion;
import bspline.api.Nurbs;
import bspline.api.Rotation;
import bspline.api.Spline;
import java.util.Arrays;
import java.util.Optional;

/** Takes motions and their values apart. Any position comes first, and the quaternion is the last four columns. */
public final class MotionParts {
    private MotionParts() {}

    public static Rotation rotation(double[] value) {
        int q = value.length - 4;
        return Rotation.of(value[q], value[q + 1], value[q + 2], value[q + 3]);
    }

    /** For values as {@code [column][index]}. */
    public static Rotation rotation(double[][] columns, int index) {
        int q = columns.length - 4;
        return Rotation.of(columns[q][index], columns[q + 1][index], columns[q + 2][index], columns[q + 3][index]);
    }

    /** Returns a curve itself, or the position of a pose. A rotation has none, and that of kind se3 is no spline. */
    public static Optional<Nurbs> path(Spline spline) {
        if (!(spline instanceof Motion motion)) {
            return Optional.of((Nurbs) spline);
        }
        return motion.kind() == Motion.Kind.POSE
                ? Optional.of(Curve.wrap(motion.knots(), Arrays.copyOf(motion.controls(), 3))
                        .withNames(motion.names().subList(0, 3))
                        .withAxis(motion.axis()))
                : Optional.empty();
    }
}
