package bspline.io.drawing.path;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.RationalCurve;
import bspline.api.internal.piece.Points;
import java.util.Arrays;

/** Makes the curves of drawings, whose columns are x, y and perhaps z. */
public final class Coordinates {
    private Coordinates() {}

    /** Takes the columns over. The curve is polynomial if there are no weights, or all are equal. */
    public static Nurbs curve(KnotVector knots, double[][] columns, double... weights) {
        Curve plain = Curve.wrap(knots, columns).withNames(Points.XYZ.subList(0, columns.length));
        return Arrays.stream(weights).allMatch(weight -> weight == weights[0])
                ? plain
                : RationalCurve.of(plain, weights);
    }

    /** Returns a curve with the knots and weights of another, and these columns. */
    public static Nurbs like(Nurbs other, double[]... columns) {
        return curve(other.knots(), columns, weightsOf(other));
    }

    /** Returns the weight of each control point. */
    public static double[] weightsOf(Nurbs curve) {
        double[] weights = new double[curve.knots().controlCount()];
        Arrays.setAll(weights, curve::weight);
        return weights;
    }
}
