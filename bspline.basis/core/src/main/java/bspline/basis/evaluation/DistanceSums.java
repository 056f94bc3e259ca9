package bspline.basis.evaluation;

import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.internal.Kernels;
import bspline.api.internal.ReadAhead;
import bspline.basis.prepared.PreparedSpline;
import java.util.Arrays;

/** The running sums of the distances between a curve and one stretch of samples. */
final class DistanceSums {
    private static final int BLOCK = 2048;

    /** A power of two that brings the distances near 1, so that their squares neither overflow nor vanish. */
    private final double scale;

    private final Kernels kernels;
    private double sum;
    private double sumOfSquares;
    private double max;
    private int worst;
    private int counted;

    DistanceSums(Kernels kernels, double scale) {
        this.kernels = kernels;
        this.scale = scale;
    }

    void add(PreparedSpline curve, Samples samples, int from, int to) {
        int block = Math.min(BLOCK, to - from);
        double[] times = new double[block];
        double[] values = new double[block];
        double[] squares = new double[block];
        double[] totals = new double[3];
        double[][] points = new double[samples.dimension()][block];
        for (int at = from; at < to; at += block) {
            int count = Math.min(block, to - at);
            ReadAhead.of(samples, at, at + count);
            samples.times().get(at, times, 0, count);
            curve.evaluate(times, 0, count, points);
            Arrays.fill(squares, 0);
            for (int c = 0; c < points.length; c++) {
                samples.values(c).get(at, values, 0, count);
                addSquares(points[c], values, count, squares);
            }
            counted += count;
            for (int i = 0; i < count && samples.isWeighted(); i++) {
                if (samples.weight(at + i) == 0) {
                    squares[i] = 0;
                    counted--;
                }
            }
            kernels.sumRoots(squares, count, totals);
            sum += totals[0];
            sumOfSquares += totals[1];
            for (int i = 0; totals[2] > max; i++) {
                if (squares[i] == totals[2]) {
                    max = totals[2];
                    worst = at + i;
                }
            }
        }
    }

    private void addSquares(double[] points, double[] values, int count, double[] squares) {
        double factor = scale;
        for (int i = 0; i < count; i++) {
            double difference = (points[i] - values[i]) * factor;
            squares[i] += difference * difference;
        }
    }

    /** Takes in the sums of a later stretch. */
    void merge(DistanceSums later) {
        counted += later.counted;
        sum += later.sum;
        sumOfSquares += later.sumOfSquares;
        if (later.max > max) {
            max = later.max;
            worst = later.worst;
        }
    }

    SampleErrors summary() {
        return SampleErrors.of(sum / counted / scale, Math.sqrt(sumOfSquares / counted) / scale, max / scale, worst);
    }
}
