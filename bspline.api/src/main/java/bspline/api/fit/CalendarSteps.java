package bspline.api.fit;

import bspline.api.TimeAxis;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Continues times by one step. Months differ in length, and so do days where the clocks change. */
final class CalendarSteps {
    private CalendarSteps() {}

    /**
     * Returns what takes a time on by the step that ends at one of two or more increasing times. It counts in months or days if all of
     * them are whole ones apart.
     */
    static DoubleUnaryOperator like(TimeAxis axis, double[] times, int step) {
        DoubleUnaryOperator plain = time -> time + (times[step] - times[step - 1]);
        if (axis.unit() != TimeAxis.Unit.DATE) {
            return plain;
        }
        List<ZonedDateTime> dates =
                Arrays.stream(times).mapToObj(time -> date(axis, time)).toList();
        ZonedDateTime from = dates.get(step - 1);
        ZonedDateTime to = dates.get(step);
        if (!dates.stream().allMatch(date -> date.toLocalTime().equals(to.toLocalTime()))
                || from.toLocalDate().equals(to.toLocalDate())) {
            return plain;
        }
        long months = ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to));
        UnaryOperator<ZonedDateTime> next;
        if (dates.stream().allMatch(date -> date.plusDays(1).getDayOfMonth() == 1)) {
            next = date -> date.plusMonths(months).with(TemporalAdjusters.lastDayOfMonth());
        } else if (dates.stream().allMatch(date -> date.getDayOfMonth() == to.getDayOfMonth())) {
            next = date -> date.plusMonths(months);
        } else {
            next = date -> date.plusDays(ChronoUnit.DAYS.between(from.toLocalDate(), to.toLocalDate()));
        }
        return time -> axis.offsetOf(next.apply(date(axis, time)).toInstant());
    }

    private static ZonedDateTime date(TimeAxis axis, double time) {
        return axis.instantOf(time).atZone(axis.zone());
    }
}
