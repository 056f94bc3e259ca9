package bspline.io.table;

import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.io.ReadOptions.DateOrder;
import bspline.io.row.Cell;
import bspline.io.row.Row;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column's dates as exact seconds since 1970. */
final class DateColumn {
    private static final Pattern PARTS = Pattern.compile(
            "([0-9]{1,4})([-/.])([0-9]{1,2})(?:\\2([0-9]{1,4}))?(?:[T ]+([0-9]{1,2})(:[0-9:.,]+) ?(?i:([ap])m)?(.*))?");

    private final NumberColumn cells;
    private @Nullable DateOrder order;

    DateColumn(Layout layout, NumberColumn cells, Optional<DateOrder> given) {
        this.cells = cells;
        this.order = given.or(() -> layout.data().stream()
                        .map(row -> PARTS.matcher(Cell.plain(row.text(cells.column()))))
                        .filter(Matcher::matches)
                        .flatMap(parts -> evidence(parts).stream())
                        .findFirst())
                .orElse(null);
    }

    /** Nobody who writes points puts the month first. */
    private static Optional<DateOrder> evidence(Matcher parts) {
        if (parts.group(1).length() > 2) {
            return Optional.empty();
        }
        if (Integer.parseInt(parts.group(3)) > 12) {
            return Optional.of(DateOrder.MDY);
        }
        return Optional.of(DateOrder.DMY)
                .filter(dayFirst ->
                        Integer.parseInt(parts.group(1)) > 12 || parts.group(2).equals("."));
    }

    BigDecimal read(Row row) {
        Matcher parts = PARTS.matcher(Cell.plain(row.text(cells.column())));
        boolean matches = parts.matches();
        if (!matches
                || (parts.group(1).length() != 4
                        && (parts.group(4) == null || parts.group(4).length() != 4))) {
            throw cells.problem(row, "is not a date with a four-digit year; write it like 2024-02-28T13:05:00Z");
        }
        int[] fields = {
            Integer.parseInt(parts.group(1)),
            Integer.parseInt(parts.group(3)),
            parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4))
        };
        if (parts.group(1).length() != 4) {
            if (order == null) {
                throw cells.problem(
                        row, "could have the day or the month first; give --date-order dmy or --date-order mdy");
            }
            fields = order == DateOrder.DMY
                    ? new int[] {fields[2], fields[1], fields[0]}
                    : new int[] {fields[2], fields[0], fields[1]};
        }
        try {
            return TimeAxis.Unit.DATE.toSeconds(LocalDate.of(fields[0], fields[1], fields[2]) + clock(parts));
        } catch (SplineException | DateTimeException e) {
            throw cells.problem(row, "is not a valid date; write it like 2024-02-28T13:05:00Z, or check --date-order");
        }
    }

    private static String clock(Matcher parts) {
        if (parts.group(5) == null) {
            return "";
        }
        int hour = Integer.parseInt(parts.group(5));
        if (parts.group(7) != null) {
            hour = hour % 12 + (parts.group(7).equalsIgnoreCase("p") ? 12 : 0);
        }
        return (hour < 10 ? "T0" : "T")
                + hour
                + parts.group(6).replace(',', '.')
                + parts.group(8).replace("UTC", "Z");
    }
}
