package bspline.fit.screen;

import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.fit.linear.Job;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the samples that lie far from a fit to the rest.
 *
 * <p>A running median gives a start that no single value can spoil. Refits with Cauchy weights, which never reach zero
 * and so leave no gap, then settle the curve and the noise σ. What is still beyond about 4.7 σ is an outlier.
 */
public final class Outliers {
    private static final int WINDOW = 11;
    private static final int MAX_ROUNDS = 25;
    private static final double SETTLED = 0.02;

    /** The usual constants for 95 % efficiency on Gaussian noise: Cauchy's and Tukey's, less the mean distance. */
    private static final double CAUCHY = 1.385;

    private static final double CUTOFF = 3.685;

    private Outliers() {}

    /**
     * Returns the indices of the outliers.
     *
     * @param distances fits to reweighted samples, and returns each sample's distance from that fit
     */
    public static int[] find(Job job, Samples samples, Function<Samples, double[]> distances) {
        int dimension = samples.dimension();
        double floor = neighbourNoise(samples);
        double[] factors = medianFactors(samples);
        double[] scores = new double[samples.size()];
        double change = 1;
        for (int round = 0; round < MAX_ROUNDS && change > SETTLED; round++) {
            job.progress("finding outliers", (double) round / MAX_ROUNDS);
            double[] found = distances.apply(reweighted(samples, factors));
            Arrays.setAll(scores, i -> found[i] * Math.sqrt(samples.weight(i)));
            double sigma = Math.max(floor, sigma(samples, scores));
            change = 0;
            for (int i = 0; i < scores.length; i++) {
                scores[i] /= sigma;
                double factor = cauchy(scores[i] / (Math.sqrt(dimension) + CAUCHY));
                change = Math.max(change, Math.abs(factor - factors[i]));
                factors[i] = factor;
            }
        }
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] > Math.sqrt(dimension) + CUTOFF)
                .toArray();
    }

    /** Returns the samples with the outliers' weights set to zero. */
    public static Samples without(Samples samples, int[] outliers) {
        if (outliers.length == 0) {
            return samples;
        }
        double[] factors = new double[samples.size()];
        Arrays.fill(factors, 1);
        for (int i : outliers) {
            factors[i] = 0;
        }
        return reweighted(samples, factors);
    }

    /** Returns the samples with each weight multiplied by a factor, given in order of time. */
    public static Samples reweighted(Samples samples, double[] factors) {
        double[] weights = new double[factors.length];
        for (int i = 0; i < weights.length; i++) {
            weights[samples.inputIndex(i)] = samples.weight(i) * factors[i];
        }
        return samples.withWeights(weights);
    }

    /** Summarises the distances of all samples but the outliers. */
    public static SampleErrors summary(double[] distances, int[] outliers) {
        int[] kept = IntStream.range(0, distances.length)
                .filter(i -> Arrays.binarySearch(outliers, i) < 0)
                .toArray();
        int worst = Arrays.stream(kept)
                .reduce((a, b) -> distances[b] > distances[a] ? b : a)
                .orElse(0);
        double max = distances[worst];
        double squares = max == 0
                ? 0
                : Arrays.stream(kept)
                        .mapToDouble(i -> (distances[i] / max) * (distances[i] / max))
                        .sum();
        return SampleErrors.of(
                Arrays.stream(kept).mapToDouble(i -> distances[i] / kept.length).sum(),
                max * Math.sqrt(squares / kept.length),
                max,
                worst);
    }

    private static double cauchy(double ratio) {
        return 1 / (1 + ratio * ratio);
    }

    /** The median distance, over the median of a χ distribution (Wilson and Hilferty). */
    private static double sigma(Samples samples, double[] scores) {
        double[] counted = IntStream.range(0, scores.length)
                .filter(i -> samples.weight(i) > 0)
                .mapToDouble(i -> scores[i])
                .toArray();
        int k = samples.dimension();
        return median(counted) / Math.sqrt(k * Math.pow(1 - 2.0 / (9 * k), 3));
    }

    /**
     * Estimates σ from each sample's distance to the chord of its neighbours. A flexible fit has tiny residuals whatever
     * the noise, and without this floor it would set aside ever more samples.
     */
    private static double neighbourNoise(Samples samples) {
        int n = samples.size();
        double[] scores = new double[n];
        double[] sizes = new double[n];
        for (int i = 1; i < n - 1; i++) {
            scores[i] = offChord(samples, i) * Math.sqrt(samples.weight(i));
            for (int c = 0; c < samples.dimension(); c++) {
                sizes[i] += Math.abs(samples.value(c, i)) * Math.sqrt(samples.weight(i));
            }
        }
        return Math.max(sigma(samples, scores), Math.max(1e-12 * median(sizes), Double.MIN_NORMAL));
    }

    /** Returns a sample's distance from the chord of its neighbours, scaled to vary as much as one sample's noise does. */
    public static double offChord(Samples samples, int i) {
        double length = samples.time(i + 1) - samples.time(i - 1);
        double share = length > 0 ? (samples.time(i) - samples.time(i - 1)) / length : 0.5;
        double distance = 0;
        for (int c = 0; c < samples.dimension(); c++) {
            double miss = samples.value(c, i) - (1 - share) * samples.value(c, i - 1) - share * samples.value(c, i + 1);
            distance = c == 0 ? Math.abs(miss) : Math.hypot(distance, miss);
        }
        return distance / Math.sqrt(1 + share * share + (1 - share) * (1 - share));
    }

    /** Hampel's filter: weights down what is far from the median of its window, measured by the window's own spread. */
    private static double[] medianFactors(Samples samples) {
        double[] factors = new double[samples.size()];
        Arrays.fill(factors, 1);
        double[] window = new double[Math.min(WINDOW, factors.length)];
        for (int c = 0; c < samples.dimension(); c++) {
            for (int i = 0; i < factors.length; i++) {
                samples.values(c).get(Math.max(0, Math.min(i - WINDOW / 2, factors.length - window.length)), window);
                double middle = median(window);
                Arrays.setAll(window, k -> Math.abs(window[k] - middle));
                double deviation = Math.abs(samples.value(c, i) - middle);
                double allowed = 6 * median(window);
                if (deviation > allowed) {
                    factors[i] = Math.min(factors[i], allowed > 0 ? cauchy(deviation / allowed) : 1e-6);
                }
            }
        }
        return factors;
    }

    /** Sorts the values, and returns the middle one. */
    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
