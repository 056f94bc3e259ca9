package bspline.api.calculus;

import bspline.api.Curve;
import bspline.api.Nurbs;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a curve goes. Lengths and distances are Euclidean over all columns. Angles count there as unwrapped numbers.
 * Stateless and thread-safe. A call may visit every span.
 */
@ProviderType
public interface CurveGeometry {
    /**
     * Returns every place in the domain where a 1-D curve is at a level, once each and in order. That includes tangent
     * points and knots, to within the rounding of the nearby control points. A jump across the level is no root. On a
     * periodic curve a root at the seam is given at the start. An angle meets the level on each of its turns.
     *
     * @throws bspline.api.InvalidValueException if the curve has more columns, the level is not finite, or an angle
     *     makes more than about 100,000 turns
     */
    List<Root> roots(Nurbs curve, double level);

    /** As {@link #roots(Nurbs, double)}. */
    default List<Root> roots(Curve curve, double level) {
        return roots((Nurbs) curve, level);
    }

    /**
     * Returns the arc length between two times, to about 12 digits, negated if {@code to < from}. Jumps do not count. A
     * {@linkplain Nurbs#isClosed() closed} curve takes any range, which may cross its seam.
     *
     * @throws bspline.api.OutsideDomainException if a limit is outside the domain
     */
    double length(Nurbs curve, double from, double to);

    /** Returns the arc length over the whole domain, as {@link #length(Nurbs, double, double)} measures it. */
    default double length(Nurbs curve) {
        return length(curve, curve.knots().start(), curve.knots().end());
    }

    /** As {@link #length(Nurbs, double, double)}. */
    default double length(Curve curve, double from, double to) {
        return length((Nurbs) curve, from, to);
    }

    /**
     * Returns the times at which the arc length from the start reaches each value. Evenly spaced lengths sample the
     * curve at constant speed. Each call measures the whole curve, so give all lengths at once, in any order.
     *
     * @throws bspline.api.InvalidValueException if a length is NaN, negative or above the whole, which on a periodic
     *     curve is one period's
     */
    double[] timesAtLengths(Nurbs curve, double... lengths);

    /** As {@link #timesAtLengths(Nurbs, double...)}. */
    default double[] timesAtLengths(Curve curve, double... lengths) {
        return timesAtLengths((Nurbs) curve, lengths);
    }

    /**
     * Returns the time at which the curve comes closest to a point, over the whole domain.
     *
     * @throws bspline.api.InvalidValueException if the point has the wrong dimension or is not finite
     */
    double closestTime(Nurbs curve, double... point);

    /** As {@link #closestTime(Nurbs, double...)}. */
    default double closestTime(Curve curve, double... point) {
        return closestTime((Nurbs) curve, point);
    }

    /**
     * Measures a curve once, in O(n) time and memory, for a loop that follows it by distance or by its nearest point.
     *
     * @throws bspline.api.InvalidValueException unless its coordinates are of about 10⁻⁶⁵ to 10⁷⁰ in size
     */
    PreparedPath prepare(Nurbs curve);

    /** Returns the least and the greatest value of each column over the domain, exactly, as {@code [column][0 or 1]}. */
    double[][] bounds(Nurbs curve);

    /**
     * Returns the area within a plane curve, positive if it runs counterclockwise, to about 12 digits. An open curve is closed by its
     * chord, and a part that is circled twice counts twice.
     *
     * @throws bspline.api.InvalidValueException unless the curve has two columns
     */
    double area(Nurbs curve);

    /**
     * Returns the curvature at each time: from the right at a knot, and from the left at the end. In the plane it is positive
     * where the curve turns left, and elsewhere it has no sign. One column counts as a graph over the time. Where the curve
     * is at rest it is the limit, which at a cusp is infinite.
     *
     * @throws bspline.api.OutsideDomainException if a time is outside the domain of a curve that is not periodic
     * @throws bspline.api.InvalidValueException if the curve is a single point
     */
    double[] curvatures(Nurbs curve, double... times);

    /**
     * Returns the rotation-minimising frame at each time, in any order: it never turns about the tangent, at corners either.
     * In space the first normal points to where the curve first bends, and a closed curve's last frame is in general not its
     * first. A frame does not depend on which other times are asked for. Each call follows the whole curve.
     *
     * @throws bspline.api.OutsideDomainException if a time is outside the domain of a curve that is not periodic
     * @throws bspline.api.InvalidValueException unless the curve has two or three columns, and is more than a point
     */
    List<Frame> frames(Nurbs curve, double... times);

    /**
     * Returns a curve of degree 1 within the tolerance of this one, and this one within the tolerance of it. Its control
     * points lie on the curve, at the times of its knots. One column counts as a graph, whose values are compared at equal times.
     *
     * @throws bspline.api.InvalidValueException if the tolerance is not above the curve's {@link Nurbs#resolution()}, or
     *     would take more than 5 million points
     */
    Curve polyline(Nurbs curve, double tolerance);
}
