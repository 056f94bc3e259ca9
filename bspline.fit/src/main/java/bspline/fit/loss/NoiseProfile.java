package bspline.fit.loss;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The size of a spectrum's noise along it, from each sample's distance to the chord of its neighbours. */
final class NoiseProfile {
    /** The size of a standard normal number is below these for half and for a tenth of the time. */
    private static final double MEDIAN_SIZE = 0.6745;

    private static final double TENTH_SIZE = 0.1257;

    private static final int MOST_BLOCKS = 24;
    private static final int SHORTEST_BLOCK = 80;

    /** A block's median is taken over about this many samples at most. */
    private static final int PROBES = 100;

    /** Fewer ties, or fewer steps of one size, show no levels. */
    private static final int FEWEST_STEPS = 8;

    /** Over the root of the number of samples, this is 2.5 standard errors of the logarithm of such a median. */
    private static final double CHANCE = 3.5;

    /** The noise counts as at least this share of the values' interquartile range. */
    private static final double FINEST = 1e-4;

    /** The deviation of noise that is independent, for a precision of 1.  */
    final double deviation;

    /** Whether the samples have no more noise than the least that is allowed for, {@link #FINEST}. */
    final boolean noiseless;

    /** Each sample's weight, over the square of the noise's size around it; and the root of that. */
    final double[] precisions;

    final double[] roots;

    /** Leaves out the samples of no weight, which lie under peaks. A block differs from the rest only by as much as chance does not explain. */
    NoiseProfile(LossColumn column, double[] kept) {
        int n = column.size();
        int blocks = Math.max(1, Math.min(MOST_BLOCKS, n / SHORTEST_BLOCK));
        double[][] sizes = new double[blocks][];
        Arrays.setAll(sizes, b -> sizes(column, kept, start(b, blocks, n), start(b + 1, blocks, n)));
        double finest = finest(column);
        double least = MEDIAN_SIZE * Math.max(Math.max(column.rounding(), finest), level(column.values()) / 2);
        double[] medians = Arrays.stream(sizes)
                .mapToDouble(block -> Math.max(median(block), least))
                .toArray();
        double typical = median(IntStream.range(0, blocks)
                .filter(b -> sizes[b].length > 0)
                .mapToDouble(b -> medians[b])
                .toArray());
        deviation = Math.max(typical * quietShare(sizes, medians), least) / MEDIAN_SIZE;
        noiseless = deviation < 1.01 * finest;
        precisions = new double[n];
        roots = new double[n];
        for (int b = 0; b < blocks; b++) {
            double log = Math.log(medians[b] / typical);
            double excess = Double.isFinite(log) ? Math.abs(log) - CHANCE / Math.sqrt(sizes[b].length) : 0;
            double factor = excess > 0 ? Math.exp(-2 * Math.copySign(Math.min(2 * excess, Math.abs(log)), log)) : 1;
            for (int i = start(b, blocks, n), end = start(b + 1, blocks, n); i < end; i++) {
                precisions[i] = factor * column.weights()[i];
                roots[i] = Math.sqrt(precisions[i]);
            }
        }
    }

    /** Without noise to end them, the tails of peaks would reach everywhere, and leave a baseline nothing to rest on. */
    private static double finest(LossColumn column) {
        OrderStatistics values = OrderStatistics.ofSome(column.values(), column.weights(), MOST_BLOCKS * PROBES);
        return FINEST * (values.at(0.75) - values.at(0.25));
    }

    /** Where narrow peaks touch most chords, the shortest tenth shows that the noise is less than the medians say. */
    private static double quietShare(double[][] sizes, double[] medians) {
        int blocks = 0;
        double sum = 0;
        for (int b = 0; b < sizes.length; b++) {
            if (sizes[b].length > 0) {
                sum += sizes[b][sizes[b].length / 10] / medians[b];
                blocks++;
            }
        }
        return Math.min(1, 1.5 * sum / Math.max(1, blocks) * MEDIAN_SIZE / TENTH_SIZE);
    }

    /** Returns the step between the levels of counts or of a coarse sensor, where most chords would show no noise; or 0. */
    private static double level(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        int ties = 0;
        for (int i = 1; i < values.length; i++) {
            double step = Math.abs(values[i] - values[i - 1]);
            ties += step == 0 ? 1 : 0;
            least = step > 0 && step < least ? step : least;
        }
        int singles = 0;
        for (int i = 1; i < values.length && ties >= FEWEST_STEPS; i++) {
            double step = Math.abs(values[i] - values[i - 1]);
            singles += step > 0 && step < 1.01 * least ? 1 : 0;
        }
        return singles >= Math.max(FEWEST_STEPS, (values.length - ties) / 10) ? least : 0;
    }

    private static int start(int block, int blocks, int samples) {
        return (int) ((long) block * samples / blocks);
    }

    private static double[] sizes(LossColumn column, double[] kept, int from, int to) {
        double[] t = column.times();
        double[] y = column.values();
        double[] w = column.weights();
        double[] sizes = new double[2 * PROBES];
        int count = 0;
        for (int i = Math.max(1, from); i < Math.min(to, t.length - 1); i += Math.max(1, (to - from) / PROBES)) {
            if (kept[i - 1] > 0 && kept[i] > 0 && kept[i + 1] > 0) {
                double a = t[i + 1] > t[i - 1] ? (t[i + 1] - t[i]) / (t[i + 1] - t[i - 1]) : 0.5;
                double b = 1 - a;
                sizes[count++] = Math.abs(a * (y[i] - y[i - 1]) + b * (y[i] - y[i + 1]))
                        / Math.sqrt(1 / w[i] + a * a / w[i - 1] + b * b / w[i + 1]);
            }
        }
        return Arrays.copyOf(sizes, count);
    }

    /** Sorts the numbers, and returns 0 if there is none. Of two in the middle it takes the lower, which no peak has raised. */
    private static double median(double[] numbers) {
        Arrays.sort(numbers);
        return numbers.length == 0 ? 0 : numbers[(numbers.length - 1) / 2];
    }
}
