package bspline.io.layout;

import bspline.io.cell.Cell;
import bspline.io.cell.Numeral;
import bspline.io.cell.Spellings;
import bspline.io.cell.Typography;
import bspline.io.row.Row;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What the cells of one column have in common. */
public final class ColumnProfile {
    private final Spellings spellings;
    private final Map<Cell, Long> counts = new EnumMap<>(Cell.class);
    private final NumberEvidence numbers = new NumberEvidence();
    private final TimeEvidence times = new TimeEvidence();
    private final BitSet shapes = new BitSet();
    private String text = "";

    ColumnProfile(Spellings spellings) {
        this.spellings = spellings;
    }

    /** A plain decimal tells nothing that an earlier one of its length, places and first character has not, and an empty cell nothing at all. */
    boolean addsEvidence(Row row, int column) {
        int places = row.places(column);
        if (places < 0 || !hasNumbers()) {
            return row.length(column) > 0;
        }
        int sign = row.initial(column) == '-' ? 1 : 0;
        int shape = ((row.length(column) * 32 + places) * 2 + sign) * 2
                + (row.chars()[row.start(column) + sign] == '0' ? 1 : 0);
        boolean unseen = !shapes.get(shape);
        shapes.set(shape);
        return unseen;
    }

    void add(Row row, int column) {
        String cell = row.text(column);
        Cell kind = spellings.kindOf(cell);
        Optional<Numeral> numeral = kind.isNumeric() ? Numeral.of(cell) : Optional.empty();
        if (numeral.isPresent()
                && spellings.hasMarkers()
                && spellings.isMarker(numeral.get().estimate())) {
            kind = Cell.MISSING;
        } else if (numeral.isPresent()) {
            numbers.add(numeral.get(), row.isTypedNumber(column), row.line());
            times.addNumber(numeral.get());
        } else if (kind.isTime()) {
            times.add(Typography.toAscii(cell));
        } else if (kind == Cell.TEXT && text.isEmpty()) {
            text = cell;
        }
        counts.put(kind, count(kind) + 1);
    }

    /** A column holds what most of its cells do. A tie goes to values, so that a bad cell is an error and no column is lost. */
    public Cell kind() {
        long numeric = count(Cell.NUMBER) + count(Cell.QUANTITY);
        // Laps under a minute are written as plain seconds.
        long clocks = count(Cell.CLOCK) + (times.hasLaps() ? count(Cell.NUMBER) : 0);
        long most = Math.max(Math.max(numeric, clocks), count(Cell.DATE));
        if (count(Cell.TEXT) > most) {
            return Cell.TEXT;
        }
        return most == 0 ? Cell.MISSING : numeric == most ? Cell.NUMBER : clocks == most ? Cell.CLOCK : Cell.DATE;
    }

    private long count(Cell kind) {
        return counts.getOrDefault(kind, 0L);
    }

    /** Returns the first cell that is text, or the empty text. */
    public String text() {
        return text;
    }

    public boolean hasNumbers() {
        return numbers.count() > 0;
    }

    /** Tells whether the column holds numbers, and all are whole. */
    public boolean isWhole() {
        return kind() == Cell.NUMBER && numbers.isWhole();
    }

    /** Returns the share of the numbers that are dates such as 20240131, all of one length. */
    public double compactShare() {
        return isWhole() ? (double) times.compactDates() / numbers.count() : 0;
    }

    public NumberEvidence numbers() {
        return numbers;
    }

    public TimeEvidence times() {
        return times;
    }
}
