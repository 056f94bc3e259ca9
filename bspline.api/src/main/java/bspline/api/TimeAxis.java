package bspline.api;

import bspline.api.support.ClockStamps;
import bspline.api.support.DateStamps;
import bspline.api.support.DurationStamps;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Relates the {@code double} times of samples and curves to time stamps as a file wrote them. Immutable and
 * thread-safe.
 *
 * <p>A time is the data's own number; for dates and for stamps with a unit, it is the seconds since 1970. The origin is
 * then 0. But a stamp such as 1403715524907143168 has more digits than a double. To keep them, times can instead be
 * offsets from an exact decimal origin, as {@link bspline.api.io.ReadOptions#exactTimes} makes them. Only this class
 * adds the two.
 */
public final class TimeAxis implements Serializable {
    private static final long serialVersionUID = 1;

    /** The axis on which a stamp and its offset are the same number. */
    public static final TimeAxis PLAIN = new TimeAxis(BigDecimal.ZERO, Unit.SECONDS, ZoneOffset.UTC, "time");

    // Beyond the range of a double on both sides; exact arithmetic on 1e999999999 would never end.
    private static final int MAX_DIGITS = 400;

    private static final double LAST_SECOND = Instant.MAX.getEpochSecond() / 2.0;

    /** How stamps are written. Origin and offsets are seconds whatever the unit. */
    public enum Unit {
        /** Seconds, or any quantity that needs no conversion. */
        SECONDS("s", 0),
        /** Thousandths of a second. */
        MILLISECONDS("ms", 3),
        /** Millionths of a second. */
        MICROSECONDS("us", 6),
        /** Billionths of a second. */
        NANOSECONDS("ns", 9),
        /** ISO 8601 dates and date-times, as seconds since 1970; UTC unless they say otherwise. */
        DATE("date", 0),
        /**
         * Times of day and elapsed times, written 13:05, 13:05:00.5 or, with no hours, 1:23.4. The hours go on past 24,
         * and a plain number counts seconds.
         */
        CLOCK("clock", 0);

        private final String symbol;
        private final int decimals;

        Unit(String symbol, int decimals) {
            this.symbol = symbol;
            this.decimals = decimals;
        }

        /** Returns the name used in curve files and on the command line. */
        public String symbol() {
            return symbol;
        }

        /**
         * Reads a stamp as exact seconds. A date that names no offset is in UTC.
         *
         * @throws SplineException if the text is no stamp in this unit
         */
        public BigDecimal toSeconds(String stamp) {
            return toSeconds(stamp, ZoneOffset.UTC);
        }

        private BigDecimal toSeconds(String stamp, ZoneId zone) {
            try {
                String text = stamp.strip();
                return checked(
                        switch (this) {
                            case DATE -> dateSeconds(text, zone);
                            case CLOCK -> ClockStamps.toSeconds(text);
                            default -> new BigDecimal(text).scaleByPowerOfTen(-decimals);
                        });
            } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
                String example = switch (this) {
                    case DATE -> "an ISO date such as 2024-02-28T13:05:00Z";
                    case CLOCK -> "a clock time such as 13:05:00";
                    default -> "a finite number such as 12.5";
                };
                throw new SplineException(
                        Diagnostic.of("not-a-time", "\"{stamp}\" is not a time; write {}", stamp, example), e);
            }
        }
    }

    private final transient BigDecimal origin;
    private final transient Unit unit;
    private final transient ZoneId zone;
    private final transient String name;

    private TimeAxis(BigDecimal origin, Unit unit, ZoneId zone, String name) {
        this.name = name;
        this.origin = origin;
        this.unit = unit;
        this.zone = zone;
    }

    /**
     * Returns the axis whose offset 0 stands for {@code originSeconds}. Its zone is UTC.
     *
     * @throws SplineException if the origin has more than 400 digits, or a scale beyond ±400
     */
    public static TimeAxis of(BigDecimal originSeconds, Unit unit) {
        return new TimeAxis(
                checked(originSeconds).stripTrailingZeros(), Objects.requireNonNull(unit), ZoneOffset.UTC, PLAIN.name);
    }

    /**
     * Returns this axis with the zone in which it prints dates, and reads those that name none. No instant moves. An
     * axis whose stamps are not dates has no use for a zone, and is returned as it is.
     */
    public TimeAxis withZone(ZoneId zone) {
        return unit == Unit.DATE ? new TimeAxis(origin, unit, zone.normalized(), name) : this;
    }

    /** Returns this axis with another {@link #name}. A blank one stands for "time". */
    public TimeAxis withName(String name) {
        return new TimeAxis(origin, unit, zone, name.isBlank() ? PLAIN.name : name);
    }

    /**
     * Returns what the times measure, such as "wavelength": the header of their column, or else "time". It labels
     * pictures, and plays no part in {@link #equals}.
     */
    public String name() {
        return name;
    }

    /** Returns the zone of dates, which is UTC unless another was given. */
    public ZoneId zone() {
        return zone;
    }

    /** Returns the exact time of offset 0, in seconds. */
    public BigDecimal origin() {
        return origin;
    }

    /** Returns how stamps are written. */
    public Unit unit() {
        return unit;
    }

    /**
     * Returns the offset of a stamp, rounded once. An offset beyond the range of a double is infinite. Where stamps count
     * milli-, micro- or nanoseconds, an ISO date is taken too.
     *
     * @throws SplineException if the text is no stamp in this axis's unit, or is a time that the zone's clocks skip or
     *     show twice
     */
    public double parse(String stamp) {
        Unit written = unit.decimals > 0 && stamp.matches("\\s*[0-9]{4}-[0-9].*") ? Unit.DATE : unit;
        return written.toSeconds(stamp, zone).subtract(origin).doubleValue();
    }

    /** Returns the time of an instant on this axis, rounded once: its seconds since 1970, less the origin. */
    public double offsetOf(Instant instant) {
        return DurationStamps.toSeconds(Duration.between(Instant.EPOCH, instant))
                .subtract(origin)
                .doubleValue();
    }

    /**
     * Returns the instant of a time that counts seconds, to the nanosecond.
     *
     * @throws InvalidValueException if it is not finite, or beyond the range of an {@link Instant}
     */
    public Instant instantOf(double offset) {
        if (!(Math.abs(origin.doubleValue() + offset) < LAST_SECOND)) {
            throw new InvalidValueException(
                    "time " + format(offset) + " is no instant; give seconds since 1970", offset);
        }
        return DateStamps.toInstant(origin.add(BigDecimal.valueOf(offset)));
    }

    /** Returns the seconds of a duration, rounded once. */
    public static double secondsOf(Duration duration) {
        return DurationStamps.toSeconds(duration).doubleValue();
    }

    /**
     * Returns the offset of a time that is a number in this axis's unit, as {@link #parse} does for its shortest
     * decimal form. Dates count seconds since 1970, and clock times seconds since midnight. NaN and infinity stay as
     * they are. A double has rounded any stamp of more than 15 digits; {@link Spline#offsetOf} allows for that.
     */
    public double offsetOf(double time) {
        return Double.isFinite(time)
                ? BigDecimal.valueOf(time)
                        .scaleByPowerOfTen(-unit.decimals)
                        .subtract(origin)
                        .doubleValue()
                : time;
    }

    /** Returns the time of an offset, rounded once. It is the inverse of {@link #offsetOf}. */
    public double timeOf(double offset) {
        return Double.isFinite(offset)
                ? origin.add(BigDecimal.valueOf(offset))
                        .scaleByPowerOfTen(unit.decimals)
                        .doubleValue()
                : offset;
    }

    /**
     * Returns a length of time in exact seconds. A plain number is in this axis's unit, which for dates and clock times
     * is the second. Others name their units, as 250ms, 15 min, 1h30m, 7 days, 1:30:00 and PT15M do. A day is always 24
     * hours. The result may be zero or negative.
     *
     * @throws SplineException if the text is neither, or has a unit while the stamps are {@link Unit#SECONDS}, which
     *     may stand for any quantity
     */
    public BigDecimal parseDuration(String duration) {
        String text = duration.strip();
        boolean known = unit != Unit.SECONDS;
        try {
            if (text.matches("[-+0-9.eE]*")) {
                return checked(new BigDecimal(text)).scaleByPowerOfTen(-unit.decimals);
            }
            if (known) {
                return checked(DurationStamps.toSeconds(text, TimeAxis::checked));
            }
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            // Refused below.
        }
        throw new SplineException("\"" + duration + "\" is not a length of time here; write "
                + (known
                        ? "a number, or one with a unit, such as 30s, 15min, 1h or 7d; a mean year is 365.25d"
                        : "a plain number, as the times are plain numbers"));
    }

    /**
     * Returns the stamp of an offset, with every digit needed to parse it back (dates: to the nanosecond). NaN and
     * infinity are written as {@link Double#toString(double)} does.
     */
    public String format(double offset) {
        if (!Double.isFinite(offset)) {
            return Double.toString(offset);
        }
        BigDecimal seconds = origin.add(BigDecimal.valueOf(offset));
        if (unit == Unit.DATE && seconds.abs().doubleValue() < LAST_SECOND) {
            return DateStamps.format(seconds, zone);
        }
        if (unit == Unit.CLOCK) {
            return ClockStamps.format(seconds);
        }
        BigDecimal stamp = seconds.scaleByPowerOfTen(unit.decimals).stripTrailingZeros();
        return Math.abs(stamp.precision() - stamp.scale()) > 24 ? stamp.toString() : stamp.toPlainString();
    }

    private static BigDecimal dateSeconds(String stamp, ZoneId zone) {
        List<BigDecimal> times = DateStamps.toSeconds(stamp, zone);
        if (times.size() != 1) {
            throw new SplineException(Diagnostic.of(
                    "clock-change",
                    "the clocks of {zone} {} {stamp}; add its offset, as in 2024-10-27T02:30+01:00",
                    zone,
                    times.isEmpty() ? "skip" : "twice show",
                    stamp));
        }
        return times.get(0);
    }

    private static BigDecimal checked(BigDecimal seconds) {
        if (Math.abs((long) seconds.scale()) > MAX_DIGITS || seconds.precision() > MAX_DIGITS) {
            throw new SplineException("time " + seconds.round(MathContext.DECIMAL64) + " has more than " + MAX_DIGITS
                    + " digits; round or rescale the times");
        }
        return seconds;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof TimeAxis axis
                        && origin.compareTo(axis.origin) == 0
                        && unit == axis.unit
                        && zone.equals(axis.zone));
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, unit.symbol, zone);
    }

    @Override
    public String toString() {
        return "time from " + format(0) + " (" + unit.symbol + ")";
    }

    private Object writeReplace() {
        return new SerialForms.Axis(origin.toString(), unit.name(), zone.getId(), name);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("only the serial form can be read, which is checked");
    }
}
