package bspline.io.format;

import bspline.api.Remedy;
import bspline.api.SplineException;
import bspline.api.io.DataFormat;
import bspline.api.io.DataTable;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.io.input.DecodedFile;
import bspline.io.row.Row;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Finds a file's format by its content, never by its name. What no format recognises is delimited text. */
public final class DataFormats {
    private static final List<DataFormat> BUILT_IN =
            List.of(new Workbook(), new Gpx(), JsonLines.FORMAT, new Bvh(), new EsriGrid());

    private interface Step<T> {
        T run() throws IOException;
    }

    private DataFormats() {}

    /** The added formats come best first. */
    public static OpenTable open(DecodedFile file, List<DataFormat> added) throws IOException {
        OpenTable table = find(file, added);
        return file.options().isMatrix() ? LookupTable.of(table, file.request()) : table;
    }

    private static OpenTable find(DecodedFile file, List<DataFormat> added) throws IOException {
        for (DataFormat format :
                Stream.concat(added.stream(), BUILT_IN.stream()).toList()) {
            if (guarded(file, format, () -> format.recognises(file))) {
                // An added format may have sheets of its own.
                if (BUILT_IN.contains(format) && !(format instanceof Workbook)) {
                    requireNoSheet(file);
                }
                return adapted(
                        file,
                        format,
                        guarded(file, format, () -> Objects.requireNonNull(format.open(file), "it opened no table")));
            }
        }
        requireNoSheet(file);
        return DelimitedText.open(file);
    }

    private static void requireNoSheet(DecodedFile file) {
        if (file.options().sheet().isPresent()) {
            throw file.request()
                    .problem("options-conflict", "is no workbook, and has no sheets; drop {}", Remedy.choose("sheet"));
        }
    }

    private static OpenTable adapted(DecodedFile file, DataFormat format, DataTable table) {
        ReadOptions.Lines lines = file.options().lines().orElse(new ReadOptions.Lines(1, Integer.MAX_VALUE));
        return new OpenTable(
                format.name(),
                '\0',
                Optional.of(table).filter(own -> !own.names().isEmpty()),
                () -> {
                    DataTable.Rows rows = guarded(file, format, table::rows);
                    Row row = new Row(file.name());
                    Step<Boolean> next = () -> {
                        row.begin(row.line() + 1);
                        return rows.next(row);
                    };
                    return () -> {
                        while (guarded(file, format, next)) {
                            if (row.width() > 0 && row.line() >= lines.first() && row.line() <= lines.last()) {
                                return row;
                            }
                        }
                        return null;
                    };
                });
    }

    /** A format may be a stranger's, or may have been stopped meanwhile, so its own failures name it. */
    private static <T> T guarded(DecodedFile file, DataFormat format, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (SplineException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new FileException(
                    file.name(),
                    0,
                    "the format " + format.name() + " failed on it (" + e
                            + "); if the file is sound, retry, or remove that format's bundle",
                    e);
        }
    }
}
