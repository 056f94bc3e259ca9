package bspline.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A matrix whose rows each hold {@code width} consecutive entries and zeros elsewhere.
 *
 * <p>Entry k of row i lies in column {@code firstColumn(i) + k} and is stored at {@code entries()[i * width + k]}.
 * Where that column is outside the matrix, a cyclic matrix takes it modulo the column count and adds entries that meet;
 * in any other matrix the entry must be zero.
 *
 * <p>Unlike the other values, a matrix shares its arrays, because they are large and short-lived. Nobody may change
 * them once the matrix exists. On that condition it is thread-safe.
 */
public final class BandMatrix {
    /** Computes a matrix's rows when they are read. It may be called often and from any thread, and gives the same each time. */
    @ConsumerType
    @FunctionalInterface
    public interface RowSource {
        /** Writes every stored entry of rows {@code from} to {@code to - 1}, row after row, into the start of an array. */
        void write(int from, int to, double[] entries);
    }

    private final int rows;
    private final int columns;
    private final int width;
    private final int lower;
    private final int @Nullable [] firstColumns;
    private final boolean cyclic;

    /** A matrix has either stored entries or a source of them. */
    private final double @Nullable [] stored;

    private final @Nullable RowSource source;

    /** Null until computed rows are asked for all at once. */
    private volatile double @Nullable [] computed;

    private BandMatrix(
            int rows,
            int columns,
            int width,
            int lower,
            int @Nullable [] firstColumns,
            @Nullable RowSource source,
            double @Nullable [] stored,
            boolean cyclic) {
        if (columns < 1 || (firstColumns != null && firstColumns.length != rows)) {
            throw new InvalidValueException(
                    "a band matrix needs 1 or more columns, and a first column for each row, but has " + columns
                            + " columns and " + rows + " rows",
                    columns);
        }
        this.rows = rows;
        this.columns = columns;
        this.width = width;
        this.lower = lower;
        this.firstColumns = firstColumns;
        this.source = source;
        this.stored = stored;
        this.cyclic = cyclic;
    }

    private static int rows(int width, double[] entries) {
        if (width < 1 || entries.length % width != 0) {
            throw new InvalidValueException(
                    entries.length + " entries do not fill rows of width " + width
                            + "; give width entries for each row",
                    entries.length);
        }
        return entries.length / width;
    }

    /**
     * Wraps a square matrix with {@code lower} diagonals below the main one and {@code upper} above it.
     *
     * @throws InvalidValueException if a number of diagonals is negative, or the entries do not fill one or more rows
     *     of {@code lower + upper + 1}
     */
    public static BandMatrix square(int lower, int upper, double[] entries) {
        int width = width(lower, upper);
        int rows = rows(width, entries);
        return new BandMatrix(rows, rows, width, lower, null, null, entries, false);
    }

    /**
     * As {@link #square(int, int, double[])}, with rows that take no memory unless {@link #entries()} is called.
     *
     * @throws InvalidValueException if a number of diagonals is negative, or there is no row
     */
    public static BandMatrix square(int lower, int upper, int rows, RowSource source) {
        return new BandMatrix(rows, rows, width(lower, upper), lower, null, source, null, false);
    }

    private static int width(int lower, int upper) {
        if (lower < 0 || upper < 0) {
            throw new InvalidValueException(
                    "the numbers of diagonals must be 0 or more, got " + lower + " and " + upper,
                    Math.min(lower, upper));
        }
        return lower + upper + 1;
    }

    /**
     * Wraps a matrix whose rows start in the given columns, such as a design matrix.
     *
     * @throws InvalidValueException if {@code columns} or {@code width} is below 1, or there are not {@code width}
     *     entries for each first column
     */
    public static BandMatrix ofRows(int columns, int width, int[] firstColumns, double[] entries) {
        return new BandMatrix(rows(width, entries), columns, width, 0, firstColumns, null, entries, false);
    }

    /**
     * Returns the cyclic matrix with the same rows, wrapped around this many columns. The arrays are shared.
     *
     * @throws InvalidValueException if {@code columns} is below 1
     */
    public BandMatrix cyclic(int columns) {
        return new BandMatrix(rows, columns, width, lower, firstColumns, source, stored, true);
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns the number of entries stored for each row. */
    public int width() {
        return width;
    }

    /** Tells whether rows wrap around from the last column to the first. */
    public boolean isCyclic() {
        return cyclic;
    }

    /** Tells whether {@link #square} made this matrix with equally many diagonals on both sides. */
    public boolean isCentred() {
        return firstColumns == null && width == 2 * lower + 1;
    }

    /** Returns the column of a row's first stored entry, which may be negative. */
    public int firstColumn(int row) {
        return firstColumns == null ? row - lower : firstColumns[row];
    }

    /**
     * Returns the stored entries, row after row. This is the matrix's own array: read it only. Computed rows are stored
     * by the first call.
     */
    public double[] entries() {
        double[] known = stored != null ? stored : computed;
        if (known == null) {
            known = new double[Math.multiplyExact(rows, width)];
            copyRows(0, rows, known);
            computed = known;
        }
        return known;
    }

    /**
     * Copies rows {@code from} to {@code to - 1} into the start of an array. Reading in blocks spares computed rows
     * their memory.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= rows()} and the array has room for
     *     {@code (to - from) * width()} entries
     */
    public void copyRows(int from, int to, double[] into) {
        Objects.checkFromToIndex(from, to, rows);
        if (source == null) {
            System.arraycopy(entries(), from * width, into, 0, (to - from) * width);
        } else {
            source.write(from, to, into);
        }
    }

    /** Returns the matrix in full, in O(rows · columns) time and memory, as {@code [row][column]}. */
    public double[][] toDense() {
        double[] stored = entries();
        double[][] dense = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < width; k++) {
                int column = cyclic ? Math.floorMod(firstColumn(i) + k, columns) : firstColumn(i) + k;
                if (column >= 0 && column < columns) {
                    dense[i][column] += stored[i * width + k];
                }
            }
        }
        return dense;
    }

    @Override
    public String toString() {
        return rows + " x " + columns + (cyclic ? " cyclic" : "") + " band matrix of width " + width;
    }
}
