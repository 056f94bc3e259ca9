package bspline.basis.calculus;

import bspline.api.InvalidValueException;
import bspline.api.Nurbs;
import java.util.Arrays;

/** Checks what a caller gives beside a curve. */
public final class CurveArguments {
    private CurveArguments() {}

    public static void requirePoint(Nurbs curve, double[] point) {
        // A loop, as a prepared path's calls allocate nothing.
        boolean sound = point.length == curve.dimension();
        for (double coordinate : point) {
            sound &= Double.isFinite(coordinate);
        }
        if (!sound) {
            throw new InvalidValueException(
                    "the point needs a finite value for each of the " + curve.dimension() + " columns " + curve.names()
                            + ", got " + Arrays.toString(point),
                    point.length);
        }
    }
}
