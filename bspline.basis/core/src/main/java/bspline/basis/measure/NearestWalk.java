package bspline.basis.measure;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.internal.piece.BezierPiece;
import bspline.basis.calculus.TimeRanges;
import bspline.basis.function.NonEmptySpans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds a nearest point by walking along a curve from a given time. Immutable, and no call allocates.
 *
 * <p>Walking downhill is not enough. Inside a corner the distance has a minimum on each leg, with a ridge between them, and a
 * point that has gone round would leave its foot on the first leg for good. So the walk also crosses a ridge that is low beside
 * what it gains. The way round a loop to a crossing branch is a high ridge for a small gain.
 */
final class NearestWalk {
    /** A ridge may be this many times as high as what is gained behind it. That rounds a corner of 11.5° from any distance. */
    private static final double CLIMB = 4;

    private static final int FORWARD = 1;
    private static final int BACK = -1;

    private final Stretch[] stretches;
    private final double[] breaks;
    private final boolean closed;
    private final double resolution;

    /** The distance is looked at after each such share of a stretch. A line has one minimum at most, and a cubic three. */
    private final double stride;

    NearestWalk(Nurbs curve, boolean closed) {
        this.closed = closed;
        KnotVector knots = curve.knots();
        double[] origin = new double[curve.dimension()];
        Arrays.setAll(origin, c -> curve.control(c, 0));
        List<Stretch> all = new ArrayList<>();
        for (int span : NonEmptySpans.of(knots)) {
            double end = knots.knot(span + 1);
            double last = TimeRanges.jumpsAfter(knots, span) ? Math.nextDown(end) : end;
            BezierPiece.of(curve, span, origin)
                    .monotoneParts()
                    .forEach(part -> all.add(new Stretch(part, origin, last)));
        }
        stretches = all.toArray(Stretch[]::new);
        breaks = new double[stretches.length + 1];
        Arrays.setAll(breaks, k -> k < stretches.length ? stretches[k].piece().start() : knots.end());
        resolution = curve.resolution();
        stride = 1.0 / Integer.highestOneBit(Math.max(1, 8 * (curve.degree() - 1)));
    }

    /** Takes a time in the domain, and a finite point. */
    double from(double time, double[] point) {
        double start = distance(time, point);
        if (Double.isInfinite(start)) {
            throw new InvalidValueException(
                    "the distance of the point " + Arrays.toString(point) + " overflows; give one nearer the curve",
                    start);
        }
        double noise = resolution + 4 * Math.ulp(start);
        double t = walk(time, FORWARD, point, 0, 0, noise);
        double free = 0;
        if (distance(t, point) >= start - noise) {
            t = walk(t, BACK, point, 0, 0, noise);
            // Where a path doubles back, a point that seems to retreat has passed the tip, by less than its last step.
            free = distance(t, point) < start - noise ? 2 * start : 0;
        }
        return walk(walk(t, FORWARD, point, CLIMB, free, noise), BACK, point, CLIMB, 0, noise);
    }

    private double distance(double t, double[] point) {
        Stretch stretch = stretches[Intervals.startingBy(breaks, t)];
        return stretch.distance(stretch.piece().parameter(t), point);
    }

    /**
     * Goes one way, for a lap at most, and returns the time of the nearest place that it may reach.
     *
     * @param climb how high a ridge may be for each unit that is gained behind it; 0 goes only downhill
     * @param free the distance up to which a first ridge is crossed even for no gain
     */
    private double walk(double time, int way, double[] point, double climb, double free, double noise) {
        int k = Intervals.startingBy(breaks, time);
        double u = stretches[k].piece().parameter(time);
        double best = stretches[k].distance(u, point);
        double ridge = best;
        // Near its bottom a dip is too flat for distances to tell,
        // so a walk that is sliding into one takes it on a tie.
        boolean sliding = climb == 0;
        double exit = way == FORWARD ? 1 : 0;
        for (int visited = 0; visited <= stretches.length; visited++) {
            Stretch stretch = stretches[k];
            for (double next = u; ; next = Math.max(0, Math.min(1, u + way * stride))) {
                double low = Math.min(u, next);
                double high = Math.max(u, next);
                // First any bottom on the way, and then the end of the stride.
                for (int look = low < high && stretch.dips(low, high, point) ? 0 : 1; look < 2; look++) {
                    double place = look == 0 ? stretch.bottom(low, high, point) : next;
                    double distance = stretch.distance(place, point);
                    double gain = best - distance;
                    boolean risen = ridge > best + noise;
                    if (risen
                            ? ridge - best <= climb * gain || (ridge <= free && gain >= -noise)
                            : gain > (sliding && look == 0 ? -noise : noise)) {
                        time = stretch.time(place);
                        best = distance;
                        ridge = distance;
                        sliding = look > 0;
                        free = 0;
                    }
                    ridge = Math.max(ridge, distance);
                    if (ridge > Math.max(free, (1 + climb) * best) + noise) {
                        return time;
                    }
                }
                u = next;
                if (u == exit) {
                    break;
                }
            }
            k += way;
            if (!closed && (k < 0 || k == stretches.length)) {
                break;
            }
            k = Math.floorMod(k, stretches.length);
            u = 1 - exit;
        }
        return time;
    }
}
