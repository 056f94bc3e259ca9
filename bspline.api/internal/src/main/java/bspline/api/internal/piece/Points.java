package bspline.api.internal.piece;

import bspline.api.InvalidValueException;
import java.util.List;

/** Arithmetic on points and vectors of any dimension, whose squares are in range. */
public final class Points {
    /** The names of the columns of a shape. */
    public static final List<String> XYZ = List.of("x", "y", "z");

    private Points() {}

    /** Checks the distance within which two points count as one. */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance <= Double.MAX_VALUE)) {
            throw new InvalidValueException("a tolerance must be 0 or more and finite, got " + tolerance, tolerance);
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        double squares = 0;
        for (int c = 0; c < a.length; c++) {
            squares += (a[c] - b[c]) * (a[c] - b[c]);
        }
        return Math.sqrt(squares);
    }

    /** Returns a + factor · b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int c = 0; c < sum.length; c++) {
            sum[c] = a[c] + factor * b[c];
        }
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        for (int c = 0; c < product.length; c++) {
            product[c] = factor * a[c];
        }
        return product;
    }

    /** Returns the vector at length 1; the zero vector stays. */
    public static double[] unit(double[] a) {
        double norm = norm(a);
        return times(norm > 0 ? 1 / norm : 0, a);
    }

    /** Returns the part of a vector that is at right angles to a unit vector. */
    public static double[] across(double[] a, double[] unit) {
        return plus(a, -dot(a, unit), unit);
    }

    /** Returns the area that the first two coordinates span, positive if b is to the left of a. */
    public static double cross(double[] a, double[] b) {
        return a[0] * b[1] - a[1] * b[0];
    }
}
