package bspline.fit.motion;

import bspline.api.KnotVector;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.internal.MotionParts;
import bspline.fit.source.SampleColumns;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * One part of an objective: the weighted squared misses of a motion's value (order 0) or body rates at some times.
 *
 * @param targets {@code [column][index]}, laid out as a {@link bspline.api.basis.Linearisation}'s values
 * @param linear a factor on the weights for the linear components, which only se3 has
 * @param angular a factor on the weights for the angular components
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record ObjectiveTerm(
        int order, double[] times, double[] weights, double[][] targets, double linear, double angular) {
    /** How far the two points of Gauss's rule are from the middle of an interval of length 1. */
    public static final double GAUSS = 0.5 / Math.sqrt(3);

    /** Asks for the values of samples, with their own weights. */
    public static ObjectiveTerm through(Samples samples, double linear) {
        return new ObjectiveTerm(
                0,
                SampleColumns.times(samples),
                SampleColumns.weights(samples),
                SampleColumns.values(samples),
                linear,
                1);
    }

    /** Asks for one value or rate. */
    public static ObjectiveTerm at(double time, int order, double weight, double[] target, double linear) {
        return new ObjectiveTerm(
                order,
                new double[] {time},
                new double[] {weight},
                SampleColumns.of(1, target.length, i -> target),
                linear,
                1);
    }

    /** Asks for a small integral of the squared acceleration, by two-point Gauss rules. */
    public static ObjectiveTerm roughness(KnotVector knots, double linear, double angular) {
        int cells = Math.max(1, knots.degree() / 2);
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int span = knots.degree(); span < knots.controlCount(); span++) {
            double length = knots.knot(span + 1) - knots.knot(span);
            for (int k = 0; k < 2 * cells && length > 0; k++) {
                int cell = k / 2;
                times.add(knots.knot(span) + length / cells * (cell + 0.5 + (k % 2 == 0 ? -GAUSS : GAUSS)));
                weights.add(length / cells / 2);
            }
        }
        double[] nodes = times.build().toArray();
        return new ObjectiveTerm(2, nodes, weights.build().toArray(), new double[6][nodes.length], linear, angular);
    }

    public ObjectiveTerm withWeights(double[] others) {
        return new ObjectiveTerm(order, times, others, targets, linear, angular);
    }

    /** Writes the move, in the motion's own frame, that takes {@code values[·][at]} to target i. */
    void miss(int i, double[][] values, int at, double[] out) {
        if (order > 0) {
            Arrays.setAll(out, c -> targets[c][i] - values[c][at]);
            return;
        }
        int q = values.length - 4;
        Rotation back = MotionParts.rotation(values, at).inverse();
        System.arraycopy(back.times(MotionParts.rotation(targets, i)).log(), 0, out, q, 3);
        if (q > 0) {
            System.arraycopy(
                    back.apply(
                            targets[0][i] - values[0][at],
                            targets[1][i] - values[1][at],
                            targets[2][i] - values[2][at]),
                    0,
                    out,
                    0,
                    3);
        }
    }

    /** Returns the geodesic angle to each target of order 0. */
    public double[] angles(double[][] values) {
        double[] angles = new double[times.length];
        Arrays.setAll(angles, i -> MotionParts.rotation(values, i).angleTo(MotionParts.rotation(targets, i)));
        return angles;
    }

    /** Returns the distance to each target's position. */
    public double[] distances(double[][] values) {
        double[] distances = new double[times.length];
        for (int i = 0; i < distances.length; i++) {
            double x = values[0][i] - targets[0][i];
            double y = values[1][i] - targets[1][i];
            double z = values[2][i] - targets[2][i];
            distances[i] = Math.sqrt(x * x + y * y + z * z);
        }
        return distances;
    }
}
