package bspline.fit.motion;

import bspline.api.Motion;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.internal.MotionParts;
import bspline.fit.source.Outliers;
import bspline.fit.source.SampleColumns;
import bspline.fit.source.SortedTimes;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Takes a fast spin out of rotations, so that a wild one stands out among them. The rates are running medians. */
public final class MedianSpin {
    /** The steps on each side. A wild rotation spoils two steps. */
    private static final int REACH = 7;

    /** So many running means follow the median, whose corners would pass for outliers. */
    private static final int PASSES = 3;

    /** Below this turn in a step, in radians, a rotation's neighbours predict it as they are. */
    private static final double FAST = 0.5;

    /** In radians. What is left of a spin whose axis moves still wobbles, by less than this. */
    private static final double PLAIN = 0.04;

    private MedianSpin() {}

    /** Returns the outliers that a screen finds in what is left of a fast spin, or nothing if there is no such spin. */
    public static Optional<int[]> outliers(MotionSamples samples, Function<Samples, int[]> screen) {
        RotationRoute route = samples.route();
        double[][] inBody = medianRates(route, false);
        double[] fast = IntStream.range(0, inBody.length)
                .filter(k -> !route.isBridged(k) && isFast(inBody[k], route, k))
                .mapToDouble(route::time)
                .toArray();
        if (fast.length <= REACH) {
            return Optional.empty();
        }
        double[][] inWorld = medianRates(route, true);
        boolean inverse = variation(inWorld) < variation(inBody);
        Samples left = removed(samples.quaternions(), route, inverse ? inWorld : inBody, inverse);
        int[] found = screen.apply(left);
        RotationRoute others = new RotationRoute(Outliers.without(left, found), Bridges.NONE);
        return Optional.of(Arrays.stream(found)
                .filter(i -> {
                    double off = MotionSamples.rotation(left, i).angleTo(MotionParts.rotation(others.at(left.time(i))));
                    return off > PLAIN || !isNear(fast, left, i);
                })
                .toArray());
    }

    /** Tells whether one of some times is within the reach of the running rates from sample i. */
    private static boolean isNear(double[] times, Samples samples, int i) {
        int reach = (PASSES + 1) * REACH;
        int next = SortedTimes.countBefore(times, samples.time(Math.max(0, i - reach)));
        return next < times.length && times[next] <= samples.time(Math.min(i + reach, samples.size() - 1));
    }

    private static double variation(double[][] rates) {
        double sum = 0;
        for (int k = 1; k < rates.length; k++) {
            double[] a = rates[k - 1];
            double[] b = rates[k];
            sum += Math.hypot(Math.hypot(b[0] - a[0], b[1] - a[1]), b[2] - a[2]);
        }
        return sum;
    }

    /** Rates in the world's frame are the body rates of the inverse rotations. */
    private static Samples removed(Samples given, RotationRoute route, double[][] rates, boolean inverse) {
        double[][] left = new double[given.size()][];
        Rotation spun = Rotation.IDENTITY;
        for (int i = 0, k = 0; i < given.size(); i++) {
            for (; k + 1 < rates.length && route.time(k + 1) <= given.time(i); k++) {
                spun = spun.times(turn(rates[k], route.time(k + 1) - route.time(k)));
            }
            Rotation there = spun.times(turn(rates[k], given.time(i) - route.time(k)));
            Rotation own = MotionSamples.rotation(given, i);
            left[i] = (inverse ? own.inverse() : own).times(there.inverse()).toQuaternion();
        }
        return new MotionSamples(
                        SampleColumns.withValues(given, SampleColumns.of(left.length, 4, i -> left[i])),
                        Motion.Kind.ROTATION)
                .all();
    }

    /** Judges by the shorter of two steps, since any rate turns far in a gap. */
    private static boolean isFast(double[] rate, RotationRoute route, int k) {
        double step = k == 0 ? 0 : Math.min(route.time(k + 1) - route.time(k), route.time(k) - route.time(k - 1));
        return step * RotationRoute.norm(rate) > FAST;
    }

    private static double[][] medianRates(RotationRoute route, boolean inverse) {
        int n = route.steps();
        double[][] own = new double[3][n];
        for (int k = 0; k < n; k++) {
            double[] turn = route.turn(k, inverse);
            for (int c = 0; c < 3; c++) {
                own[c][k] = turn[c] / (route.time(k + 1) - route.time(k));
            }
        }
        double[][] rates = new double[n][3];
        for (int c = 0; c < 3; c++) {
            double[] smooth = running(own[c], MedianSpin::median);
            for (int pass = 0; pass < PASSES; pass++) {
                smooth = running(smooth, near -> Arrays.stream(near).sum() / near.length);
            }
            for (int k = 0; k < n; k++) {
                rates[k][c] = smooth[k];
            }
        }
        return rates;
    }

    private static double[] running(double[] values, ToDoubleFunction<double[]> summary) {
        double[] result = new double[values.length];
        Arrays.setAll(
                result,
                k -> summary.applyAsDouble(
                        Arrays.copyOfRange(values, Math.max(0, k - REACH), Math.min(k + REACH + 1, values.length))));
        return result;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static Rotation turn(double[] rate, double time) {
        return Rotation.exp(time * rate[0], time * rate[1], time * rate[2]);
    }
}
