package bspline.io.table;

import bspline.api.io.FileException;
import bspline.api.io.ReadOptions.Decimal;
import bspline.io.row.Cell;
import bspline.io.row.Row;
import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers, with the decimal mark that its cells, or else the other columns' cells, give away. */
final class NumberColumn {
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9][0-9]{0,2}(?:[.,][0-9]{3})++");
    private static final Pattern WELL_GROUPED =
            Pattern.compile("[-+]?(?:[0-9]*+|[1-9][0-9]{0,2}(?:'[0-9]{3})++)(?:\\.[0-9]*+)?(?:[eE][-+]?[0-9]++)?");

    private final int column;
    private final String name;
    private final boolean holdsTimes;
    private @Nullable Decimal mark;

    NumberColumn(Layout layout, int column, boolean holdsTimes, Optional<Decimal> given, Optional<Decimal> ofTable) {
        this.column = column;
        this.name = layout.name(column);
        this.holdsTimes = holdsTimes;
        this.mark = given.or(() -> markOf(layout, new int[] {column}))
                .or(() -> ofTable)
                .orElse(null);
    }

    /** Returns the mark that the first rows of these columns agree on. */
    static Optional<Decimal> markOf(Layout layout, int[] columns) {
        Set<Decimal> seen = EnumSet.noneOf(Decimal.class);
        for (Row row : layout.data()) {
            Arrays.stream(columns)
                    .mapToObj(row::text)
                    .filter(text -> Cell.of(text) == Cell.NUMBER)
                    .forEach(text -> evidence(Cell.plain(text)).ifPresent(seen::add));
        }
        return seen.size() == 1 ? seen.stream().findAny() : Optional.empty();
    }

    /** 1,234 and 1.234 say nothing; 1,5 and 1.234.567 and 1.234,5 all say that the comma is the mark. */
    private static Optional<Decimal> evidence(String text) {
        int last = Math.max(text.lastIndexOf(','), text.lastIndexOf('.'));
        if (last < 0) {
            return Optional.empty();
        }
        char sign = text.charAt(last);
        boolean groups = text.indexOf(sign) < last;
        boolean alone = !groups && text.indexOf(sign == ',' ? '.' : ',') < 0;
        return alone && GROUPED.matcher(text).matches()
                ? Optional.empty()
                : Optional.of((sign == ',') != groups ? Decimal.COMMA : Decimal.POINT);
    }

    boolean hasDecimalComma() {
        return mark == Decimal.COMMA;
    }

    int column() {
        return column;
    }

    /** Tells whether the cell is in the one form that needs no second look, after turning a known decimal comma in place. */
    boolean isPlain(Row row) {
        char[] chars = row.chars();
        int end = row.start(column) + row.length(column);
        int comma = -1;
        for (int i = row.start(column); i < end; i++) {
            char c = chars[i];
            if (c < '0' || c > '9') {
                if (c == ',' && mark == Decimal.COMMA && comma < 0) {
                    comma = i;
                } else if (c != '-' && c != 'e' && c != 'E' && c != '+' && (c != '.' || mark == Decimal.COMMA)) {
                    return false;
                }
            }
        }
        if (comma >= 0) {
            chars[comma] = '.';
        }
        return row.length(column) > 0;
    }

    /** Returns the number, or NaN if it is missing. */
    double read(Row row) {
        double value;
        try {
            if (isPlain(row)) {
                value = NumberInput.parseDouble(row.chars(), row.start(column), row.length(column), true);
            } else {
                String text = cleaned(row);
                value = text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
            }
        } catch (NumberFormatException e) {
            throw notANumber(row);
        }
        if (Double.isInfinite(value)) {
            throw problem(row, "is too large to be finite; correct or remove the row");
        }
        return value;
    }

    /** Returns the cell as a plain decimal, or empty if it is missing. */
    String cleaned(Row row) {
        Cell kind = Cell.of(row.text(column));
        String text = Cell.plain(row.text(column));
        if (kind == Cell.MISSING) {
            return "";
        }
        if (kind != Cell.NUMBER) {
            throw notANumber(row);
        }
        if (text.matches("(?i).*inf.*")) {
            throw problem(row, "is not finite; correct or remove the row");
        }
        mark = mark != null ? mark : evidence(text).orElse(null);
        if (mark == null && text.contains(",")) {
            throw problem(
                    row, "could have a decimal comma or a thousands comma; give --decimal comma or --decimal point");
        }
        String unified = (mark == Decimal.COMMA ? text.replace('.', '\'').replace(',', '.') : text.replace(',', '\''))
                .replace('_', '\'')
                .replaceFirst("[dD]", "e");
        if (!WELL_GROUPED.matcher(unified).matches()) {
            throw problem(
                    row,
                    "does not go with the decimal " + (mark == Decimal.COMMA ? "comma" : "point")
                            + " used elsewhere; correct it, or give --decimal");
        }
        return unified.replace("'", "");
    }

    FileException notANumber(Row row) {
        return problem(
                row,
                "is not a number; write it like -1234.5"
                        + (holdsTimes ? " or, if the column holds dates, like 2024-02-27" : "")
                        + ", remove the row, or choose other columns with --time and --columns");
    }

    FileException problem(Row row, String text) {
        return row.problem(Cell.excerpt(row.text(column)) + " in " + describe() + " " + text);
    }

    String describe() {
        return name.startsWith("column ") ? name : "column " + Cell.excerpt(name);
    }
}
