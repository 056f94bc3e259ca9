package example.plain;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.interpolation.InterpolationOptions;
import bspline.embed.Splines;
import java.util.Locale;

/** Passes a closed curve through the corners of a square, and measures it. */
public final class ClosedCurve {
    private ClosedCurve() {}

    public static void main(String[] arguments) {
        double[] times = {0, 1, 2, 3, 4};
        double[] x = {1, 0, -1, 0, 1};
        double[] y = {0, 1, 0, -1, 0};

        Splines splines = Splines.create();
        InterpolationOptions closed = InterpolationOptions.cubic().periodic();
        Curve ring = splines.interpolator()
                .interpolate(Samples.of(times, x, y), closed)
                .curve();
        double[][] points = splines.evaluator().prepare(ring).evaluate(new double[] {0.5, 4.5});
        double length = splines.geometry().length(ring, 0, 4);

        System.out.printf(
                Locale.ROOT, "x is %.4f and, a period later, %.4f; length %.1f%n", points[0][0], points[0][1], length);
    }
}
