package bspline.io.drawing.export;

import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.Points;
import bspline.io.drawing.path.Segment;
import java.util.List;
import java.util.Optional;

/**
 * The ellipse of a rational piece, as SVG's command A gives it.
 *
 * @param rotation of the first radius, in degrees
 * @param left whether the arc turns from x towards y
 * @param hull the ends, with the point between them where their tangents meet
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record EllipticalArc(double radiusX, double radiusY, double rotation, boolean left, double[][] hull) {
    /** A viewer finds the centre from the ends, in single precision, which fails for flatter arcs and thinner ellipses. */
    private static final double MAX_WEIGHT = 0.9999;

    private static final double MIN_RATIO = 1e-3;

    /** Near half a turn the ends say little of the centre, so a piece with a lower weight is halved first. */
    private static final double MIN_WEIGHT = 0.49;

    /** Returns the arcs that make up a piece of the plane, or none unless it is part of an ellipse that SVG draws well. */
    static List<EllipticalArc> of(BezierPiece piece) {
        if (!piece.isRational() || piece.degree() < 2 || piece.degree() > 3) {
            return List.of();
        }
        double[] from = piece.control(0);
        double[] to = piece.control(piece.degree());
        double[] w = piece.denominator();
        double middleWeight = w[1];
        double[] middle = piece.control(1);
        if (piece.degree() == 3) {
            // A conic that was raised to a cubic gives the same middle point and weight from either end.
            middleWeight = (3 * w[1] - w[0]) / 2;
            middle = Points.plus(from, 1.5 * w[1] / middleWeight, Points.minus(middle, from));
            double[] other = Points.plus(to, 1.5 * w[2] / middleWeight, Points.minus(piece.control(2), to));
            if (!(Math.abs((3 * w[2] - w[3]) / 2 - middleWeight) <= 1e-12 * middleWeight
                    && Segment.meet(middle, other, Points.distance(from, to)))) {
                return List.of();
            }
        }
        double weight = middleWeight / Math.sqrt(w[0] * w[w.length - 1]);
        if (weight >= MIN_WEIGHT) {
            return of(from, middle, to, weight).stream().toList();
        }
        double[] first = Points.plus(from, weight / (1 + weight), Points.minus(middle, from));
        double[] second = Points.plus(to, weight / (1 + weight), Points.minus(middle, to));
        double[] joint = Points.plus(first, 0.5, Points.minus(second, first));
        double halved = Math.sqrt((1 + weight) / 2);
        return of(from, first, joint, halved)
                .flatMap(head -> of(joint, second, to, halved).map(tail -> List.of(head, tail)))
                .orElse(List.of());
    }

    private static Optional<EllipticalArc> of(double[] from, double[] middle, double[] to, double weight) {
        // The weight is cos α for half the sweep α. The conjugate radii u and v are along the chord and towards the
        // middle: half the chord is u sin α, and the middle point lies v sin²α / cos α beyond the chord.
        double sinSquared = (1 - weight) * (1 + weight);
        double[] half = Points.times(0.5, Points.minus(to, from));
        double[] u = Points.times(1 / Math.sqrt(sinSquared), half);
        double[] v = Points.times(weight / sinSquared, Points.minus(Points.minus(middle, from), half));
        // The matrix [u v] is a rotation plus a reflection, whose sizes add up to one radius and differ by the other.
        double turning = Math.hypot(u[0] + v[1], u[1] - v[0]) / 2;
        double mirroring = Math.hypot(u[0] - v[1], u[1] + v[0]) / 2;
        double major = turning + mirroring;
        double minor = Math.abs(turning - mirroring);
        if (!(weight <= MAX_WEIGHT && minor > MIN_RATIO * major)) {
            return Optional.empty();
        }
        double angle = (Math.atan2(u[1] - v[0], u[0] + v[1]) + Math.atan2(u[1] + v[0], u[0] - v[1])) / 2;
        boolean circle = major - minor <= 1e-14 * major;
        return Optional.of(new EllipticalArc(
                major,
                circle ? major : minor,
                circle ? 0 : Math.toDegrees(angle),
                Points.cross(v, u) > 0,
                new double[][] {from, middle, to}));
    }
}
