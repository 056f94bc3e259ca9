package bspline.io.drawing.path;

import bspline.api.InvalidValueException;
import bspline.api.internal.piece.Bernstein;
import bspline.api.internal.piece.BezierPiece;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial Bézier segment of degree 1 to 3, as drawing programs take them.
 *
 * @param end the curve's time at the last point
 * @param points the control points, which are only to be read
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Segment(double end, double[][] points) {
    private static final int MAX_SEGMENTS = 5_000_000;

    /** Enough halvings to reach the last digit of a piece's parameter. */
    private static final int MAX_DEPTH = 52;

    public double[] first() {
        return points[0];
    }

    public double[] last() {
        return points[points.length - 1];
    }

    /** Tells whether two points differ only by the rounding of a shape of this size. */
    public static boolean meet(double[] a, double[] b, double size) {
        return IntStream.range(0, a.length).allMatch(c -> Math.abs(a[c] - b[c]) <= 1e-12 * size + 8 * Math.ulp(a[c]));
    }

    /**
     * Checks a tolerance.
     *
     * @throws InvalidValueException unless it is positive and finite
     */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance <= Double.MAX_VALUE)) {
            throw new InvalidValueException("a tolerance must be positive and finite, got " + tolerance, tolerance);
        }
    }

    /**
     * Adds the segments of a piece: itself if it is a polynomial up to degree 3, and otherwise cubics within the tolerance.
     *
     * @throws InvalidValueException if the tolerance is too fine
     */
    public static void addAll(BezierPiece piece, double tolerance, List<Segment> segments) {
        if (piece.isRational() || piece.degree() > 3) {
            approximate(piece, tolerance, segments, 0);
        } else {
            double[][] points = new double[Math.max(1, piece.degree()) + 1][];
            Arrays.setAll(points, k -> piece.control(Math.min(k, piece.degree())));
            segments.add(new Segment(piece.end(), points));
        }
    }

    /** Takes the cubic with the same ends and velocities there if it is near enough, and otherwise halves the piece. */
    private static void approximate(BezierPiece piece, double tolerance, List<Segment> segments, int depth) {
        double[][] cubic = {
            piece.control(0), piece.control(0), piece.control(piece.degree()), piece.control(piece.degree())
        };
        double largest = 0;
        for (int c = 0; c < piece.dimension(); c++) {
            cubic[1][c] += piece.rate(c, 0) / 3;
            cubic[2][c] -= piece.rate(c, 1) / 3;
            largest = Math.max(largest, Math.abs(cubic[0][c]));
        }
        if (distance(piece, cubic) <= tolerance) {
            segments.add(new Segment(piece.end(), cubic));
            return;
        }
        if (segments.size() > MAX_SEGMENTS
                || depth == MAX_DEPTH
                || tolerance < 4.0 * piece.degree() * Math.ulp(largest)) {
            throw new InvalidValueException(
                    "a tolerance of " + tolerance + " is too fine for this curve; give a larger one", tolerance);
        }
        approximate(piece.part(0, 0.5), tolerance, segments, depth + 1);
        approximate(piece.part(0.5, 1), tolerance, segments, depth + 1);
    }

    /** A/w − C = (A − wC) / w is a rational segment with positive weights, so it is no larger than its control points. */
    private static double distance(BezierPiece piece, double[][] cubic) {
        int degree = Math.max(piece.degree(), piece.denominator().length + 2);
        double[] weights = Bernstein.raised(piece.denominator(), degree);
        double[] distances = new double[degree + 1];
        for (int c = 0; c < piece.dimension(); c++) {
            double[] column = {cubic[0][c], cubic[1][c], cubic[2][c], cubic[3][c]};
            double[] own = Bernstein.raised(piece.numerator()[c], degree);
            double[] other = Bernstein.raised(Bernstein.product(piece.denominator(), column), degree);
            for (int k = 0; k <= degree; k++) {
                distances[k] = Math.hypot(distances[k], (own[k] - other[k]) / weights[k]);
            }
        }
        return Arrays.stream(distances).max().orElseThrow();
    }
}
