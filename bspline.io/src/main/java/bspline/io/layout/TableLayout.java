package bspline.io.layout;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.io.DataTable;
import bspline.api.io.FileException;
import bspline.io.cell.Cell;
import bspline.io.format.OpenTable;
import bspline.io.input.Listing;
import bspline.io.input.ReadRequest;
import bspline.io.row.Row;
import bspline.io.row.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a table lies, as its first rows show: where the data starts, how wide it is, and what its columns are called. */
public final class TableLayout {
    private final OpenTable table;
    private final ReadRequest request;
    private final List<Row> data;
    private final RowSource rest;
    private final boolean whole;
    private final long rowsAbove;
    private final int width;
    private final List<String> header;
    private final List<List<String>> headerRows = new ArrayList<>();
    private final Footer footer;

    public TableLayout(OpenTable table, ReadRequest request) throws IOException {
        this.table = table;
        this.request = request;
        rest = table.rows();
        FileHead head = new FileHead(rest, request.spellings());
        whole = head.isWhole();
        Optional<DataTable> declared = table.declared();
        if (head.rows().isEmpty() || (declared.isEmpty() && !head.hasValues())) {
            throw request.problem(
                    head.rows().isEmpty()
                            ? (request.options().lines().isPresent() ? "has no data on those lines" : "is empty")
                                    + "; it needs a row of numbers for each sample"
                            : table.delimiter() == 0
                                    ? "has no row of numbers"
                                    : "has no row of numbers; separate them by commas, semicolons, tabs or blanks");
        }
        if (declared.isPresent()) {
            data = head.rows();
            rowsAbove = 0;
            width = declared.get().names().size();
            header = declared.get().names().stream().allMatch(String::isEmpty)
                    ? List.of()
                    : declared.get().names();
            footer = new Footer(request.spellings(), new Cell[0], List.of(), Set.of());
            return;
        }
        TableBody body = new TableBody(head, isBlankSeparated());
        data = head.rows().subList(body.start(), head.rows().size());
        rowsAbove = body.start();
        body.otherTable()
                .ifPresent(other -> request.note(
                        "other-table",
                        "read the table from line {line} on, and passed over another from line {other}; {} chooses the lines",
                        data.get(0).line(),
                        other.line(),
                        Remedy.choose("lines")));
        if (isBlankSeparated() && body.recordLines() > 1) {
            throw request.problem(
                    data.get(0).line(),
                    "wrapped-rows",
                    "starts a record of {lines} lines, as do those after it; export it with each record on one line, or add a format for it",
                    body.recordLines());
        }
        List<Row> above = head.above(body.start());
        above.subList(Math.max(0, above.size() - Header.MAX_ROWS), above.size())
                .forEach(row -> headerRows.add(row.texts()));
        header = new Header(body, table.delimiter(), request.spellings()).names(above);
        // Between delimiters, empty cells at the ends of most rows can hide a column.
        int widest = data.stream().mapToInt(Row::width).max().orElse(0);
        width = isBlankSeparated() || header.size() < widest ? body.width() : Math.max(body.width(), header.size());
        footer = new Footer(request.spellings(), body.kinds(), body.typical(), namingColumns());
    }

    /** Returns the columns that name series or choose rows. */
    private Set<Integer> namingColumns() {
        return Stream.concat(request.options().keyColumns().stream(), request.options().conditions().keySet().stream())
                .flatMap(name -> ColumnNames.match(this, name.strip()).stream().boxed())
                .collect(Collectors.toSet());
    }

    /** Starts a pass at the first row of data. */
    public RowSource rows() throws IOException {
        RowSource source = table.rows();
        for (long passed = 0; passed < rowsAbove; ) {
            Row row = source.next();
            passed += row == null || !row.isComment() ? 1 : 0;
        }
        return source;
    }

    /** Goes on with the pass that found the layout. */
    RowSource rowsAfterHead() {
        return whole ? () -> null : rest;
    }

    /** Returns the first rows of data, which were read to find the layout. */
    List<Row> head() {
        return data;
    }

    /** Tells whether a row below the header is a rule of dashes, or the header again, as in files that were joined. */
    public boolean isDecoration(Row row) {
        if (headerRows.isEmpty() || row.startsWithDigit(0) || row.startsWithDigit(1)) {
            return FileHead.isRule(row);
        }
        return FileHead.isRule(row) || headerRows.contains(row.texts());
    }

    /** Returns the cells of the last few lines above the data. */
    public Stream<String> preamble() {
        return headerRows.stream().flatMap(List::stream);
    }

    /** Returns a column's name with the cell above its first number, which may be its unit. */
    public String withUnit(int column) {
        List<String> last = headerRows.isEmpty() ? List.of() : headerRows.get(headerRows.size() - 1);
        return column < last.size() && UnitRows.isUnit(last.get(column))
                ? label(column) + " (" + last.get(column) + ")"
                : label(column);
    }

    public Footer footer() {
        return footer;
    }

    public ReadRequest request() {
        return request;
    }

    public void note(String code, String template, Object... arguments) {
        request.note(code, template, arguments);
    }

    public void note(Diagnostic note) {
        request.note(note);
    }

    public OpenTable table() {
        return table;
    }

    /** Tells whether runs of blanks separate the cells, so that a missing cell leaves no trace. */
    public boolean isBlankSeparated() {
        return table.delimiter() == ' ';
    }

    public int width() {
        return width;
    }

    /** Returns the header's names, which may be none, or too few. */
    public List<String> header() {
        return header;
    }

    public boolean isNamed() {
        return header.size() == width;
    }

    /** Returns a column's name in the header, or the empty text. */
    public String label(int column) {
        return isNamed() ? header.get(column) : "";
    }

    public String name(int column) {
        return label(column).isEmpty() ? "column " + (column + 1) : label(column);
    }

    /** Names a column in a message. */
    public String describe(int column) {
        return table().origin(column)
                .orElseGet(() -> label(column).isEmpty() ? name(column) : "column " + Cell.excerpt(label(column)));
    }

    /** Names several columns in a message. */
    public String listed(List<Integer> columns) {
        return Listing.of(columns.stream()
                .map(c -> label(c).isEmpty() ? name(c) : Cell.excerpt(label(c)))
                .toList());
    }

    /** Returns what a user types for a column: its name if that is a plain word, and otherwise its number. */
    public String typed(int column) {
        return label(column).matches("[A-Za-z][\\w.]{0,30}")
                        && header.stream()
                                        .filter(label(column)::equalsIgnoreCase)
                                        .count()
                                == 1
                ? label(column)
                : String.valueOf(column + 1);
    }

    /** Returns an error that quotes a cell and names its column. */
    public FileException problem(Row row, int column, String text) {
        return problem(row, column, Diagnostic.of("bad-cell", "{}", text));
    }

    public FileException problem(Row row, int column, Diagnostic problem) {
        return row.problem(problem.within("{cell} in {column} ", Cell.excerpt(row.text(column)), describe(column)));
    }
}
