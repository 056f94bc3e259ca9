package bspline.fit.tolerance;

import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.Spline;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds where a curve leaves its samples' path between two of them, which their own errors cannot show.
 *
 * <p>Between neighbours a curve may be off their chord by twice the tolerance, and by half again as much as the
 * bends of the nearby samples explain. Only spans with few samples are looked at, since no other can swing.
 */
final class Swings {
    private static final double BEND = 1.5;
    private static final int NEARBY = 3;

    /** Two places in each step, since an S-shaped swing crosses the chord in the middle. */
    private static final List<Double> SHARES = List.of(0.3, 0.7);

    private final Samples samples;
    private final int plainColumns;
    private final double distance;
    private final double angle;
    private final boolean lenient;

    /** Four columns after the plain ones, if there are any, are a quaternion. Either tolerance may be infinite.
     * If lenient, a curve may also be as far off a chord as the nearby samples are from each other. */
    Swings(Samples samples, int plainColumns, double distance, double angle, boolean lenient) {
        this.samples = samples;
        this.plainColumns = plainColumns;
        this.distance = distance;
        this.angle = angle;
        this.lenient = lenient;
    }

    /** Returns the samples after which the curve swings, within its domain. */
    IntStream of(Spline curve) {
        KnotVector knots = curve.knots();
        int degree = knots.degree();
        return IntStream.range(degree, degree == 0 ? 0 : knots.controlCount()).flatMap(span -> {
            double left = knots.knot(span);
            double right = knots.knot(span + 1);
            int from = samples.countBefore(left);
            int to = samples.countBefore(right);
            return IntStream.range(
                            Math.max(0, from - 1), to - from < 2 * (degree + 1) ? Math.min(to, samples.size() - 1) : 0)
                    .filter(this::isStep)
                    .filter(i -> SHARES.stream().anyMatch(share -> {
                        double t = samples.time(i) + share * step(i);
                        return t >= left && t < right && swings(i, share, curve.valueAt(t));
                    }));
        });
    }

    private boolean isStep(int i) {
        return i >= 0 && i + 1 < samples.size() && step(i) > 0 && samples.weight(i) > 0 && samples.weight(i + 1) > 0;
    }

    private double step(int i) {
        return samples.time(i + 1) - samples.time(i);
    }

    private boolean swings(int i, double share, double[] point) {
        // A quaternion moves by half the angle, and may have either sign.
        return strays(i, share, 0, plainColumns, c -> point[c], distance)
                || (strays(i, share, plainColumns, point.length, c -> point[c], angle / 2)
                        && strays(i, share, plainColumns, point.length, c -> -point[c], angle / 2));
    }

    private boolean strays(int i, double share, int from, int to, IntToDoubleFunction point, double tolerance) {
        double off = norm(
                from,
                to,
                c -> point.applyAsDouble(c) - (1 - share) * samples.value(c, i) - share * samples.value(c, i + 1));
        return off > 2 * tolerance
                && off > 2 * tolerance + BEND * Math.max(bulge(i, i, from, to), bulge(i, i + 1, from, to))
                && !(lenient
                        && IntStream.rangeClosed(i - NEARBY, i + NEARBY)
                                .filter(this::isStep)
                                .anyMatch(k ->
                                        off <= norm(from, to, c -> samples.value(c, k + 1) - samples.value(c, k))));
    }

    /** Returns how far the parabola around a sample is off the chord of step i, at its middle. */
    private double bulge(int i, int around, int from, int to) {
        if (!isStep(around - 1) || !isStep(around)) {
            // At an end the other parabola decides. Beside a repeated or ignored sample nothing is known.
            return around == 0 || around == samples.size() - 1 ? 0 : Double.POSITIVE_INFINITY;
        }
        double before = step(around - 1);
        double after = step(around);
        return step(i)
                / (before + after)
                / 4
                * norm(
                        from,
                        to,
                        c -> (samples.value(c, around + 1) - samples.value(c, around)) * (step(i) / after)
                                - (samples.value(c, around) - samples.value(c, around - 1)) * (step(i) / before));
    }

    private static double norm(int from, int to, IntToDoubleFunction component) {
        double norm = 0;
        for (int c = from; c < to; c++) {
            norm = Math.hypot(norm, component.applyAsDouble(c));
        }
        return norm;
    }
}
