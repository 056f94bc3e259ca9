package bspline.api;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A degree and the full, non-decreasing knots u[0] … u[n + degree] of n basis functions. Immutable and thread-safe.
 *
 * <p>The domain runs from u[degree] to u[n]. Span i is {@code [u[i], u[i+1])}, and functions i - degree … i are
 * non-zero on it. The degree is 0 to {@value #MAX_DEGREE}. Knots are finite and compared exactly, none repeats more
 * than degree + 1 times, and the domain is not empty. Every factory throws {@link InvalidValueException} for the first
 * number that breaks a rule.
 */
public final class KnotVector implements Serializable {
    private static final long serialVersionUID = 1;

    /** The highest degree. */
    public static final int MAX_DEGREE = 25;

    private final transient int degree;
    private final transient double[] knots;
    private final transient boolean periodic;

    private KnotVector(int degree, double[] knots, boolean periodic) {
        this.degree = degree;
        this.knots = knots;
        this.periodic = periodic;
    }

    /** Returns the vector with exactly these knots, of which there are at least 2 (degree + 1). */
    public static KnotVector of(int degree, double... knots) {
        return validated(degree, knots.clone(), false);
    }

    /**
     * Returns an open (clamped) vector: the breakpoints, with the first and last repeated to degree + 1 copies. Give
     * two or more, in order; interior ones may repeat.
     */
    public static KnotVector open(int degree, double... breakpoints) {
        return open(degree, DoubleBuffer.wrap(breakpoints));
    }

    /**
     * As {@link #open(int, double...)}, with what remains in a buffer, such as {@link Samples#times()}. The buffer's
     * position does not move.
     */
    public static KnotVector open(int degree, DoubleBuffer breakpoints) {
        double[] knots = padded(degree, breakpoints);
        return validated(degree, clamped(degree, knots, knots[degree], knots[knots.length - degree - 1]), false);
    }

    /** As {@link #open(int, double...)}, with a breakpoint at each sample's time. It repeats no check that the samples have passed. */
    public static KnotVector open(int degree, Samples samples) {
        double[] knots = clamped(degree, padded(degree, samples), samples.time(0), samples.time(samples.size() - 1));
        if (!samples.isSpaced()) {
            return validated(degree, knots, false);
        }
        KnotRules.requireEnds(degree, knots);
        return new KnotVector(degree, knots, false);
    }

    private static double[] clamped(int degree, double[] knots, double start, double end) {
        for (int k = 0; k < degree; k++) {
            knots[k] = start;
            knots[knots.length - 1 - k] = end;
        }
        return knots;
    }

    /**
     * Returns an open vector for this many control points, with equal spans from start to end.
     *
     * @throws InvalidValueException unless there are at least degree + 1 control points, and {@code start < end}, both
     *     finite
     */
    public static KnotVector openUniform(int degree, int controls, double start, double end) {
        KnotRules.requireControls(requireDegree(degree), controls, degree + 1);
        return open(degree, evenlySpaced(start, end, controls - degree));
    }

    /** Returns a periodic vector: one period runs from the first breakpoint to the last, and repeats on both sides. */
    public static KnotVector periodic(int degree, double... breakpoints) {
        return periodic(degree, DoubleBuffer.wrap(breakpoints));
    }

    /**
     * As {@link #periodic(int, double...)}, with what remains in a buffer, such as {@link Samples#times()}. The
     * buffer's position does not move.
     */
    public static KnotVector periodic(int degree, DoubleBuffer breakpoints) {
        return validated(degree, repeated(degree, padded(degree, breakpoints)), true);
    }

    /** As {@link #periodic(int, double...)}, with a breakpoint at each sample's time. It repeats no check that the samples have passed. */
    public static KnotVector periodic(int degree, Samples samples) {
        double[] knots = repeated(degree, padded(degree, samples));
        if (!samples.isSpaced()) {
            return validated(degree, knots, true);
        }
        KnotRules.requireSteps(degree, knots, 0, degree);
        KnotRules.requireSteps(degree, knots, knots.length - 1 - degree, knots.length - 1);
        KnotRules.requireEnds(degree, knots);
        return new KnotVector(degree, knots, true);
    }

    private static double[] repeated(int degree, double[] knots) {
        int spans = knots.length - 2 * degree - 1;
        double start = knots[degree];
        double end = knots[degree + spans];
        for (int k = 1; k <= degree; k++) {
            // Measured from the nearer end, so that a knot on the seam stays exactly on it.
            knots[degree - k] = start - (end - knots[degree - k + spans]);
            knots[degree + spans + k] = end + (knots[degree + k] - start);
        }
        return knots;
    }

    /**
     * Returns a periodic vector for this many distinct control points, with equal spans from start to end.
     *
     * @throws InvalidValueException unless there is at least one control point, and {@code start < end}, both finite
     */
    public static KnotVector periodicUniform(int degree, int distinctControls, double start, double end) {
        KnotRules.requireControls(requireDegree(degree), distinctControls, 1);
        return periodic(degree, evenlySpaced(start, end, distinctControls));
    }

    /**
     * Returns the same knots, marked periodic.
     *
     * @throws InvalidValueException unless the knots beyond each end repeat those inside, to within rounding
     */
    public KnotVector asPeriodic() {
        KnotRules.requirePeriodic(degree, knots);
        return new KnotVector(degree, knots, true);
    }

    /**
     * Returns periodic knots that hold two periods of these, of which the first has the given time. A curve on them repeats
     * its distinct control points.
     *
     * @throws InvalidValueException unless these knots are periodic and the time is finite
     */
    public KnotVector twoPeriodsFrom(double time) {
        if (!periodic || !Double.isFinite(time)) {
            throw new InvalidValueException("periods need periodic knots and a finite time, got " + time, time);
        }
        int n = distinctControlCount();
        double period = end() - start();
        double laps = Math.floor((time - start()) / period);
        double[] breakpoints = new double[2 * n + 1];
        for (int k = 0; k < breakpoints.length; k++) {
            int lap = k / n;
            double knot = knots[degree + k % n];
            // A knot on the seam stays exactly on it, whichever end it is counted from.
            breakpoints[k] = knot == end() ? start() + (laps + lap + 1) * period : knot + (laps + lap) * period;
        }
        // Rounding must not leave the time, or one period after it, outside.
        double first = breakpoints[0];
        double last = breakpoints[2 * n];
        Arrays.setAll(
                breakpoints,
                k -> breakpoints[k] == first
                        ? Math.min(first, time)
                        : breakpoints[k] == last ? Math.max(last, time + period) : breakpoints[k]);
        return periodic(degree, breakpoints);
    }

    /**
     * Returns the degree if it is valid.
     *
     * @throws InvalidValueException unless it is 0 to {@value #MAX_DEGREE}
     */
    public static int requireDegree(int degree) {
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new InvalidValueException("the degree must be 0 to " + MAX_DEGREE + ", got " + degree, degree);
        }
        return degree;
    }

    private static KnotVector validated(int degree, double[] knots, boolean periodic) {
        KnotRules.requireValid(requireDegree(degree), knots);
        return new KnotVector(degree, knots, periodic);
    }

    private static double[] padded(int degree, Samples samples) {
        double[] knots = room(degree, samples.size());
        samples.copyTimes(knots, degree);
        return knots;
    }

    private static double[] padded(int degree, DoubleBuffer breakpoints) {
        double[] knots = room(degree, breakpoints.remaining());
        breakpoints.get(breakpoints.position(), knots, degree, breakpoints.remaining());
        return knots;
    }

    private static double[] room(int degree, int breakpoints) {
        requireDegree(degree);
        if (breakpoints < 2) {
            throw new InvalidValueException("a domain needs at least 2 breakpoints, got " + breakpoints, breakpoints);
        }
        return new double[breakpoints + 2 * degree];
    }

    private static double[] evenlySpaced(double start, double end, int spans) {
        double[] breakpoints = new double[spans + 1];
        double step = (end - start) / spans;
        Arrays.setAll(breakpoints, i -> start + i * step);
        breakpoints[0] = start;
        breakpoints[spans] = end;
        return breakpoints;
    }

    /** Returns the degree, 0 to {@value #MAX_DEGREE}. */
    public int degree() {
        return degree;
    }

    /** Returns the number of knots. */
    public int size() {
        return knots.length;
    }

    /**
     * Returns u[index].
     *
     * @throws IndexOutOfBoundsException unless the index is 0 to {@code size() - 1}
     */
    public double knot(int index) {
        return knots[index];
    }

    /**
     * Returns the time that a control point stands for: the mean of its inner knots, or at degree 0 its span's middle.
     * The index is 0 to {@code controlCount() - 1}. Unless the knots are open, the time may lie outside the domain.
     */
    public double greville(int control) {
        int first = degree == 0 ? control : control + 1;
        int count = degree == 0 ? 2 : degree;
        double offset = 0;
        for (int k = 1; k < count; k++) {
            offset += (knots[first + k] - knots[first]) / count;
        }
        return knots[first] + offset;
    }

    /** Returns a copy of the knots. */
    public double[] toArray() {
        return knots.clone();
    }

    /** Returns n, the number of basis functions. On periodic knots the last {@code degree} repeat the first. */
    public int controlCount() {
        return knots.length - degree - 1;
    }

    /** Returns the number of control points that can be chosen freely: n, or n - degree on periodic knots. */
    public int distinctControlCount() {
        return periodic ? controlCount() - degree : controlCount();
    }

    /** Returns the left end of the domain. */
    public double start() {
        return knots[degree];
    }

    /** Returns the right end of the domain, which belongs to it. */
    public double end() {
        return knots[controlCount()];
    }

    /** Tells whether curves on these knots repeat with period {@code end() - start()}. */
    public boolean isPeriodic() {
        return periodic;
    }

    /**
     * Moves a time by whole periods into the domain. Times already inside, and all on other knots, are unchanged. On
     * periodic knots, NaN and infinity give NaN.
     */
    public double wrap(double t) {
        if (!periodic || (t >= start() && t <= end())) {
            return t;
        }
        double period = end() - start();
        double phase = (t - start()) % period;
        return Math.min(start() + (phase < 0 ? phase + period : phase), end());
    }

    /**
     * Returns i with {@code u[i] <= t < u[i+1]}, in O(log n). The right end belongs to the last non-empty span.
     *
     * @throws OutsideDomainException if t is NaN or outside the domain, on periodic knots too
     */
    public int spanOf(double t) {
        if (!(t >= start() && t <= end())) {
            throw new OutsideDomainException(-1, t, this, TimeAxis.PLAIN);
        }
        double inside = t == end() ? Math.nextDown(t) : t;
        int low = degree;
        int high = controlCount();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (knots[middle] <= inside) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the knots themselves, for reading only. */
    double[] shared() {
        return knots;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnotVector that
                && degree == that.degree
                && periodic == that.periodic
                && Arrays.equals(knots, that.knots);
    }

    @Override
    public int hashCode() {
        return Objects.hash(degree, periodic, Arrays.hashCode(knots));
    }

    @Override
    public String toString() {
        return knots.length + (periodic ? " periodic" : "") + " knots of degree " + degree + " on " + start() + " to "
                + end();
    }

    private Object writeReplace() {
        return new SerialForms.Knots(degree, toArray(), periodic);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("only the serial form can be read, which is checked");
    }
}
