package bspline.api;

import bspline.api.support.Columns;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where sorted samples came from: their places in the input, and the lines of a file. */
final class Provenance {
    private static final Provenance IN_ORDER = new Provenance(null, "", null, false, false);
    private static final Provenance SPACED = new Provenance(null, "", null, false, true);

    /** The input index of each sorted sample; null if the input was in order. */
    private final int @Nullable [] order;

    private final int @Nullable [] lines;
    private final String source;

    /** Whether the last sample only closes a period, and is a copy of the first. */
    private final boolean folded;

    /** Whether the input is known to rise in steps that would do for spans between knots, so that nobody need look again. */
    private final boolean spaced;

    private Provenance(int @Nullable [] order, String source, int @Nullable [] lines, boolean folded, boolean spaced) {
        this.spaced = spaced;
        this.folded = folded;
        this.order = order;
        this.source = source;
        this.lines = lines;
    }

    /** Checks that the times are finite, and finds their stable order. */
    static Provenance of(double[] times) {
        int spaced = countSpaced(times);
        if (isSortedAndFinite(times, spaced)) {
            return spaced == times.length ? SPACED : IN_ORDER;
        }
        int bad = Columns.firstNotFinite(times);
        if (bad >= 0) {
            throw new InvalidValueException(
                    Diagnostic.of(
                            "not-finite",
                            "sample {sample}: times must be finite, got {value}; correct or drop the sample",
                            bad,
                            times[bad]),
                    bad,
                    times[bad]);
        }
        // Ranking each time in a sorted copy avoids boxing, and is stable.
        double[] sorted = times.clone();
        Arrays.sort(sorted);
        int[] taken = new int[times.length];
        int[] order = new int[times.length];
        for (int i = 0; i < times.length; i++) {
            int rank = countBefore(sorted, times[i]);
            order[rank + taken[rank]++] = i;
        }
        return new Provenance(order, "", null, false, false);
    }

    /** Returns how many times, from the first on, are each a span after the one before. */
    private static int countSpaced(double[] times) {
        double before = times[0];
        for (int i = 1; i < times.length; i++) {
            double time = times[i];
            if (!KnotRules.isSpan(time - before)) {
                return i;
            }
            before = time;
        }
        return times.length;
    }

    private static boolean isSortedAndFinite(double[] times, int sorted) {
        for (int i = sorted; i < times.length; i++) {
            // Negated so that NaN fails too.
            if (!(times[i - 1] <= times[i])) {
                return false;
            }
        }
        return Double.isFinite(times[0]) && Double.isFinite(times[times.length - 1]);
    }

    static int countBefore(double[] sorted, double t) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Provenance withSource(String name, int[] inputLines) {
        return new Provenance(order, name, inputLines.clone(), folded, spaced);
    }

    /** Returns the provenance of the same input at other times, and of a copy of its earliest sample after them. */
    Provenance foldedTo(double[] inputTimes) {
        int[] more = lines == null ? null : Arrays.copyOf(lines, inputTimes.length);
        if (more != null) {
            more[more.length - 1] = more[inputIndex(0)];
        }
        return new Provenance(of(inputTimes).order, source, more, true, false);
    }

    boolean isSpaced() {
        return spaced;
    }

    boolean isFolded() {
        return folded;
    }

    /** Returns values in order of time as the input had them, and then one more. */
    double[] unsorted(double[] values, double extra) {
        double[] input = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            input[inputIndex(i)] = values[i];
        }
        input[values.length] = extra;
        return input;
    }

    /** Returns the values in order of time: the same array if the input was in order. */
    double[] sorted(double[] input) {
        if (order == null) {
            return input;
        }
        double[] sorted = new double[input.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = input[order[i]];
        }
        return sorted;
    }

    int inputIndex(int index) {
        return order == null ? index : order[index];
    }

    String locate(int index) {
        return lines == null ? "sample " + inputIndex(index) : source + " line " + lines[inputIndex(index)];
    }
}
