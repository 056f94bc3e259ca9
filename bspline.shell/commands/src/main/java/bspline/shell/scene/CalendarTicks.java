package bspline.shell.scene;

import bspline.api.TimeAxis;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Puts ticks on whole years, months, days, hours and so on, by the clocks of a zone. */
final class CalendarTicks {
    /** How many seconds from 1970 or from midnight the ticks reach: 30 million years. */
    static final double REACH = 1e15;

    private record TickInterval(ChronoField field, int count, String pattern) {
        double seconds() {
            return field.getBaseUnit().getDuration().toMillis() / 1e3 * count;
        }

        boolean isOn(ZonedDateTime time) {
            int value = time.get(field);
            return switch (field) {
                // The 29th and 31st would crowd the next month's first.
                case DAY_OF_MONTH ->
                    (value - 1) % count == 0
                            && (count == 1
                                    || value + count / 2 < time.toLocalDate().lengthOfMonth());
                case MONTH_OF_YEAR -> (value - 1) % count == 0;
                default -> value % count == 0;
            };
        }

        /** Returns the next time that may have a tick. Years can be skipped, as no larger unit starts their count anew. */
        ZonedDateTime after(ZonedDateTime time) {
            return time.plus(
                    field == ChronoField.YEAR ? count - Math.floorMod(time.getYear(), count) : 1, field.getBaseUnit());
        }
    }

    private static final long YEAR = ChronoUnit.YEARS.getDuration().toSeconds();
    private static final List<TickInterval> INTERVALS = Stream.of(
                    steps(ChronoField.MILLI_OF_SECOND, "HH:mm:ss.SSS", 1, 2, 5, 10, 20, 50, 100, 200, 500),
                    steps(ChronoField.SECOND_OF_MINUTE, "HH:mm:ss", 1, 2, 5, 10, 15, 30),
                    steps(ChronoField.MINUTE_OF_HOUR, "HH:mm", 1, 2, 5, 10, 15, 30),
                    steps(ChronoField.HOUR_OF_DAY, "HH:mm", 1, 2, 3, 6, 12),
                    steps(ChronoField.DAY_OF_MONTH, "uuuu-MM-dd", 1, 2, 3, 7, 15),
                    steps(ChronoField.MONTH_OF_YEAR, "uuuu-MM", 1, 2, 3, 6),
                    Stream.iterate(1, years -> years * YEAR < REACH, years -> 10 * years)
                            .flatMap(years -> steps(ChronoField.YEAR, "uuuu", years, 2 * years, 5 * years)))
            .flatMap(steps -> steps)
            .toList();

    private CalendarTicks() {}

    private static Stream<TickInterval> steps(ChronoField field, String pattern, int... counts) {
        return Arrays.stream(counts).mapToObj(count -> new TickInterval(field, count, pattern));
    }

    /** Returns at most about this many ticks, but never one alone, which would show no scale. */
    static List<Axis.Tick> of(double low, double high, TimeAxis axis, int count) {
        int step = 0;
        while (step < INTERVALS.size() - 1 && INTERVALS.get(step).seconds() * count < high - low) {
            step++;
        }
        List<Axis.Tick> ticks = every(INTERVALS.get(step), low, high, axis);
        while (ticks.size() < 2 && step > 0) {
            ticks = every(INTERVALS.get(--step), low, high, axis);
            if (ticks.size() > count) {
                return List.of(ticks.get(0), dated(ticks));
            }
        }
        return ticks;
    }

    /** Returns the last tick, with the date of any change of day among those after the first. */
    private static Axis.Tick dated(List<Axis.Tick> ticks) {
        Axis.Tick last = ticks.get(ticks.size() - 1);
        String day = ticks.stream()
                .skip(1)
                .flatMap(tick -> tick.label().lines().skip(1))
                .reduce("", (earlier, later) -> "\n" + later);
        return new Axis.Tick(last.at(), last.label().lines().findFirst().orElseThrow() + day);
    }

    private static List<Axis.Tick> every(TickInterval step, double low, double high, TimeAxis axis) {
        List<Axis.Tick> ticks = new ArrayList<>();
        if (axis.unit() == TimeAxis.Unit.CLOCK) {
            TimeAxis clock = TimeAxis.of(BigDecimal.ZERO, TimeAxis.Unit.CLOCK);
            double seconds = step.seconds() < 86_400 ? step.seconds() : 86_400 * Math.rint(step.seconds() / 86_400);
            for (long k = (long) Math.ceil(low / seconds); k * seconds <= high; k++) {
                double at = Math.rint(k * seconds * 1e3) / 1e3;
                ticks.add(new Axis.Tick(at, clock.format(at).replaceFirst(seconds >= 60 ? ":00$" : "$", "")));
            }
            return ticks;
        }
        ZonedDateTime time = Instant.ofEpochMilli((long) Math.floor(low * 1e3)).atZone(axis.zone());
        time = step.field.isTimeBased()
                ? time.truncatedTo(step.field.getBaseUnit())
                : (step.field == ChronoField.YEAR ? time.withDayOfYear(1) : time.withDayOfMonth(1))
                        .truncatedTo(ChronoUnit.DAYS);
        LocalDate day = null;
        for (; time.toInstant().toEpochMilli() / 1e3 <= high; time = step.after(time)) {
            double at = time.toInstant().toEpochMilli() / 1e3;
            if (at >= low && step.isOn(time)) {
                // A time of day has its date at the first tick, and wherever that changes.
                boolean dated = step.field.isTimeBased() && !time.toLocalDate().equals(day);
                day = time.toLocalDate();
                ticks.add(new Axis.Tick(
                        at,
                        DateTimeFormatter.ofPattern(step.pattern, Locale.ROOT).format(time)
                                + (dated ? "\n" + day : "")));
            }
        }
        return ticks;
    }
}
