package bspline.fit.screen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The values that the kept samples can reach at another's time. An outlier is a sample that they cannot. */
final class Continuations {
    /** How far an outlier is, in deviations, from the chord of its neighbours and from all other continuations. */
    private static final double FROM_CHORD = 3.8;

    private static final double FROM_ALL = 4.5;

    /** A neighbour can vouch for a chord only from this far along it; at even times it is a third of the way. */
    private static final double EVEN = 0.26;

    /** Each side is continued by the chord over this many samples. */
    private static final int SIDE = 5;

    /** A series of so few samples may bend by its whole range at an end, as after a dose. */
    private static final double COARSE = 12;

    /** A decay's bend grows so much from one sample to the next if its time constant is 0.7 samples. */
    private static final double STEEPENING = 4;

    private final ScreenedColumn series;
    private final double[] noise;
    private final double range;
    final int[] kept;

    private Continuations(ScreenedColumn series, double[] noise, BitSet skipped) {
        this.series = series;
        this.noise = noise;
        kept = IntStream.range(0, series.size()).filter(i -> !skipped.get(i)).toArray();
        var values = Arrays.stream(kept).mapToDouble(i -> series.values[i]).summaryStatistics();
        range = values.getMax() - values.getMin();
    }

    /** Clears the skipped samples that are reached, until no more are, and returns the continuations of all then kept. */
    static Continuations readmit(ScreenedColumn series, double[] noise, BitSet skipped) {
        Continuations continuations;
        do {
            continuations = new Continuations(series, noise, skipped);
            for (int i : skipped.stream().toArray()) {
                skipped.set(i, continuations.isOutlier(i));
            }
        } while (continuations.kept.length + skipped.cardinality() < series.size());
        return continuations;
    }

    /** Replicates decide if most of them agree. Otherwise the samples on each side do. */
    boolean isOutlier(int i) {
        ScreenedColumn.Replicates replicates = series.replicates[i];
        if (replicates.count() > 1 && 2 * replicates.spread() <= FROM_ALL * noise[i]) {
            return Math.abs(series.values[i] - replicates.median()) > FROM_ALL * noise[i];
        }
        int found = Arrays.binarySearch(kept, i);
        int left = found >= 0 ? found - 1 : -found - 2;
        int right = found >= 0 ? found + 1 : left + 1;
        DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
        if (left >= 0 && right < kept.length) {
            double deviations = Math.abs(deviations(left, i, right));
            if (deviations <= FROM_CHORD || (left > 0 && right + 1 < kept.length && isLone(left, right, deviations))) {
                return deviations > FROM_CHORD;
            }
            misses.accept(series.offset(kept[left], i, kept[right]));
        }
        // Beside a step or a corner one side is right, so all between the sides' lines and the chord is reached.
        double scatter = Math.min(extend(left, -1, i, misses), extend(right, 1, i, misses));
        double outside = Math.max(misses.getMin(), -misses.getMax());
        return outside > FROM_ALL * noise[i] * (Double.isFinite(scatter) ? Math.max(1, scatter) : 1);
    }

    /** Without a spike its neighbours are in line. Their offsets differ at a step, and add up at a corner, to 4/3 of its own. */
    private boolean isLone(int left, int right, double deviations) {
        double one = deviations(left - 1, kept[left], right);
        double other = deviations(left, kept[right], right + 1);
        return series.share(kept[left - 1], kept[left], kept[right]) > EVEN
                && series.share(kept[right + 1], kept[right], kept[left]) > EVEN
                && Math.hypot(1.5 * (one - other), one + other) < deviations;
    }

    /**
     * Adds how sample i misses the line from one side, and that line bent onwards as a monotone run may steepen. The bend
     * is range × (coarseness + 6 × step / range)³, with the last step less its noise: next to none in a well sampled series.
     * Returns the side's scatter about the line, scaled so that noise alone seldom gives 1, or infinity for too few samples.
     */
    private double extend(int near, int way, int i, DoubleSummaryStatistics misses) {
        if (near < 0 || near >= kept.length) {
            return Double.POSITIVE_INFINITY;
        }
        int far = Math.max(0, Math.min(near + way * (SIDE - 1), kept.length - 1));
        double coarseness = i > kept[0] && i < kept[kept.length - 1] ? 0 : COARSE / series.size();
        double miss = series.offset(kept[near], i, kept[far]);
        misses.accept(miss);
        if (coarseness > 0) {
            extendAtAnEnd(near, way, far, i, range * Math.pow(coarseness, 3), misses);
        }
        if (kept[near] == i + way && Math.abs(far - near) >= 2 && range > 0) {
            double rise = series.values[kept[near]] - series.values[kept[near + 2 * way]];
            double share = Math.abs(series.share(kept[near], i, kept[near + 2 * way]));
            double step = Math.max(0, Math.abs(rise) - 2 * noise[i]) * share;
            misses.accept(miss - Math.signum(rise) * range * Math.pow(coarseness + 6 * step / range, 3));
        }
        if (Math.abs(far - near) < SIDE - 1) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.hypot(deviations(near, kept[near + way], far), deviations(near, kept[far - way], far)) / 2;
    }

    /** At an end one side stands alone. Its line's error grows with the distance, and a clear bend may grow. */
    private void extendAtAnEnd(int near, int way, int far, int i, double bend, DoubleSummaryStatistics misses) {
        double miss = series.offset(kept[near], i, kept[far]);
        double slack = bend + noise[i] * Math.max(1, 4 * Math.abs(series.share(kept[near], i, kept[far])));
        misses.accept(miss - slack);
        misses.accept(miss + slack);
        if (Math.abs(far - near) >= 2 && Math.abs(deviations(near + way, kept[near], near + 2 * way)) > 2) {
            double last = series.offset(kept[near + way], kept[near], kept[near + 2 * way]);
            misses.accept(series.offset(kept[near], i, kept[near + way]) - STEEPENING * last);
        }
    }

    /** Returns the offset of sample i, in deviations, from the chord of two kept ones, given by their places among the kept. */
    private double deviations(int one, int i, int other) {
        return series.residual(kept[one], i, kept[other]) * series.spreads[i] / noise[i];
    }
}
