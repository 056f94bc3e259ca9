package bspline.api.timing;

import bspline.api.InvalidValueException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How fast a machine may move. Immutable. Start from {@link #none()}; each method returns new limits.
 *
 * <p>A limit is positive, and infinity stands for none. Each method throws {@link InvalidValueException} for any other. The lists
 * hold one limit for all columns, or one for each.
 */
public final class RateLimits {
    private static final List<String> RATES = List.of("velocity", "acceleration", "jerk");
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<List<Double>> columns;
    private final double speed;
    private final double lateral;
    private final double angularSpeed;
    private final double startSpeed;
    private final double endSpeed;

    private RateLimits(
            List<List<Double>> columns,
            double speed,
            double lateral,
            double angularSpeed,
            double startSpeed,
            double endSpeed) {
        this.columns = columns;
        this.speed = speed;
        this.lateral = lateral;
        this.angularSpeed = angularSpeed;
        this.startSpeed = startSpeed;
        this.endSpeed = endSpeed;
    }

    /** Returns no limits, from rest to rest. A path needs at least one. */
    public static RateLimits none() {
        return new RateLimits(List.of(List.of(NONE), List.of(NONE), List.of(NONE)), NONE, NONE, NONE, 0, 0);
    }

    /** Limits the size of each column's first derivative. */
    public RateLimits maxVelocity(double... limits) {
        return with(1, limits);
    }

    /** Limits the size of each column's second derivative. */
    public RateLimits maxAcceleration(double... limits) {
        return with(2, limits);
    }

    /** Limits the size of each column's third derivative. The acceleration is then continuous, and zero at rest. */
    public RateLimits maxJerk(double... limits) {
        return with(3, limits);
    }

    private RateLimits with(int order, double[] limits) {
        String rate = RATES.get(order - 1);
        if (limits.length == 0) {
            throw new InvalidValueException("the " + rate + " needs one limit, or one for each column", 0);
        }
        List<Double> checked = Arrays.stream(limits)
                .map(limit -> positive(rate, limit))
                .boxed()
                .toList();
        return new RateLimits(
                Stream.of(1, 2, 3)
                        .map(each -> each == order ? checked : columns.get(each - 1))
                        .toList(),
                speed,
                lateral,
                angularSpeed,
                startSpeed,
                endSpeed);
    }

    /** Limits the length of the velocity, over all columns of a curve or the position of a pose. */
    public RateLimits maxSpeed(double limit) {
        return new RateLimits(columns, positive("speed", limit), lateral, angularSpeed, startSpeed, endSpeed);
    }

    /** Limits the acceleration across that velocity, which is the squared speed times the curvature. */
    public RateLimits maxLateral(double limit) {
        return new RateLimits(
                columns, speed, positive("lateral acceleration", limit), angularSpeed, startSpeed, endSpeed);
    }

    /** Limits the length of a motion's angular velocity, in radians for each unit of time. */
    public RateLimits maxAngularSpeed(double limit) {
        return new RateLimits(columns, speed, lateral, positive("angular speed", limit), startSpeed, endSpeed);
    }

    /**
     * Sets the speeds at the two ends, which are 0 by default; for a motion with no position, the angular ones. They are met to
     * within a ten-thousandth, and as a rule a millionth. With a limit on the jerk, the speed is steady there.
     *
     * @throws InvalidValueException if one is negative or not finite
     */
    public RateLimits endSpeeds(double start, double end) {
        if (!(start >= 0 && end >= 0 && start < NONE && end < NONE)) {
            throw new InvalidValueException(
                    "the speeds at the ends must be 0 or more and finite, got " + start + " and " + end, start);
        }
        return new RateLimits(columns, speed, lateral, angularSpeed, start, end);
    }

    private static double positive(String rate, double limit) {
        if (!(limit > 0)) {
            throw new InvalidValueException("a limit on the " + rate + " must be positive, got " + limit, limit);
        }
        return limit;
    }

    /**
     * Returns the limit of each of some columns on the derivative of order 1 to 3.
     *
     * @throws InvalidValueException unless one limit was given, or that many
     */
    public double[] perColumn(int order, int count) {
        List<Double> given = columns.get(order - 1);
        if (given.size() != 1 && given.size() != count) {
            throw new InvalidValueException(
                    "the " + RATES.get(order - 1) + " has " + count + " columns and " + given.size()
                            + " limits; give one for all, or one for each",
                    given.size());
        }
        double[] limits = new double[count];
        Arrays.setAll(limits, c -> given.get(given.size() == 1 ? 0 : c));
        return limits;
    }

    /** Returns the limit on the speed. */
    public double speed() {
        return speed;
    }

    /** Returns the limit on the lateral acceleration. */
    public double lateral() {
        return lateral;
    }

    /** Returns the limit on the angular speed. */
    public double angularSpeed() {
        return angularSpeed;
    }

    /** Returns the speed at the start. */
    public double startSpeed() {
        return startSpeed;
    }

    /** Returns the speed at the end. */
    public double endSpeed() {
        return endSpeed;
    }

    private List<Object> parts() {
        return List.of(columns, speed, lateral, angularSpeed, startSpeed, endSpeed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RateLimits limits && parts().equals(limits.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "velocity " + columns.get(0) + ", acceleration " + columns.get(1) + ", jerk " + columns.get(2)
                + ", speed " + speed + ", lateral " + lateral + ", angular speed " + angularSpeed + ", from speed "
                + startSpeed + " to " + endSpeed;
    }
}
