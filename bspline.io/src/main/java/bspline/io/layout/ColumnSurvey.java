package bspline.io.layout;

import bspline.api.io.ReadOptions;
import bspline.api.io.ReadOptions.Decimal;
import bspline.io.cell.Cell;
import bspline.io.cell.Numeral;
import bspline.io.row.Row;
import bspline.io.row.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * What each column of a table holds. The survey takes the first rows, and goes on only for as long as they leave a question
 * open, such as the order of day and month. A later cell that contradicts it is an error. Immutable once it is made.
 */
public final class ColumnSurvey {
    private static final int LEADING_ROWS = 200;
    private static final int EXAMPLES = 8;

    /** Details that stand beside a table end within this many rows. */
    private static final int SIDE_ROWS = 40;

    private final TableLayout layout;
    private final RowFilter filter;
    private final ColumnProfile[] columns;
    private final boolean[] beside;
    private final List<Row> leading = new ArrayList<>();
    private final Set<String> passedOver = new LinkedHashSet<>();
    private final Set<Decimal> marks;

    /** A table of times alone need not have the columns of keys. */
    public ColumnSurvey(TableLayout layout, boolean timesOnly) throws IOException {
        this.layout = layout;
        this.filter = new RowFilter(layout, timesOnly);
        this.columns = new ColumnProfile[layout.width()];
        this.beside = new boolean[columns.length];
        Arrays.setAll(columns, c -> new ColumnProfile(layout.request().spellings()));
        int[] open = IntStream.range(0, columns.length).toArray();
        for (Row row : layout.head()) {
            add(row, open);
        }
        RowSource rest = layout.rowsAfterHead();
        // Judging the questions costs more than a row, so it is done ever less often.
        for (long rows = 0; open.length > 0; rows++) {
            open = Long.bitCount(rows) <= 1 && leading.size() == LEADING_ROWS ? openColumns() : open;
            Row row = open.length == 0 ? null : rest.next();
            if (row == null) {
                break;
            }
            add(row, open);
        }
        if (leading.isEmpty()) {
            throw passedOver.isEmpty()
                    ? layout.request().problem("has no row of numbers under its header")
                    : filter.keepsNone(passedOver);
        }
        findDetailsBeside();
        marks = marks();
    }

    private void add(Row row, int[] open) {
        if (row.isComment() || layout.isDecoration(row) || layout.footer().matches(row)) {
            return;
        }
        if (!filter.keeps(row)) {
            if (passedOver.size() < EXAMPLES && leading.isEmpty()) {
                passedOver.add(filter.cellsOf(row));
            }
            return;
        }
        boolean early = leading.size() < LEADING_ROWS;
        if (early) {
            leading.add(row.copy());
        }
        for (int c : open) {
            if (columns[c].addsEvidence(row, c) || early) {
                columns[c].add(row, c);
            }
        }
    }

    /** Returns those whose type or spelling a later cell may yet decide. */
    private int[] openColumns() {
        ReadOptions options = layout.request().options();
        // Between commas, a point is a decimal point.
        boolean markIsOpen = options.decimal().isEmpty() && marks().size() != 1;
        boolean pointIsOpen =
                layout.table().delimiter() != ',' && layout.table().delimiter() != 0;
        return IntStream.range(0, columns.length)
                .filter(c -> switch (kind(c)) {
                    // Unless rows may lack it, a column that fills later is an error in any case.
                    case MISSING -> options.skipsMissing() || options.isSeparate();
                    case NUMBER ->
                        columns[c].numbers().mayShowHemispheres()
                                || (markIsOpen
                                        && columns[c].numbers().mark().isEmpty()
                                        && (pointIsOpen
                                                ? hasNotMoved(c)
                                                        || !columns[c]
                                                                .numbers()
                                                                .ambiguous()
                                                                .isEmpty()
                                                : columns[c]
                                                        .numbers()
                                                        .ambiguous()
                                                        .contains(",")));
                    case DATE, CLOCK ->
                        options.dateFormat().isEmpty()
                                && columns[c].times().isOpen(options.dateOrder().isPresent());
                    default -> false;
                })
                .toArray();
    }

    /** Whole numbers that vary are counts, but a column of zeros may yet show fractions. */
    private boolean hasNotMoved(int column) {
        return 2 * ties(List.of(column)).count() > leading.size();
    }

    private Set<Decimal> marks() {
        Set<Decimal> shown = EnumSet.noneOf(Decimal.class);
        for (int c = 0; c < columns.length; c++) {
            if (kind(c) == Cell.NUMBER) {
                columns[c].numbers().mark().ifPresent(shown::add);
            }
        }
        return shown;
    }

    /** Oscilloscopes list their settings to the left of the first rows, as names and values, with an empty column between. */
    private void findDetailsBeside() {
        int side = 0;
        while (side < columns.length && !layout.isNamed() && isOnlyAtTheTop(side)) {
            side++;
        }
        Arrays.fill(beside, 0, side > 0 && side < columns.length && kind(0) == Cell.TEXT ? side : 0, true);
    }

    private boolean isOnlyAtTheTop(int column) {
        return leading.stream().skip(Math.min(SIDE_ROWS, leading.size() / 2)).allMatch(row -> row.length(column) == 0);
    }

    /** Tells whether a column holds details that stand beside the table, and counts as empty. */
    public boolean isBeside(int column) {
        return beside[column];
    }

    /** Returns the decimal mark that all the columns of numbers that show one agree on. */
    public Optional<Decimal> mark() {
        return marks.stream().filter(mark -> marks.size() == 1).findAny();
    }

    public boolean hasDecimalPoints() {
        return marks.contains(Decimal.POINT);
    }

    public TableLayout layout() {
        return layout;
    }

    public RowFilter filter() {
        return filter;
    }

    public ColumnProfile column(int column) {
        return columns[column];
    }

    public Cell kind(int column) {
        return beside[column] ? Cell.MISSING : columns[column].kind();
    }

    /** Returns the first rows that the user wants. */
    public List<Row> leading() {
        return leading;
    }

    /** Returns those of the first rows that belong to the first series. */
    public List<Row> leadingSeries() {
        List<String> first = filter.keyOf(leading.get(0));
        return leading.stream().filter(row -> filter.keyOf(row).equals(first)).toList();
    }

    /** Returns the leading rows in which some columns have the cells of the row before. */
    public IntStream ties(List<Integer> among) {
        return IntStream.range(1, leading.size())
                .filter(i -> among.stream()
                        .allMatch(c ->
                                leading.get(i).text(c).equals(leading.get(i - 1).text(c))));
    }

    /** Tells whether some columns repeat together, and a finer one moves in this way wherever they do. */
    public boolean refines(List<Integer> coarse, int fine, DoublePredicate move) {
        return ties(coarse).findAny().isPresent()
                && ties(coarse)
                        .allMatch(
                                i -> move.test(Numeral.estimateOf(leading.get(i).text(fine))
                                        - Numeral.estimateOf(leading.get(i - 1).text(fine))));
    }

    public ColumnTrend trend(int column) {
        return new ColumnTrend(leading, column);
    }
}
