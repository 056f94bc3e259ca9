package bspline.basis.evaluation;

/** Finds the piece that holds a time: in O(1) unless many pieces crowd into one bucket, and then in O(log n). */
final class PieceIndex {
    // Several buckets a piece make it rare that a break lies in the bucket; the cap keeps the table in cache.
    private static final int BUCKETS_PER_PIECE = 16;
    private static final int CACHED_BUCKETS = 1 << 15;

    private final double[] breaks;
    private final double start;
    private final double bucketsPerTime;

    /** For each bucket, the last piece that starts in an earlier one. */
    private final int[] pieceBefore;

    /** Indexes strictly increasing breaks. */
    PieceIndex(double[] breaks) {
        int pieces = breaks.length - 1;
        int buckets = Math.max(pieces, (int) Math.min((long) pieces * BUCKETS_PER_PIECE, CACHED_BUCKETS));
        this.breaks = breaks;
        this.start = breaks[0];
        this.bucketsPerTime = Math.min(buckets / (breaks[pieces] - start), Double.MAX_VALUE);
        this.pieceBefore = new int[buckets + 2];
        int bucket = 1;
        for (int piece = 1; piece <= pieces; piece++) {
            int last = piece == pieces ? buckets + 1 : bucketOf(breaks[piece]);
            while (bucket <= last) {
                pieceBefore[bucket++] = piece - 1;
            }
        }
    }

    private int bucketOf(double t) {
        return (int) ((t - start) * bucketsPerTime);
    }

    /** Returns k with {@code breaks[k] <= t < breaks[k+1]}, for a time that has one. */
    int pieceOf(double t) {
        int bucket = bucketOf(t);
        int piece = pieceBefore[bucket];
        return t < breaks[piece + 1] ? piece : search(t, piece + 1, pieceBefore[bucket + 1]);
    }

    private int search(double t, int low, int high) {
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (breaks[middle] <= t) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
