package bspline.api.io;

import bspline.api.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * How a file is read, and why, as far as the reader got. Immutable.
 *
 * @param format the {@link DataFormat#name()}, or for delimited text its separator and encoding; empty if it was not found
 * @param firstLine where the data start, counted from 1; 0 if no table was found
 * @param lastLine that of the last sample; 0 if the file is refused, or is read as a set
 * @param samples how many rows give a sample, added up over the series of a set
 * @param refusal why reading with the same options fails, if it does. Weights that are all 0, and times that differ by
 *     less than a double can show, may be found only by reading
 */
public record TableSchema(
        String format, int firstLine, int lastLine, long samples, List<Column> columns, Optional<Diagnostic> refusal) {
    /** What most of a column's cells are. */
    public enum Type {
        NUMBER,
        DATE,
        CLOCK,
        TEXT,
        EMPTY
    }

    /** What a column is read as. */
    public enum Role {
        TIME,
        VALUE,
        SLOPE,
        ACCELERATION,
        WEIGHT,
        AXIS,
        /** It tells series apart, or chooses rows. */
        KEY,
        UNUSED
    }

    /**
     * One column of the file.
     *
     * @param example its first cell that is not empty
     * @param reason the evidence for its role, for people
     */
    public record Column(String name, Type type, Role role, String example, String reason) {}

    /** Copies the columns. */
    public TableSchema {
        columns = List.copyOf(columns);
    }
}
