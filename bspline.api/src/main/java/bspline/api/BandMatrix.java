package bspline.api;

import org.jspecify.annotations.Nullable;

/**
 * A matrix whose rows each hold {@code width} consecutive entries and zeros elsewhere.
 *
 * <p>Entry k of row i lies in column {@code firstColumn(i) + k} and is stored at {@code entries()[i * width + k]}.
 * Where that column is outside the matrix, a cyclic matrix takes it modulo the column count and adds entries that
 * meet; in any other matrix the entry must be zero.
 *
 * <p>Unlike the other values, a matrix shares its arrays, because they are large and short-lived. Nobody may change
 * them once the matrix exists.
 */
public final class BandMatrix {
    private final int rows;
    private final int columns;
    private final int width;
    private final int lower;
    private final int @Nullable [] firstColumns;
    private final double[] entries;
    private final boolean cyclic;

    private BandMatrix(
            int columns, int width, int lower, int @Nullable [] firstColumns, double[] entries, boolean cyclic) {
        if (columns < 1
                || width < 1
                || entries.length % width != 0
                || (firstColumns != null && firstColumns.length != entries.length / width)) {
            throw new InvalidValueException(
                    entries.length + " entries do not fill rows of width " + width + " in " + columns
                            + " columns; give width entries for each row",
                    entries.length);
        }
        this.rows = entries.length / width;
        this.columns = columns;
        this.width = width;
        this.lower = lower;
        this.firstColumns = firstColumns;
        this.entries = entries;
        this.cyclic = cyclic;
    }

    /** Wraps a square matrix with {@code lower} diagonals below the main one and {@code upper} above it. */
    public static BandMatrix square(int lower, int upper, double[] entries) {
        if (lower < 0 || upper < 0) {
            throw new InvalidValueException(
                    "the numbers of diagonals must be 0 or more, got " + lower + " and " + upper,
                    Math.min(lower, upper));
        }
        int width = lower + upper + 1;
        return new BandMatrix(entries.length / width, width, lower, null, entries, false);
    }

    /** Wraps a matrix whose rows start in the given columns, such as a design matrix. */
    public static BandMatrix ofRows(int columns, int width, int[] firstColumns, double[] entries) {
        return new BandMatrix(columns, width, 0, firstColumns, entries, false);
    }

    /** Returns the cyclic matrix with the same rows, wrapped around this many columns. */
    public BandMatrix cyclic(int columns) {
        return new BandMatrix(columns, width, lower, firstColumns, entries, true);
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

    /** Returns the stored entries, row after row. This is the matrix's own array: read it only. */
    public double[] entries() {
        return entries;
    }

    /** Returns the matrix in full, as {@code [row][column]}. */
    public double[][] toDense() {
        double[][] dense = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < width; k++) {
                int column = cyclic ? Math.floorMod(firstColumn(i) + k, columns) : firstColumn(i) + k;
                if (column >= 0 && column < columns) {
                    dense[i][column] += entries[i * width + k];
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
