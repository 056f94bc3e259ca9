package bspline.shell.scene;

import bspline.api.TimeAxis;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * The range that a panel shows of one quantity.
 *
 * @param calendar present if the numbers are seconds since 1970 or since midnight, as its unit says
 */
public record Axis(String label, double low, double high, Optional<TimeAxis> calendar) {
    /** A labelled place on an axis. */
    public record Tick(double at, String label) {}

    /** Returns an axis of plain numbers, at least this long, and long enough for its ticks to differ. */
    static Axis around(String label, double low, double high, double least) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        double wanted = high - low > 1e-12 * size || least > 0 ? least : size > 0 ? size / 10 : 1;
        double more = Math.max(0, wanted - (high - low)) / 2;
        return new Axis(label, low - more, high + more, Optional.empty());
    }

    /** Returns an axis {@link #around} one coordinate of all points. */
    static Axis covering(String label, List<Panel.Series> series, int coordinate, double least) {
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(each -> Arrays.stream(each.points()[coordinate]))
                .summaryStatistics();
        return range.getCount() == 0 ? around(label, 0, 0, 0) : around(label, range.getMin(), range.getMax(), least);
    }

    /** Returns at most about this many ticks on round dates or times; none for plain numbers, which need no help. */
    public List<Tick> calendarTicks(int count) {
        return calendar.map(axis -> CalendarTicks.of(low, high, axis, count)).orElse(List.of());
    }

    /** Returns a number with the digits that this axis needs. */
    public String text(double value) {
        BigDecimal digits = BigDecimal.valueOf(value)
                .setScale(3 - (int) Math.floor(Math.log10(high - low)), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        // On a narrow axis an exponent would save nothing, but for the odd round value.
        double plainBelow = 1000 * (high - low) < Math.abs(value) ? 1e15 : 1e7;
        return digits.signum() == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < plainBelow)
                ? digits.toPlainString()
                : digits.toString().replace("E+", "e").replace('E', 'e');
    }
}
