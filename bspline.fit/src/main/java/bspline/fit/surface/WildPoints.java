package bspline.fit.surface;

import bspline.api.surface.SurfaceSamples;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges samples by how far a surface misses them, beside how far it misses all samples and their own neighbours. A cliff or a
 * peak is missed at many neighbours, and an outlier alone. Not thread-safe.
 */
final class WildPoints {
    /**
     * How far a sample must stand out.
     *
     * @param deviations of the misses
     * @param ranges of the neighbours' values, which matters where there is no noise
     * @param most the number of samples to look at, the farthest first
     */
    record Rule(double deviations, double ranges, int most) {
        static final Rule OUTLIER = new Rule(4.5, 0.15, Integer.MAX_VALUE);
        static final Rule PLAINLY_WILD = new Rule(8, 1, 100);
    }

    /** Fewer samples cannot outvote one. */
    private static final int FEWEST = 12;

    private static final int NEIGHBOURS = 16;

    /** So many of an outlier's neighbours may share its fault. */
    private static final int ADJACENT = 4;

    /** The size of a standard normal number is below 0.67 half of the time, and below 1 for this share of it. */
    private static final double MEDIAN_SIZE = 0.6745;

    private static final double WITHIN_ONE = 0.7;

    /** Beside a cliff the misses are this many times the usual ones, and a sample's own side is within this share of its miss. */
    private static final double ROUGH = 1.5;

    private static final double LEVEL = 0.1;

    /** This many ranges of its neighbours' values away, a sample stands out even if it has drawn the surface off them all. */
    private static final double FAR_OUT = 5;

    /** A sample is suspect if it lies this many times as far from its neighbours' plane as they do. */
    private static final double OFF_THE_PLANE = 10;

    /** The deviation is taken from about this many samples at most. */
    private static final int PROBES = 2000;

    /** A smaller miss, as a share of the values, may be the rounding of a fit. */
    private static final double ROUNDING = 1e-9;

    private final SurfaceSamples samples;
    private final double[][] points;
    private final int[] counted;
    private final BitSet offThePlane = new BitSet();
    private @Nullable NearestPoints tree;

    WildPoints(SurfaceSamples samples) {
        this.samples = samples;
        points = samples.points();
        counted = IntStream.range(0, samples.size())
                .filter(i -> samples.weight(i) > 0)
                .toArray();
    }

    /** Returns the samples' coordinates, which are shared. */
    double[][] points() {
        return points;
    }

    /** Returns the samples that the surface has missed, and that lie far off their neighbours' plane, whatever was made of them. */
    BitSet offThePlane() {
        return (BitSet) offThePlane.clone();
    }

    /**
     * Returns the samples that stand out in a column.
     *
     * @param fitted the surface at each sample
     * @param variances the surface's own at each sample, over that of a sample of weight 1
     * @param aside the samples that the surface was fitted without
     */
    BitSet in(int column, double[] fitted, IntToDoubleFunction variances, BitSet aside, Rule rule) {
        BitSet wild = new BitSet();
        if (counted.length < FEWEST) {
            return wild;
        }
        // Either way, this is the miss of the surface that the other samples give, over its own deviation.
        double[] misses = new double[fitted.length];
        double[] scores = new double[fitted.length];
        for (int i : counted) {
            double leverage = samples.weight(i) * variances.applyAsDouble(i);
            double share = aside.get(i) ? 1 + leverage : Math.max(1 - leverage, 1e-6);
            double residual = samples.value(column, i) - fitted[i];
            misses[i] = aside.get(i) ? residual : residual / share;
            scores[i] = residual * Math.sqrt(samples.weight(i) / share);
        }
        double centre = median(i -> scores[i]);
        Arrays.setAll(scores, i -> Math.abs(scores[i] - centre));
        double deviation = median(i -> scores[i]) / MEDIAN_SIZE;
        Arrays.stream(counted)
                .filter(i -> scores[i] > Rule.OUTLIER.deviations * deviation
                        && Math.abs(misses[i]) > ROUNDING * Math.abs(fitted[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(rule.most)
                .forEach(i -> {
                    int[] near = tree().around(i, NEIGHBOURS, other -> !aside.get(other));
                    double local = sorted(near, k -> scores[k])[(int) (WITHIN_ONE * near.length)];
                    double[] offsets = sorted(near, k -> samples.value(column, k) - samples.value(column, i));
                    double range = offsets[near.length - 1 - near.length / 8] - offsets[near.length / 8];
                    double miss = Math.abs(misses[i]);
                    boolean besideACliff = local > ROUGH * deviation
                            && hasALevel(offsets, LEVEL * miss + 2 * deviation / Math.sqrt(samples.weight(i)));
                    boolean alone =
                            scores[i] > rule.deviations * Math.max(local, deviation) && miss > rule.ranges * range;
                    boolean farOut = Math.min(miss, Math.abs(offsets[near.length / 2])) > FAR_OUT * range;
                    wild.set(i, (alone || farOut) && !besideACliff);
                    if (!wild.get(i)
                            && !besideACliff
                            && isOffThePlane(column, i, near, deviation / Math.sqrt(samples.weight(i)))) {
                        offThePlane.set(i);
                    }
                });
        return wild;
    }

    /**
     * Returns the nearest neighbours of outliers whose values are more like the outlier's than like those around it. Such samples
     * may be wild too, and hide by drawing the surface to each other.
     */
    BitSet companions(int column, BitSet aside) {
        BitSet companions = new BitSet();
        aside.stream().forEach(i -> {
            IntToDoubleFunction offset = k -> samples.value(column, k) - samples.value(column, i);
            double[] offsets = sorted(tree().around(i, NEIGHBOURS, other -> !aside.get(other)), offset);
            double usual = offsets[offsets.length / 2];
            Arrays.stream(tree().around(i, ADJACENT, other -> !aside.get(other)))
                    .filter(k -> Math.abs(offset.applyAsDouble(k)) < Math.abs(offset.applyAsDouble(k) - usual))
                    .forEach(companions::set);
        });
        return companions;
    }

    /** Several wild samples together make the surface ring, so that it misses their neighbours too. It does not move a plane. */
    private boolean isOffThePlane(int column, int sample, int[] near, double noise) {
        int[] rows = IntStream.concat(IntStream.of(sample), Arrays.stream(near)).toArray();
        double[] residuals = LocalPlane.residuals(
                Arrays.stream(points)
                        .map(axis ->
                                Arrays.stream(rows).mapToDouble(k -> axis[k]).toArray())
                        .toArray(double[][]::new),
                Arrays.stream(rows).mapToDouble(k -> samples.value(column, k)).toArray(),
                Math.max(noise, Double.MIN_NORMAL));
        double[] sizes =
                Arrays.stream(residuals).skip(1).map(Math::abs).sorted().toArray();
        return Math.abs(residuals[0]) > OFF_THE_PLANE * Math.max(noise, sizes[(int) (WITHIN_ONE * sizes.length)]);
    }

    /** Tells whether three eighths of a sample's neighbours have about its value. */
    private static boolean hasALevel(double[] offsets, double within) {
        return 8
                        * Arrays.stream(offsets)
                                .filter(offset -> Math.abs(offset) <= within)
                                .count()
                >= 3L * offsets.length;
    }

    private NearestPoints tree() {
        if (tree == null) {
            tree = new NearestPoints(points, counted.clone());
        }
        return tree;
    }

    private double median(IntToDoubleFunction figure) {
        int count = Math.min(counted.length, PROBES);
        int[] some = IntStream.range(0, count)
                .map(k -> counted[(int) ((long) k * counted.length / count)])
                .toArray();
        return sorted(some, figure)[count / 2];
    }

    private static double[] sorted(int[] indices, IntToDoubleFunction figure) {
        return Arrays.stream(indices).mapToDouble(figure).sorted().toArray();
    }
}
