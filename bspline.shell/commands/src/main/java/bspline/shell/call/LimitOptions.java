package bspline.shell.call;

import bspline.api.timing.RateLimits;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit a path's rates, for the command that times it and the one that draws it. */
public final class LimitOptions {
    @Option(
            names = "--max-velocity",
            paramLabel = "LIST",
            description =
                    "One limit for all columns, or one for each; none leaves a column free. A pose has six: x, y, z, and radians about the body's axes.")
    private @Nullable String velocity;

    @Option(names = "--max-acceleration", paramLabel = "LIST", description = "The same for the acceleration.")
    private @Nullable String acceleration;

    @Option(
            names = "--max-jerk",
            paramLabel = "LIST",
            description = "The same for the jerk, which makes the acceleration continuous.")
    private @Nullable String jerk;

    @Option(names = "--max-speed", paramLabel = "V", description = "A limit on the length of the velocity.")
    private @Nullable Double speed;

    @Option(names = "--max-lateral", paramLabel = "A", description = "A limit on the acceleration across the velocity.")
    private @Nullable Double lateral;

    @Option(
            names = "--max-angular-speed",
            paramLabel = "W",
            description = "For a rotation or a pose, a limit on the length of the angular velocity, in radians.")
    private @Nullable Double angularSpeed;

    /** Returns the limits, if any was given. */
    public Optional<RateLimits> given() {
        boolean any = Stream.of(velocity, acceleration, jerk, speed, lateral, angularSpeed)
                .anyMatch(Objects::nonNull);
        return any ? Optional.of(limits()) : Optional.empty();
    }

    private RateLimits limits() {
        RateLimits limits = RateLimits.none();
        limits = withList(limits, "--max-velocity", velocity, RateLimits::maxVelocity);
        limits = withList(limits, "--max-acceleration", acceleration, RateLimits::maxAcceleration);
        limits = withList(limits, "--max-jerk", jerk, RateLimits::maxJerk);
        limits = with(limits, "--max-speed", speed, RateLimits::maxSpeed);
        limits = with(limits, "--max-lateral", lateral, RateLimits::maxLateral);
        return with(limits, "--max-angular-speed", angularSpeed, RateLimits::maxAngularSpeed);
    }

    private static RateLimits withList(
            RateLimits limits, String option, @Nullable String list, BiFunction<RateLimits, double[], RateLimits> set) {
        double[] values = list == null
                ? null
                : Text.items(list).stream()
                        .mapToDouble(item -> item.equals("none") ? Double.POSITIVE_INFINITY : Text.number(option, item))
                        .toArray();
        return with(limits, option, values, set);
    }

    private static <T> RateLimits with(
            RateLimits limits, String option, @Nullable T value, BiFunction<RateLimits, T, RateLimits> set) {
        return value == null ? limits : UsageException.checking(option, () -> set.apply(limits, value));
    }
}
