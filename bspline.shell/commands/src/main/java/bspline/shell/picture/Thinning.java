package bspline.shell.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses the points that a picture can tell apart, so that its size does not grow with the data. */
final class Thinning {
    private static final int COLUMNS = 700;
    private static final int MAX_DOTS = 3000;

    private Thinning() {}

    /** For a line over increasing x: the first, lowest, highest and last point of each thin column. */
    static int[] envelope(double[] x, double[] y) {
        IntStream.Builder kept = IntStream.builder();
        double scale = COLUMNS / (x[x.length - 1] - x[0]);
        for (int from = 0, to = 0; from < x.length; from = to) {
            int low = from;
            int high = from;
            for (; to < x.length && (int) ((x[to] - x[0]) * scale) == (int) ((x[from] - x[0]) * scale); to++) {
                low = y[to] < y[low] ? to : low;
                high = y[to] > y[high] ? to : high;
            }
            IntStream.of(from, low, high, to - 1).sorted().distinct().forEach(kept);
        }
        return kept.build().toArray();
    }

    /** For dots: one in each cell of a grid, made coarser until they are few. A lone outlier always stays. */
    static int[] dots(double[] x, double[] y) {
        for (int cells = COLUMNS; ; cells = cells * 3 / 4) {
            IntUnaryOperator cell = grid(x, y, cells);
            BitSet taken = new BitSet();
            int[] kept = IntStream.range(0, x.length)
                    .filter(i -> {
                        int own = cell.applyAsInt(i);
                        boolean free = !taken.get(own);
                        taken.set(own);
                        return free;
                    })
                    .toArray();
            if (kept.length <= MAX_DOTS) {
                return kept;
            }
        }
    }

    /** For a line in the plane: the points at which it enters another cell. */
    static int[] path(double[] x, double[] y) {
        for (int cells = 2 * COLUMNS; ; cells /= 2) {
            IntUnaryOperator cell = grid(x, y, cells);
            int[] kept = IntStream.range(0, x.length)
                    .filter(i -> i == 0 || i == x.length - 1 || cell.applyAsInt(i) != cell.applyAsInt(i - 1))
                    .toArray();
            if (kept.length <= 10 * MAX_DOTS) {
                return kept;
            }
        }
    }

    private static IntUnaryOperator grid(double[] x, double[] y, int cells) {
        var across = Arrays.stream(x).summaryStatistics();
        var up = Arrays.stream(y).summaryStatistics();
        return i -> {
            int column = (int) ((x[i] - across.getMin()) / (across.getMax() - across.getMin()) * cells);
            int row = (int) ((y[i] - up.getMin()) / (up.getMax() - up.getMin()) * cells / 2);
            return column * (cells + 1) + row;
        };
    }
}
