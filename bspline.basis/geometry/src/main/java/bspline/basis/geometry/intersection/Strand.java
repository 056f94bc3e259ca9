package bspline.basis.geometry.intersection;

import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.Points;
import org.jspecify.annotations.Nullable;

/**
 * A piece along which no column turns back, or a half of one at any depth. Places on a curve are compared by the way to them,
 * summed over the columns: unlike the time, that has the unit of the tolerance and stands still where the curve does.
 */
final class Strand {
    private static final int MAX_STEPS = 100;

    final BezierPiece piece;
    final double[] first;
    final double[] last;

    /** The way along the curve to the first point. */
    final double way;

    private final Strand whole;
    private double @Nullable [] direction;
    private double alignment = Double.NaN;
    private Strand @Nullable [] halves;

    Strand(BezierPiece piece, double way, @Nullable Strand whole) {
        this.piece = piece;
        this.way = way;
        this.whole = whole == null ? this : whole;
        first = piece.control(0);
        last = piece.control(piece.degree());
    }

    /** Returns the monotone piece that this is a part of. */
    Strand whole() {
        return whole;
    }

    static double steps(double[] from, double[] to) {
        double sum = 0;
        for (int c = 0; c < from.length; c++) {
            sum += Math.abs(to[c] - from[c]);
        }
        return sum;
    }

    double length() {
        return steps(first, last);
    }

    double wayTo(double[] point) {
        return way + steps(first, point);
    }

    /** Returns the unit vector along the chord. */
    double[] direction() {
        direction = direction == null ? Points.unit(Points.minus(last, first)) : direction;
        return direction;
    }

    /** Returns the cosine of the widest angle between the chord and a tangent. */
    double alignment() {
        alignment = Double.isNaN(alignment) ? piece.alignment(direction()) : alignment;
        return alignment;
    }

    Strand[] halves() {
        if (halves == null) {
            Strand left = new Strand(piece.part(0, 0.5), way, whole);
            halves = new Strand[] {left, new Strand(piece.part(0.5, 1), way + left.length(), whole)};
        }
        return halves;
    }

    /** Returns the gap between the two boxes in the column where it is widest; negative if they overlap. */
    double boxGap(Strand other) {
        double gap = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < first.length; c++) {
            gap = Math.max(gap, Math.min(first[c], last[c]) - Math.max(other.first[c], other.last[c]));
            gap = Math.max(gap, Math.min(other.first[c], other.last[c]) - Math.max(first[c], last[c]));
        }
        return gap;
    }

    /** Returns the gap between the two hulls across this one's chord, towards the other; negative if they overlap. */
    double hullGap(Strand other) {
        double[] towards = Points.plus(Points.plus(other.first, 1, other.last), -2, first);
        double[] across = Points.unit(Points.across(towards, direction()));
        return -other.reach(across, -1) - reach(across, 1);
    }

    private double reach(double[] along, int sign) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k <= piece.degree(); k++) {
            double sum = 0;
            for (int c = 0; c < along.length; c++) {
                sum += along[c] * piece.control(c, k);
            }
            furthest = Math.max(furthest, sign * sum);
        }
        return furthest;
    }

    /** Returns u where the strand, which is monotone along an axis, is at a height on it, or else its nearer end. */
    double at(double[] axis, double height) {
        double start = Points.dot(first, axis);
        double rise = Points.dot(last, axis) - start;
        double u = rise == 0 ? 0 : (height - start) / rise;
        if (u <= 0 || u >= 1) {
            return u <= 0 ? 0 : 1;
        }
        double low = 0;
        double high = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            double excess = -height;
            double rate = 0;
            for (int c = 0; c < axis.length; c++) {
                excess += axis[c] * piece.value(c, u);
                rate += axis[c] * piece.rate(c, u);
            }
            low = excess * Math.signum(rise) < 0 ? u : low;
            high = excess * Math.signum(rise) < 0 ? high : u;
            double next = u - excess / rate;
            if (Math.abs(next - u) <= 1e-10 * Math.min(u, 1 - u) || excess == 0 || high - low <= 0x1p-52) {
                return next >= low && next <= high ? next : u;
            }
            u = next > low && next < high ? next : (low + high) / 2;
        }
        return u;
    }

    /** Returns u of the foot of a point that lies close to a strand whose tangents are all near its chord. */
    double footOf(double[] point) {
        double u = at(direction(), Points.dot(point, direction()));
        for (int step = 0; step < 2; step++) {
            double[] tangent = Points.unit(piece.velocity(u));
            u = Points.norm(tangent) > 0 ? at(tangent, Points.dot(point, tangent)) : u;
        }
        return u;
    }
}
