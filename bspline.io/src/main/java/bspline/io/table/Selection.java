package bspline.io.table;

import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.io.row.Cell;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which columns hold the time, the values and the weights. A column that is not used is -1. */
final class Selection {
    private final Layout layout;
    private final String file;
    private final ReadOptions options;
    private final boolean matrix;
    private final int time;
    private final int weights;
    private final int[] values;

    Selection(Layout layout, String file, ReadOptions options, boolean timesOnly) {
        this.layout = layout;
        this.file = file;
        this.options = options;
        matrix = options.kind().isPresent()
                && layout.width() == MotionColumns.MATRIX
                && layout.header().isEmpty()
                && options.valueColumns().isEmpty()
                && options.time().isEmpty()
                && options.weights().isEmpty();
        time = options.timing() != ReadOptions.Timing.COLUMN || matrix
                ? -1
                : options.time().map(this::find).orElse(0);
        weights = options.weights().map(this::find).orElse(-1);
        int[] given = options.valueColumns().stream().mapToInt(this::find).toArray();
        int[] pool = given.length > 0 || timesOnly ? given : numericColumns();
        values = options.kind().isEmpty() || matrix || timesOnly
                ? pool
                : MotionColumns.find(layout, pool, options.kind().get(), file, options.notes());
        if (values.length == 0 && !timesOnly) {
            throw new FileException(
                    file,
                    0,
                    "has no column of numbers besides the time; if that column holds the values, use --time row");
        }
    }

    private int[] numericColumns() {
        int[] others = IntStream.range(0, layout.width())
                .filter(c -> c != time && c != weights)
                .toArray();
        if (!layout.header().isEmpty() && !layout.isNamed()) {
            if (layout.data().stream()
                    .flatMap(row -> row.texts().stream())
                    .allMatch(cell -> cell.matches("-?[0-9]*"))) {
                throw new FileException(
                        file,
                        0,
                        mismatch()
                                + "; if the commas are decimal marks, separate the columns by semicolons, or else give --columns by number");
            }
            options.notes().accept(file + " " + mismatch() + ", so its columns go by number");
        }
        List<String> skipped = Arrays.stream(others)
                .filter(c -> layout.kind(c) != Cell.NUMBER && (layout.kind(c) != Cell.MISSING || layout.isNamed()))
                .mapToObj(c -> Cell.excerpt(layout.name(c)))
                .toList();
        if (!skipped.isEmpty() && options.kind().isEmpty()) {
            options.notes()
                    .accept(file + ": left out " + String.join(", ", skipped)
                            + ", where the first rows hold no numbers");
        }
        return Arrays.stream(others).filter(c -> layout.kind(c) == Cell.NUMBER).toArray();
    }

    private String mismatch() {
        return "has " + layout.header().size() + " names in its header but " + layout.width() + " fields in its rows";
    }

    private int find(String column) {
        String wanted = column.strip();
        if (wanted.matches("[0-9]{1,5}")
                && Integer.parseInt(wanted) >= 1
                && Integer.parseInt(wanted) <= layout.width()) {
            return Integer.parseInt(wanted) - 1;
        }
        String byNumber = "give a number from 1 to " + layout.width();
        if (!layout.isNamed()) {
            throw new FileException(
                    file,
                    0,
                    (layout.header().isEmpty() ? "has no header" : mismatch()) + ", so it cannot say which column is "
                            + Cell.excerpt(wanted) + "; " + byNumber);
        }
        // An exact name beats one in another case, which beats one that has a unit after it.
        for (UnaryOperator<String> form :
                List.<UnaryOperator<String>>of(name -> name, Selection::folded, MotionColumns::bare)) {
            int[] matches = IntStream.range(0, layout.width())
                    .filter(c -> form.apply(layout.header().get(c)).equals(form.apply(wanted)))
                    .toArray();
            if (matches.length > 1) {
                throw new FileException(
                        file,
                        0,
                        "columns " + (matches[0] + 1) + " and " + (matches[1] + 1) + " are both named "
                                + Cell.excerpt(wanted) + "; " + byNumber);
            }
            if (matches.length == 1) {
                return matches[0];
            }
        }
        throw new FileException(
                file,
                0,
                "has no column " + Cell.excerpt(wanted) + "; " + byNumber + ", or one of "
                        + layout.header().stream().limit(30).map(Cell::excerpt).collect(Collectors.joining(", ")));
    }

    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Says so if quaternions that were read as plain columns would make a curve jump. */
    void noteSignFlips(Samples samples) {
        long flips = options.kind().isPresent() ? 0 : MotionColumns.signFlips(layout, values, samples);
        if (flips > 0) {
            options.notes()
                    .accept(file + ": its quaternions change sign " + flips
                            + " times, and plain columns will jump there; use --kind pose or --kind rotation");
        }
    }

    /** Tells whether the values are the twelve of a KITTI matrix. */
    boolean isMatrix() {
        return matrix;
    }

    int time() {
        return time;
    }

    int weights() {
        return weights;
    }

    int[] values() {
        return values;
    }

    List<String> names() {
        return options.kind()
                .map(Motion.Kind::names)
                .orElseGet(() -> Arrays.stream(values).mapToObj(layout::name).toList());
    }

    TimeAxis.Unit unit() {
        if (time >= 0 && layout.kind(time) == Cell.DATE) {
            return TimeAxis.Unit.DATE;
        }
        boolean euroc = time >= 0
                && folded(layout.name(time)).matches("timestamp.*")
                && (layout.name(time).contains("[ns]")
                        || layout.header().stream()
                                .anyMatch(name -> folded(name).matches("[pqw]_rs_.*")));
        return options.timeUnit()
                .or(() -> Optional.of(TimeAxis.Unit.NANOSECONDS).filter(unit -> euroc))
                .or(() -> options.axis().map(TimeAxis::unit))
                .filter(unit -> unit != TimeAxis.Unit.DATE)
                .orElse(TimeAxis.Unit.SECONDS);
    }
}
