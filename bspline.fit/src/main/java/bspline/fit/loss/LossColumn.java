package bspline.fit.loss;

import bspline.api.Samples;
import bspline.api.fit.Constraint;
import bspline.fit.linear.FitSession;
import bspline.fit.smoother.Reweighting;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleColumns;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The samples of one column that have weight, and the smoother that a loss steps with.
 *
 * @param weights whose mean is 1
 * @param meanWeight that of the weights as they were given
 * @param rounding the least difference of values that means anything
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record LossColumn(
        int index, Reweighting smoother, double[] values, double[] weights, double meanWeight, double rounding) {

    /** The constraints have values for all the source's columns. */
    public static LossColumn of(
            FitSession session, HeldSamples source, int index, List<Constraint> constraints, Runnable checkpoint) {
        Samples samples = source.samples();
        int[] rows = SampleColumns.counted(samples);
        double[] times = new double[rows.length];
        double[] values = new double[rows.length];
        double[] weights = new double[rows.length];
        double mean = 0;
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            times[i] = samples.time(rows[i]);
            values[i] = samples.value(index, rows[i]);
            weights[i] = samples.weight(rows[i]);
            mean += weights[i] / rows.length;
            largest = Math.abs(values[i]) > largest ? Math.abs(values[i]) : largest;
        }
        for (int i = 0; i < rows.length; i++) {
            weights[i] /= mean;
        }
        List<Constraint> own = constraints.stream()
                .map(each -> Constraint.derivative(each.time(), each.order(), each.values()[index]))
                .toList();
        return new LossColumn(
                index,
                new Reweighting(session, source, times, own, checkpoint),
                values,
                weights,
                mean,
                largest > 0 ? 64 * Math.ulp(largest) : 1);
    }

    /** Returns these of the samples. */
    LossColumn thinned(int[] rows) {
        UnaryOperator<double[]> thin =
                all -> Arrays.stream(rows).mapToDouble(i -> all[i]).toArray();
        return rows.length == size()
                ? this
                : new LossColumn(
                        index,
                        smoother.on(thin.apply(times())),
                        thin.apply(values),
                        thin.apply(weights),
                        meanWeight,
                        rounding);
    }

    /** Returns the column with cells that are larger where its samples are crowded, and smaller elsewhere. */
    LossColumn pooledAs(EvenRows even) {
        return new LossColumn(
                index,
                smoother.crowded(i -> even.strides[i] / even.stride, even.rows.length * even.stride),
                values,
                weights,
                meanWeight,
                rounding);
    }

    /** Returns the column plus this many times a fixed sequence of standard normal numbers. */
    LossColumn dithered(double size) {
        Random random = new Random(0);
        double[] noisy = values.clone();
        for (int i = 0; i < noisy.length; i++) {
            noisy[i] += size * random.nextGaussian() / Math.sqrt(weights[i]);
        }
        return new LossColumn(index, smoother, noisy, weights, meanWeight, rounding);
    }

    int size() {
        return values.length;
    }

    double[] times() {
        return smoother.times;
    }

    /**
     * Takes a step with the samples' own weights.
     *
     * @param pooled the fewest samples in each point that the model sees
     * @param varies false if only the curve's level may move
     */
    Reweighting.Step step(Reweighting.Pilot old, double[] residuals, int pooled, boolean varies) {
        if (varies) {
            return smoother.resolved(old, residuals, weights, 1, pooled);
        }
        double[] level = new double[size()];
        Arrays.fill(
                level,
                IntStream.range(0, size())
                                .mapToDouble(i -> weights[i] * residuals[i])
                                .sum()
                        / size());
        return smoother.likeliest(old, level, weights, 1);
    }

    /** Returns each value less a curve. */
    double[] residuals(Reweighting.Pilot curve) {
        double[] residuals = curve.at(times());
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = values[i] - residuals[i];
        }
        return residuals;
    }
}
