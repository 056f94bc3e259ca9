package bspline.fit.smoother;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Runs of consecutive samples, each of which gives the smoother one equation: the mean of its samples' equations. That
 * loses next to nothing while the curve is smooth across a few cells, and makes a solve cost O(cells).
 */
final class SampleCells {
    private static final int WINDOWS = 8;
    private static final int WINDOW = 192;

    private final int[] from;
    private final int[] to;

    private SampleCells(int[] from, int[] to) {
        this.from = from;
        this.to = to;
    }

    /**
     * Cuts a series into the largest cells that the limits allow. Their sizes are powers of two, unless a gap ends one.
     *
     * @param limit for each sample, the most samples that its cell may hold
     */
    static SampleCells of(double[] times, IntUnaryOperator limit) {
        int[] starts = new int[times.length + 1];
        int count = 0;
        for (int i = 0; i < times.length; ) {
            int allowed = Integer.highestOneBit(Math.max(1, limit.applyAsInt(i)));
            int next = i + 1;
            while (next < times.length && next - i < allowed && !isGapBefore(times, next, allowed)) {
                allowed = Math.min(allowed, Integer.highestOneBit(Math.max(1, limit.applyAsInt(next))));
                next += next - i < allowed ? 1 : 0;
            }
            starts[count++] = i;
            i = next;
        }
        starts[count] = times.length;
        return new SampleCells(Arrays.copyOf(starts, count), Arrays.copyOfRange(starts, 1, count + 1));
    }

    /** Returns the least power of two that cuts so many samples into about so many cells at most. */
    static int sizeFor(int samples, int cells) {
        return Integer.highestOneBit(Math.max(1, 2 * ((samples - 1) / cells)));
    }

    static SampleCells even(double[] times, int size) {
        return of(times, i -> size);
    }

    /** A gap is a step that is longer than a whole cell beside it, and than several ordinary steps. */
    private static boolean isGapBefore(double[] times, int i, int size) {
        int reach = Math.max(size, 8);
        double step = times[i] - times[i - 1];
        return (i > reach && step > times[i - 1] - times[i - 1 - reach])
                || (i + reach < times.length && step > times[i + reach] - times[i]);
    }

    /** Returns evenly spread windows of these cells, the first and last among them. */
    SampleCells windows() {
        int[] picked = IntStream.range(0, WINDOWS * WINDOW)
                .map(k -> (int) ((long) (k / WINDOW) * (size() - WINDOW) / (WINDOWS - 1)) + k % WINDOW)
                .toArray();
        return new SampleCells(
                Arrays.stream(picked).map(k -> from[k]).toArray(),
                Arrays.stream(picked).map(k -> to[k]).toArray());
    }

    int size() {
        return from.length;
    }

    int from(int cell) {
        return from[cell];
    }

    int to(int cell) {
        return to[cell];
    }

    /** Tells whether no sample lies between this cell and the next. */
    boolean isFollowed(int cell) {
        return cell + 1 == size() || to[cell] == from[cell + 1];
    }

    /** Returns the number of samples in all cells. */
    int samples() {
        int count = 0;
        for (int k = 0; k < from.length; k++) {
            count += to[k] - from[k];
        }
        return count;
    }

    int samples(int cell) {
        return to[cell] - from[cell];
    }
}
