package bspline.bench;

import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.basis.PreparedCurve;
import bspline.api.fit.FitOptions;
import bspline.api.interpolation.InterpolationOptions;
import bspline.embed.Splines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.joml.Quaterniond;

/** A call to time, and how to get from its result the values that every contender must agree on. */
record Task<T>(Supplier<T> call, Function<T, double[]> probe) {
    static final String OURS = "ours";

    /** The same calls, in a JVM without the Vector API. */
    static final String PLAIN = "plain";

    double[] probeOnce() {
        return probe.apply(call.get());
    }

    /** The contender is {@link #OURS}, {@link #PLAIN} or the name of a peer on the JVM. */
    static Task<?> of(String contender, Work work, Data data) {
        if (contender.equals(OURS) || contender.equals(PLAIN)) {
            return ours(work, data, Splines.createWithThreads(1));
        }
        return Peer.valueOf(contender) == Peer.JOML ? joml(data) : hipparchus(work, data);
    }

    private static Task<?> ours(Work work, Data data, Splines splines) {
        FitOptions automatic = FitOptions.cubic();
        InterpolationOptions cubic = InterpolationOptions.cubic();
        return switch (work) {
            case SORTED, SORTED_NEW, RANDOM, RANDOM_UNEVEN, SINGLE -> evaluating(work, data, splines);
            case ROTATION, ROTATION_SINGLE, ROTATION_VALUE, SLERP -> rotating(work, data, splines);
            case TINY, NATURAL -> interpolating(data, splines, cubic);
            case PERIODIC -> interpolating(data, splines, cubic.periodic());
            case QUINTIC -> interpolating(data, splines, InterpolationOptions.ofDegree(5));
            case FIT ->
                new Task<>(
                        () -> splines.fitter()
                                .fit(Samples.wrap(data.times, data.values), automatic.controls(Data.CONTROLS))
                                .curve(),
                        curve -> at(curve, data));
            case SUMS ->
                new Task<>(
                        () -> splines.fitter()
                                .solve(
                                        splines.fitter()
                                                .sum(
                                                        KnotVector.openUniform(3, Data.CONTROLS, 0, 1),
                                                        Samples.wrap(data.times, data.values)),
                                        automatic)
                                .curve(),
                        curve -> at(curve, data));
            case SMALL -> fitting(data, splines, automatic.controls(12));
            case CHIRP -> fitting(data, splines, automatic.tolerance(Data.CHIRP_TOLERANCE));
            case GCV -> fitting(data, splines, automatic.knotAtEachTime());
            case AUTOMATIC, AUTOMATIC_SMALL -> fitting(data, splines, automatic);
        };
    }

    /** Checking the samples is part of the call. They are not copied, as no peer copies them. */
    private static Task<?> interpolating(Data data, Splines splines, InterpolationOptions options) {
        return eachTrack(
                data,
                track -> splines.interpolator()
                        .interpolate(Samples.wrap(data.times, track), options)
                        .curve(),
                curve -> at(curve, data));
    }

    private static Task<?> fitting(Data data, Splines splines, FitOptions options) {
        return eachTrack(
                data,
                track -> splines.fitter()
                        .fit(Samples.wrap(data.times, track), options)
                        .curve(),
                curve -> at(curve, data));
    }

    /** Makes a curve of each column. Like the peers, it keeps each until the next is made, and so ends with the first. */
    private static <T> Task<List<T>> eachTrack(Data data, Function<double[], T> make, Function<T, double[]> probe) {
        return new Task<>(
                () -> {
                    List<T> kept = new ArrayList<>(1);
                    kept.add(make.apply(data.values[data.values.length - 1]));
                    for (int c = data.values.length - 2; c >= 0; c--) {
                        kept.set(0, make.apply(data.values[c]));
                    }
                    return kept;
                },
                curves -> probe.apply(curves.get(0)));
    }

    private static double[] at(Spline curve, Data data) {
        return Arrays.stream(data.probes).map(t -> curve.valueAt(t)[0]).toArray();
    }

    private static Task<double[][]> evaluating(Work work, Data data, Splines splines) {
        PreparedCurve curve = splines.evaluator()
                .prepare(splines.interpolator()
                        .interpolate(Samples.of(data.nodes, data.heights), InterpolationOptions.cubic())
                        .curve());
        double[][] out = new double[1][data.times.length];
        Supplier<double[][]> call = switch (work) {
            case SORTED_NEW -> () -> curve.evaluate(data.times);
            case SINGLE ->
                () -> {
                    for (int i = 0; i < data.times.length; i++) {
                        out[0][i] = curve.evaluate(data.times[i], 0);
                    }
                    return out;
                };
            default -> batch(curve, data, out);
        };
        return new Task<>(call, columns -> Arrays.copyOf(columns[0], Data.PROBES));
    }

    private static Supplier<double[][]> batch(PreparedCurve curve, Data data, double[][] out) {
        return () -> {
            curve.evaluate(data.times, out);
            return out;
        };
    }

    private static Task<double[][]> rotating(Work work, Data data, Splines splines) {
        Motion motion = splines.motionInterpolator()
                .interpolate(
                        Samples.of(data.nodes, data.heights),
                        Motion.Kind.ROTATION,
                        InterpolationOptions.ofDegree(work == Work.SLERP ? 1 : 3))
                .curve();
        PreparedCurve prepared = splines.evaluator().prepare(motion);
        double[] point = new double[4];
        return switch (work) {
            case ROTATION -> new Task<>(batch(prepared, data, new double[4][data.times.length]), Task::scalarParts);
            case ROTATION_VALUE -> eachRotation(data, t -> motion.rotationAt(t).toQuaternion());
            default ->
                eachRotation(data, t -> {
                    prepared.evaluate(t, point);
                    return point;
                });
        };
    }

    /** JOML has no curves. As a game would, this keeps the last key and looks onwards from it. */
    private static Task<double[][]> joml(Data data) {
        double[][] q = data.heights;
        Quaterniond[] keys = new Quaterniond[data.nodes.length];
        Arrays.setAll(keys, k -> new Quaterniond(q[0][k], q[1][k], q[2][k], q[3][k]));
        Quaterniond between = new Quaterniond();
        double[] point = new double[4];
        int[] last = {0};
        return eachRotation(data, t -> {
            int k = t < data.nodes[last[0]] ? 0 : last[0];
            while (t > data.nodes[k + 1]) {
                k++;
            }
            last[0] = k;
            keys[k].slerp(keys[k + 1], (t - data.nodes[k]) / (data.nodes[k + 1] - data.nodes[k]), between);
            point[0] = between.x;
            point[1] = between.y;
            point[2] = between.z;
            point[3] = between.w;
            return point;
        });
    }

    private static Task<double[][]> eachRotation(Data data, DoubleFunction<double[]> quaternionAt) {
        double[][] out = new double[4][data.times.length];
        return new Task<>(
                () -> {
                    for (int i = 0; i < data.times.length; i++) {
                        double[] quaternion = quaternionAt.apply(data.times[i]);
                        for (int c = 0; c < 4; c++) {
                            out[c][i] = quaternion[c];
                        }
                    }
                    return out;
                },
                Task::scalarParts);
    }

    /** A quaternion's sign is free. */
    private static double[] scalarParts(double[][] quaternions) {
        return Arrays.stream(quaternions[3], 0, Data.PROBES).map(Math::abs).toArray();
    }

    private static Task<?> hipparchus(Work work, Data data) {
        if (work == Work.NATURAL || work == Work.TINY) {
            return eachTrack(
                    data,
                    track -> new SplineInterpolator().interpolate(data.times, track),
                    curve -> Arrays.stream(data.probes).map(curve::value).toArray());
        }
        UnivariateFunction curve = new SplineInterpolator().interpolate(data.nodes, data.heights[0]);
        double[] out = new double[data.times.length];
        return new Task<>(
                () -> {
                    for (int i = 0; i < out.length; i++) {
                        out[i] = curve.value(data.times[i]);
                    }
                    return out;
                },
                values -> Arrays.copyOf(values, Data.PROBES));
    }
}
