package bspline.fit.tolerance;

import java.util.Arrays;

/** A list of doubles from which removal near the last removal is cheap. */
final class GapArray {
    private final double[] values;
    private int gapStart;
    private int gapSize;

    GapArray(double[] values) {
        this.values = values.clone();
    }

    int size() {
        return values.length - gapSize;
    }

    double get(int index) {
        return values[index < gapStart ? index : index + gapSize];
    }

    double[] copy(int from, int to) {
        double[] copy = new double[to - from];
        Arrays.setAll(copy, k -> get(from + k));
        return copy;
    }

    /** Replaces {@code count} values by as many or fewer. */
    void replace(int from, int count, double[] with) {
        int end = from + count;
        if (end < gapStart) {
            System.arraycopy(values, end, values, end + gapSize, gapStart - end);
        } else {
            System.arraycopy(values, gapStart + gapSize, values, gapStart, end - gapStart);
        }
        System.arraycopy(with, 0, values, from, with.length);
        gapStart = from + with.length;
        gapSize += count - with.length;
    }
}
