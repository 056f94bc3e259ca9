package bspline.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Relates the {@code double} times of samples and curves to time stamps as a file wrote them.
 *
 * <p>A stamp such as 1403715524907143168 has more digits than a double. So every double time in this library is an
 * offset from an exact decimal origin, and only this class adds the two.
 */
public final class TimeAxis {
    /** The axis on which a stamp and its offset are the same number. */
    public static final TimeAxis PLAIN = new TimeAxis(BigDecimal.ZERO, Unit.SECONDS);

    // Beyond the range of a double on both sides; exact arithmetic on 1e999999999 would never end.
    private static final int MAX_DIGITS = 400;

    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .parseLenient()
            .optionalStart()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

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
        DATE("date", 0);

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
         * Reads a stamp as exact seconds.
         *
         * @throws SplineException if the text is no stamp in this unit
         */
        public BigDecimal toSeconds(String stamp) {
            try {
                String text = stamp.strip();
                return checked(this == DATE ? dateToSeconds(text) : new BigDecimal(text).scaleByPowerOfTen(-decimals));
            } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
                throw new SplineException(
                        "\"" + stamp + "\" is not a time; write "
                                + (this == DATE
                                        ? "an ISO date such as 2024-02-28T13:05:00Z"
                                        : "a finite number such as 12.5"),
                        e);
            }
        }
    }

    private final BigDecimal origin;
    private final Unit unit;

    private TimeAxis(BigDecimal origin, Unit unit) {
        this.origin = origin;
        this.unit = unit;
    }

    /** Returns the axis whose offset 0 stands for {@code originSeconds}. */
    public static TimeAxis of(BigDecimal originSeconds, Unit unit) {
        return new TimeAxis(checked(originSeconds).stripTrailingZeros(), Objects.requireNonNull(unit));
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
     * Returns the offset of a stamp, rounded once.
     *
     * @throws SplineException if the text is no stamp in this axis's unit
     */
    public double parse(String stamp) {
        return unit.toSeconds(stamp).subtract(origin).doubleValue();
    }

    /** Returns the stamp of an offset, with every digit needed to parse it back (dates: to the nanosecond). */
    public String format(double offset) {
        if (!Double.isFinite(offset)) {
            return Double.toString(offset);
        }
        BigDecimal seconds = origin.add(BigDecimal.valueOf(offset));
        if (unit == Unit.DATE && seconds.abs().doubleValue() < Instant.MAX.getEpochSecond() / 2.0) {
            BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
            long nanos = seconds.subtract(whole)
                    .movePointRight(9)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValue();
            return Instant.ofEpochSecond(whole.longValue(), nanos).toString();
        }
        BigDecimal stamp = seconds.scaleByPowerOfTen(unit.decimals).stripTrailingZeros();
        return Math.abs(stamp.precision() - stamp.scale()) > 24 ? stamp.toString() : stamp.toPlainString();
    }

    private static BigDecimal dateToSeconds(String text) {
        TemporalAccessor parsed = ISO.parse(text.replaceFirst(" ", "T").replace(" ", ""));
        long seconds = LocalDate.from(parsed).toEpochDay() * 86_400
                + fieldOrZero(parsed, ChronoField.SECOND_OF_DAY)
                - fieldOrZero(parsed, ChronoField.OFFSET_SECONDS);
        long nanos = fieldOrZero(parsed, ChronoField.NANO_OF_SECOND);
        return BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9).stripTrailingZeros());
    }

    private static long fieldOrZero(TemporalAccessor parsed, ChronoField field) {
        return parsed.isSupported(field) ? parsed.getLong(field) : 0;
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
        return other instanceof TimeAxis axis && origin.compareTo(axis.origin) == 0 && unit == axis.unit;
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, unit.symbol);
    }

    @Override
    public String toString() {
        return "time from " + format(0) + " (" + unit.symbol + ")";
    }
}
