package bspline.io.format;

import bspline.api.io.DataTable;
import bspline.io.row.RowSource;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A file whose format is known, and whose rows can be read any number of times.
 *
 * @param format its name
 * @param delimiter the character between the cells of a text, where a blank stands for any run of blanks; otherwise 0
 * @param declared what a format that describes itself says of its columns. All its rows are data
 */
public record OpenTable(String format, char delimiter, Optional<DataTable> declared, Passes passes) {
    /** Starts at the first row. */
    public interface Passes {
        RowSource start() throws IOException;
    }

    /** Returns the columns by which the format itself tells series apart. */
    public List<String> keys() {
        return declared.orElse(null) instanceof KeyedTable keyed ? keyed.keys() : List.of();
    }

    /** Says what in the file a column is made of, if the format has derived it. */
    public Optional<String> origin(int column) {
        return declared.orElse(null) instanceof KeyedTable keyed ? Optional.of(keyed.origin(column)) : Optional.empty();
    }

    public RowSource rows() throws IOException {
        return passes.start();
    }
}
