package bspline.fit.source;

/**
 * Columns {@code from} to {@code to - 1}, which share one model of roughness and noise.
 *
 * @param dimension how many of them vary independently
 */
public record ColumnGroup(int from, int to, int dimension) {
    /** Returns a column on its own. */
    public static ColumnGroup single(int column) {
        return new ColumnGroup(column, column + 1, 1);
    }

    /**
     * Returns the four columns of a unit quaternion. A change of frame turns them rigidly, so with one model for all it
     * changes nothing else.
     */
    public static ColumnGroup quaternion(int from) {
        return new ColumnGroup(from, from + 4, 3);
    }

    public int width() {
        return to - from;
    }
}
