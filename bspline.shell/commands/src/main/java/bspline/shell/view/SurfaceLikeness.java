package bspline.shell.view;

import bspline.api.SplineException;
import bspline.api.io.ReadOptions;
import bspline.api.io.TableSchema;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a table looks like a surface, which the page then offers. Nothing is decided by it. */
enum SurfaceLikeness {
    NONE,
    /** Rows of two coordinates and values. */
    POINTS,
    /** A lookup table. */
    MATRIX;

    private static final int MOST_ROWS = 20_000;
    private static final int LEAST_ROWS = 9;
    private static final int CELLS = 16;

    /** A disc covers 0.79 of its box. A closed path leaves most of a fine grid empty. */
    private static final double COVERED = 0.6;

    static SurfaceLikeness of(StepCalls calls, TableSchema schema) {
        List<TableSchema.Column> columns = schema.columns();
        long numbers = columns.stream()
                .filter(column -> column.type() == TableSchema.Type.NUMBER && column.role() != TableSchema.Role.KEY)
                .count();
        if (numbers < 3 || columns.stream().anyMatch(column -> column.type() == TableSchema.Type.DATE)) {
            return NONE;
        }
        if (columns.stream().skip(1).allMatch(column -> column.name().matches("[-+]?[0-9]*[.,]?[0-9]+"))) {
            return MATRIX;
        }
        ReadOptions head = ReadOptions.defaults().skipMissing().lines(1, schema.firstLine() + MOST_ROWS);
        try {
            double[][] points =
                    calls.quiet().surfaceSamples(calls.file().argument(), head).points();
            return points[0].length >= LEAST_ROWS && !isTime(points[0]) && coversAnArea(points[0], points[1])
                    ? POINTS
                    : NONE;
        } catch (SplineException noSurface) {
            return NONE;
        }
    }

    /** Noise against the time covers an area too. But a time seldom repeats or turns back. */
    private static boolean isTime(double[] x) {
        long rising = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
        long falling = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
        return Math.max(rising, falling) == x.length - 1
                || (Math.min(rising, falling) == 0 && rising + falling > x.length / 2);
    }

    /** The grid has about four points to a cell, and no more lines than an axis has values. */
    private static boolean coversAnArea(double[] x, double[] y) {
        int most = Math.min(CELLS, Math.max(3, (int) Math.sqrt(x.length / 4.0)));
        int across = (int) Math.min(most, Arrays.stream(x).distinct().count());
        int up = (int) Math.min(most, Arrays.stream(y).distinct().count());
        int[] columns = cells(x, across);
        int[] rows = cells(y, up);
        long taken = IntStream.range(0, x.length)
                .map(i -> columns[i] * up + rows[i])
                .distinct()
                .count();
        return Math.min(across, up) >= 3 && taken >= COVERED * across * up;
    }

    private static int[] cells(double[] values, int count) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Arrays.stream(values)
                .mapToInt(value -> Math.min(
                        count - 1, (int) (count * (value - range.getMin()) / (range.getMax() - range.getMin()))))
                .toArray();
    }
}
