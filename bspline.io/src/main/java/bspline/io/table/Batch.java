package bspline.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Consecutive rows of a table, as exact times and columns of numbers. */
final class Batch {
    private static final int CHUNK = 1 << 15;

    private final ExactTimes times = new ExactTimes();
    private final int width;

    /** The numbers, row after row, in chunks so that growing copies nothing. */
    private final List<double[]> chunks = new ArrayList<>();

    private double[] current = {};
    private int used;
    private int[] lines = new int[1024];
    private int size;

    Batch(int width) {
        this.width = width;
    }

    ExactTimes times() {
        return times;
    }

    int size() {
        return size;
    }

    /** Adds a row, whose time the caller adds to {@link #times()}. */
    void add(int line, double[] numbers) {
        if (used == current.length && width > 0) {
            current = new double[Math.max(1, CHUNK / width) * width];
            chunks.add(current);
            used = 0;
        }
        System.arraycopy(numbers, 0, current, used, width);
        used += width;
        lines = size < lines.length ? lines : Arrays.copyOf(lines, size + size / 2);
        lines[size++] = line;
    }

    int[] lines() {
        return Arrays.copyOf(lines, size);
    }

    /** Returns the numbers by column, and lets go of them. */
    double[][] takeColumns() {
        double[][] columns = new double[width][size];
        int row = 0;
        for (int k = 0; k < chunks.size(); k++) {
            double[] chunk = chunks.set(k, new double[0]);
            for (int at = 0; at < chunk.length && row < size; at += width, row++) {
                for (int c = 0; c < width; c++) {
                    columns[c][row] = chunk[at + c];
                }
            }
        }
        return columns;
    }
}
