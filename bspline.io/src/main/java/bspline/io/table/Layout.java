package bspline.io.table;

import bspline.api.io.FileException;
import bspline.io.row.Cell;
import bspline.io.row.Row;
import bspline.io.row.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the first rows of a table show: where the data starts, how wide it is, and what each column holds and is called. */
final class Layout {
    private static final int HEAD_ROWS = 200;
    private static final int HEAD_CHARS = 1 << 21;
    private static final int KEPT_COMMENTS = 3;
    private static final Pattern UNIT =
            Pattern.compile("[\\[(].*[\\])]|\\S{0,5}|(?i:units?|seconds?|meters?|metres?|degrees?)");

    private final List<Row> head = new ArrayList<>();
    private final List<Row> data;
    private final int width;
    private final Cell[] kinds;
    private final List<String> header;

    Layout(RowSource source, String name) throws IOException {
        readHead(source);
        List<Row> rows = head.stream().filter(row -> !row.isComment()).toList();
        List<Row> valued =
                rows.stream().filter(row -> count(row, Layout::isValue) > 0).toList();
        if (valued.isEmpty()) {
            throw new FileException(
                    name,
                    0,
                    head.isEmpty()
                            ? "is empty; it needs a row of numbers for each sample"
                            : "has no row of numbers; separate them by commas, semicolons, tabs or blanks");
        }
        // Titles and details stand above, so the later half is the surest to be data.
        List<Row> late = valued.subList(valued.size() / 2, valued.size());
        int usual = late.stream()
                .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
        int first = firstDataRow(rows, kinds(late, usual));
        data = rows.subList(first, rows.size());
        header = header(rows.subList(0, first), usual, source.isBlankSeparated());
        // Between delimiters, empty cells at the ends of most rows can hide a column.
        int widest = data.stream().mapToInt(Row::width).max().orElse(usual);
        width = source.isBlankSeparated() ? usual : Math.max(usual, header.size() >= widest ? header.size() : 0);
        kinds = kinds(data, width);
    }

    private void readHead(RowSource source) throws IOException {
        int rows = 0;
        int comments = 0;
        for (long chars = 0; rows < HEAD_ROWS && (chars < HEAD_CHARS || rows < 4); ) {
            Row row = source.next();
            if (row == null) {
                return;
            }
            comments = row.isComment() ? comments + 1 : 0;
            if (comments > KEPT_COMMENTS) {
                head.remove(head.size() - KEPT_COMMENTS);
            }
            rows += row.isComment() ? 0 : 1;
            chars += row.start(row.width()) + row.width();
            head.add(row.copy());
        }
    }

    private static boolean isValue(Cell kind) {
        return kind == Cell.NUMBER || kind == Cell.DATE;
    }

    private static long count(Row row, Predicate<Cell> test) {
        return row.texts().stream().map(Cell::of).filter(test).count();
    }

    /** A column holds what most of its cells do; a tie goes to values, so that a bad cell is an error and no column is lost. */
    private static Cell[] kinds(List<Row> rows, int width) {
        Cell[] kinds = new Cell[width];
        for (int c = 0; c < width; c++) {
            int column = c;
            Map<Cell, Long> counts = rows.stream()
                    .collect(Collectors.groupingBy(row -> Cell.of(row.text(column)), Collectors.counting()));
            kinds[c] = Stream.of(Cell.NUMBER, Cell.DATE, Cell.TEXT)
                    .filter(counts::containsKey)
                    .reduce((a, b) -> counts.getOrDefault(b, 0L) > counts.getOrDefault(a, 0L) ? b : a)
                    .orElse(Cell.MISSING);
        }
        return kinds;
    }

    /** Finds the first sound row, then takes in the damaged ones just above it, which must not pass for a title. */
    private static int firstDataRow(List<Row> rows, Cell[] kinds) {
        int[] valued =
                IntStream.range(0, kinds.length).filter(c -> isValue(kinds[c])).toArray();
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).width() == kinds.length
                        && count(rows.get(i), Layout::isValue) > 0
                        && Arrays.stream(valued)
                                .allMatch(c -> Cell.of(rows.get(i).text(c)) != Cell.TEXT))
                .findFirst()
                .orElse(rows.size() - 1);
        int top = first;
        while (top > 0 && isDamagedData(rows.get(top - 1), kinds.length)) {
            top--;
        }
        boolean headed = top > 0 && rows.get(top - 1).width() > 1;
        if (!headed && top < first) {
            Row upper = rows.get(top);
            // With no header above, "time,450,550" is one itself, and a lone number is a count of the rows.
            boolean named = Cell.of(upper.text(0)) == Cell.TEXT && upper.text(0).matches("[^0-9#]+");
            top += named || (upper.width() == 1 && upper.text(0).matches("[1-9][0-9]*")) ? 1 : 0;
        }
        return top;
    }

    private static boolean isDamagedData(Row row, int width) {
        long values = count(row, Layout::isValue);
        long texts = count(row, kind -> kind == Cell.TEXT);
        return texts == 0 || (values > 0 && (row.width() == width || isValue(Cell.of(row.text(0)))));
    }

    private List<String> header(List<Row> above, int usual, boolean blanks) {
        List<List<String>> lines = above.stream()
                .map(row -> row.texts().stream().map(Layout::unquoted).toList())
                .toList();
        List<String> last = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
        if (lines.size() > 1
                && lines.get(lines.size() - 2).size() >= Math.max(usual, last.size())
                && isUnits(last, lines.get(lines.size() - 2))) {
            return lines.get(lines.size() - 2);
        }

        List<String> commented = List.of();
        for (Row row : head.subList(0, head.indexOf(data.get(0)))) {
            List<String> names = row.isComment() ? commentedNames(row, blanks) : List.of();
            commented = names.size() == usual ? names : commented;
        }
        // A title can have as many words as there are columns by chance, but then it often holds a number.
        boolean title = !commented.isEmpty() && last.stream().anyMatch(name -> Cell.of(name) == Cell.NUMBER);
        return !title && (last.size() == usual || (last.size() > 1 && !blanks)) ? last : commented;
    }

    private static boolean isUnits(List<String> lower, List<String> upper) {
        boolean upperNames =
                upper.stream().filter(name -> !name.isEmpty()).distinct().count() == upper.size()
                        && upper.stream().allMatch(name -> Cell.of(name) != Cell.NUMBER);
        return upperNames && lower.stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }

    private static List<String> commentedNames(Row row, boolean blanks) {
        List<String> names = new ArrayList<>(row.texts());
        names.set(0, names.get(0).replaceFirst("^[#%/]+\\s*", ""));
        if (blanks && (names.get(0).isEmpty() || names.get(0).endsWith(":"))) {
            names.remove(0);
        }
        names.replaceAll(name -> unquoted(blanks ? name.replaceFirst(",$", "") : name));
        return names.stream().allMatch(name -> Cell.of(name) == Cell.NUMBER) ? List.of() : names;
    }

    private static String unquoted(String name) {
        return name.replaceFirst("^\"(.*)\"$", "$1").strip();
    }

    /** Returns the data rows that were read to find the layout. */
    List<Row> data() {
        return data;
    }

    int width() {
        return width;
    }

    Cell kind(int column) {
        return kinds[column];
    }

    /** Returns the header's names, which may be none, or too few. */
    List<String> header() {
        return header;
    }

    boolean isNamed() {
        return header.size() == width;
    }

    String name(int column) {
        return isNamed() && !header.get(column).isEmpty() ? header.get(column) : "column " + (column + 1);
    }
}
