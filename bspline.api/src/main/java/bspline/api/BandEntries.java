package bspline.api;

import org.jspecify.annotations.Nullable;

/** The entries of a band matrix: an array, or a source from which one is made at most when it is asked for. */
final class BandEntries {
    private final int width;
    private final int rows;
    private final BandMatrix.RowSource source;
    private volatile double @Nullable [] all;

    private BandEntries(int width, int rows, BandMatrix.RowSource source, double @Nullable [] all) {
        this.width = width;
        this.rows = rows;
        this.source = source;
        this.all = all;
    }

    static BandEntries stored(int width, double[] all) {
        if (width < 1 || all.length % width != 0) {
            throw new InvalidValueException(
                    all.length + " entries do not fill rows of width " + width + "; give width entries for each row",
                    all.length);
        }
        return new BandEntries(
                width,
                all.length / width,
                (from, to, into) -> System.arraycopy(all, from * width, into, 0, (to - from) * width),
                all);
    }

    static BandEntries computed(int width, int rows, BandMatrix.RowSource source) {
        return new BandEntries(width, rows, source, null);
    }

    int width() {
        return width;
    }

    int rows() {
        return rows;
    }

    void copy(int from, int to, double[] into) {
        source.write(from, to, into);
    }

    double[] all() {
        double[] known = all;
        if (known == null) {
            known = new double[Math.multiplyExact(rows, width)];
            source.write(0, rows, known);
            all = known;
        }
        return known;
    }
}
