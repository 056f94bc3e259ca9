package bspline.io.table;

import bspline.api.InvalidValueException;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.internal.Workers;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.io.row.Cell;
import bspline.io.row.Row;
import bspline.io.row.RowSource;
import bspline.io.row.TextBlocks;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a table's rows, which yields them in batches. Not thread-safe. */
final class TableScan {
    private final RowSource source;
    private final String file;
    private final ReadOptions options;
    private final Layout layout;
    private final Selection selection;
    private final Iterator<Row> head;
    private final NumberColumn[] numbers;
    private final @Nullable NumberColumn time;
    private final @Nullable DateColumn dates;
    private final TimeAxis.Unit unit;
    private final int shift;
    private final PlainBlocks plainBlocks;
    private long rows;
    private long skipped;
    private int firstSkipped;

    TableScan(Workers workers, InputStream in, String file, ReadOptions options, boolean timesOnly) throws IOException {
        this.source = RowSource.of(in, file, options);
        this.file = file;
        this.options = options;
        this.layout = new Layout(source, file);
        this.selection = new Selection(layout, file, options, timesOnly);
        this.head = layout.data().iterator();
        Optional<ReadOptions.Decimal> mark =
                NumberColumn.markOf(layout, IntStream.range(0, layout.width()).toArray());
        IntFunction<NumberColumn> reader =
                column -> new NumberColumn(layout, column, column == selection.time(), options.decimal(), mark);
        this.numbers = IntStream.concat(
                        Arrays.stream(selection.values()),
                        IntStream.of(selection.weights()).filter(c -> c >= 0))
                .mapToObj(reader)
                .toArray(NumberColumn[]::new);
        this.unit = selection.unit();
        this.shift = unit == TimeAxis.Unit.DATE ? 0 : unit.toSeconds("1").scale();
        this.time = selection.time() < 0 ? null : reader.apply(selection.time());
        this.dates =
                time != null && unit == TimeAxis.Unit.DATE ? new DateColumn(layout, time, options.dateOrder()) : null;
        this.plainBlocks = new PlainBlocks(
                workers,
                layout.width(),
                Arrays.stream(numbers).mapToInt(NumberColumn::column).toArray(),
                selection.time(),
                unit,
                shift);
    }

    Selection selection() {
        return selection;
    }

    TimeAxis.Unit unit() {
        return unit;
    }

    /** Returns up to this many numbers' worth of rows; an empty batch means the end. */
    Batch next(long cells) throws IOException {

        int width = selection.isMatrix() ? selection.names().size() : numbers.length;
        Batch batch = new Batch(width);
        double[] values = new double[numbers.length];
        while ((long) batch.size() * (width + 2) < cells) {
            if (!head.hasNext() && addPlainBlocks(batch)) {
                continue;
            }
            Row row = head.hasNext() ? head.next() : source.next();
            if (row == null) {
                break;
            }
            if (!row.isComment()
                    && readNumbers(row, values)
                    && readTime(row, batch.open().times())) {
                batch.open().add(row.line(), selection.isMatrix() ? pose(row, values) : values);
            }
            rows += row.isComment() ? 0 : 1;
        }
        return batch;
    }

    private boolean addPlainBlocks(Batch batch) throws IOException {
        Optional<TextBlocks> blocks = source.blocks();
        if (blocks.isEmpty()
                || dates != null
                || selection.isMatrix()
                || (time != null && time.hasDecimalComma())
                || Arrays.stream(numbers).anyMatch(NumberColumn::hasDecimalComma)) {
            return false;
        }
        List<Chunk> chunks = plainBlocks.read(blocks.get());
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.size() && time == null; i++) {
                chunk.times().add(rows + i, 0);
            }
            rows += chunk.size();
            batch.add(chunk);
        }
        return !chunks.isEmpty();
    }

    private boolean readNumbers(Row row, double[] values) {
        int width = row.width();
        if (width > layout.width() || (width < layout.width() && source.isBlankSeparated())) {
            String problem = "has " + width + " fields where the other rows have " + layout.width();
            if (width > layout.width()) {
                throw row.problem(problem + "; correct the row, or start it with # to leave it out");
            }
            return missing(row, problem);
        }
        for (int k = 0; k < values.length; k++) {
            values[k] = numbers[k].read(row);
            if (Double.isNaN(values[k])) {
                return missing(row, numbers[k]);
            }
        }
        return true;
    }

    private boolean readTime(Row row, ExactTimes times) {
        if (time == null) {
            times.add(rows, 0);
            return true;
        }
        int start = row.start(time.column());
        boolean plain = dates == null && time.isPlain(row);
        if (plain && times.addSimple(row.chars(), start, start + row.length(time.column()), shift)) {
            return true;
        }
        if (!plain && Cell.of(row.text(time.column())) == Cell.MISSING) {
            return missing(row, time);
        }
        if (dates != null) {
            times.add(dates.read(row));
            return true;
        }
        String text = plain ? row.text(time.column()) : time.cleaned(row);
        try {
            times.add(unit.toSeconds(text));
            return true;
        } catch (SplineException e) {
            throw time.notANumber(row);
        }
    }

    private boolean missing(Row row, NumberColumn column) {
        String text = row.text(column.column());
        return missing(row, column.describe() + " is " + (text.isEmpty() ? "empty" : text));
    }

    private boolean missing(Row row, String problem) {
        if (!options.skipsMissing()) {
            throw row.problem(problem + "; fill it in, or use --skip-missing to drop such rows");
        }
        firstSkipped = skipped++ == 0 ? row.line() : firstSkipped;
        return false;
    }

    private double[] pose(Row row, double[] matrix) {
        try {
            return MotionColumns.fromMatrix(matrix, options.kind().orElseThrow());
        } catch (InvalidValueException e) {
            throw row.problem("twelve columns without names are read as a KITTI matrix, but " + e.getMessage());
        }
    }

    /** Tells of the rows that were dropped, and fails if those were all. */
    void finish() {
        if (skipped == rows) {
            throw new FileException(file, 0, "has a missing value in every row; choose other columns with --columns");
        }
        if (skipped > 0) {
            options.notes()
                    .accept(file + ": dropped " + skipped + (skipped == 1 ? " row" : " rows")
                            + " with missing values, first on line " + firstSkipped);
        }
    }
}
