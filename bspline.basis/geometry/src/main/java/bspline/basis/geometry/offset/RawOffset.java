package bspline.basis.geometry.offset;

import bspline.api.InvalidValueException;
import bspline.api.TimeAxis;
import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.Chords;
import bspline.api.internal.piece.LocalShape;
import bspline.api.internal.piece.Points;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks a curve in steps that keep its offsets on both sides near their chords. At a corner the normal turns on the spot, which
 * gives the outer side its round join and the inner side a loop. The wanted side is made the left one, by a mirror if need be.
 */
final class RawOffset {
    /** The sine of an angle this near a half turn does not tell which way the curve turned. */
    private static final double REVERSAL = 1e-6;

    /** What the walk knows at one end of a step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Heading(double[] point, double[] tangent, double[] chord) {}

    private final Contour left = new Contour();
    private final double distance;
    private final double mirror;
    private final double error;
    private final double resolution;
    private final TimeAxis axis;

    /** The angle of a round join's chords. */
    private final double step;

    private final List<Heading> ends = new ArrayList<>();

    /** The distance has its sign, and the error is how far a chord may be from the offset. */
    RawOffset(double distance, double error, double resolution, TimeAxis axis) {
        this.distance = Math.abs(distance);
        this.mirror = distance < 0 ? -1 : 1;
        this.error = error;
        this.resolution = resolution;
        this.axis = axis;
        step = Math.min(1, Math.sqrt(8 * error / this.distance));
    }

    /** Returns the one contour about an open curve, or the two beside a closed one. The wanted side comes first. */
    List<Contour> contours(List<BezierPiece> pieces) {
        List<BezierPiece> parts = new ArrayList<>();
        pieces.forEach(piece -> parts.addAll(piece.monotoneParts()));
        new Chords(error, part -> part.flatness() + distance * (1 - part.alignment())).divide(parts, this::add);
        if (ends.isEmpty()) {
            throw new InvalidValueException("the curve is a single point, which has no left; give one that moves", 0);
        }
        Heading first = ends.get(0);
        Heading last = ends.get(1);
        if (Points.distance(first.point, last.point) > error) {
            int count = left.size();
            left.goOn(Side.CAP);
            left.turn(-Math.PI, step);
            left.addOtherSide(left, count);
            left.goOn(Side.CAP);
            left.turn(-Math.PI, step);
            return List.of(left);
        }
        turn(last, first);
        Contour right = new Contour();
        right.addOtherSide(left, left.size());
        return List.of(left, right);
    }

    private void add(BezierPiece part) {
        double[] from = mirrored(part.point(0));
        double[] to = mirrored(part.point(1));
        double[] pen = ends.isEmpty() ? from : ends.get(1).point;
        if (Points.distance(pen, from) > error) {
            throw new InvalidValueException(
                    "an offset needs an unbroken curve, and this one jumps at time " + axis.format(part.start())
                            + "; offset its parts",
                    part.start());
        }
        // What moves only by rounding has no direction.
        if (Points.distance(pen, to) <= resolution || Points.distance(from, to) == 0) {
            return;
        }
        double[] chord = Points.minus(to, from);
        Heading start = new Heading(from, tangent(part, 0, chord), chord);
        Heading end = new Heading(to, tangent(part, 1, chord), chord);
        if (ends.isEmpty()) {
            ends.addAll(List.of(start, end));
            addVertex(start);
        } else if (turn(ends.get(1), start)) {
            addVertex(start);
        }
        addVertex(end);
        ends.set(1, end);
    }

    private double[] tangent(BezierPiece part, double u, double[] chord) {
        LocalShape shape = new LocalShape(part, u);
        return shape.isAtRest() ? Points.unit(chord) : mirrored(shape.tangent());
    }

    private double[] mirrored(double[] vector) {
        vector[1] *= mirror;
        return vector;
    }

    private void addVertex(Heading heading) {
        left.add(heading.point[0], heading.point[1], -heading.tangent[1], heading.tangent[0]);
        Chords.requireRoom(left.size());
    }

    /** Returns whether the normal turns by enough to need a vertex of its own. */
    private boolean turn(Heading from, Heading to) {
        if (distance * Points.distance(from.tangent, to.tangent) <= error / 1024) {
            return false;
        }
        double sine = Points.cross(from.tangent, to.tangent);
        double angle = Math.atan2(sine, Points.dot(from.tangent, to.tangent));
        if (Math.abs(angle) > Math.PI - REVERSAL) {
            // At a cusp the chords tell which side is the outer one.
            // If the curve retraces itself, it is the wanted one.
            boolean turnsLeft = Points.cross(Points.unit(from.chord), Points.unit(to.chord)) > REVERSAL * REVERSAL;
            angle = turnsLeft ? Math.PI : -Math.PI;
        }
        Chords.requireRoom(left.size() + Math.abs(angle) / step);
        left.turn(angle, step);
        return true;
    }
}
