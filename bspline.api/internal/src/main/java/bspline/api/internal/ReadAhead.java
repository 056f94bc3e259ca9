package bspline.api.internal;

import bspline.api.Samples;

/**
 * Brings a block of samples into the processor's cache. Memory serves four arrays at once about twice as fast as one after
 * another, which is how copies of the columns would ask for them.
 */
public final class ReadAhead {
    /** So many values fill a line of the cache. */
    private static final int LINE = 8;

    private ReadAhead() {}

    /** Reads one value of each line, in each column and in the times. */
    public static void of(Samples samples, int from, int to) {
        int last = samples.dimension() - 1;
        for (int c = 0; c <= last; c += 3) {
            int second = Math.min(c + 1, last);
            int third = Math.min(c + 2, last);
            double zero = 0;
            for (int i = from; i < to; i += LINE) {
                zero += (0 * samples.time(i) + 0 * samples.value(c, i))
                        + (0 * samples.value(second, i) + 0 * samples.value(third, i));
            }
            // The compiler would drop reads that nothing depends on.
            if (zero != 0) {
                throw new IllegalStateException("the arrays of wrapped samples were changed while in use");
            }
        }
    }
}
