package bspline.basis.evaluation;

import bspline.api.SampleErrors;
import bspline.api.Samples;
import java.util.Arrays;

/** The running sums of the distances between a curve and one stretch of samples. */
final class Distances {
    private static final int BLOCK = 2048;

    /** A power of two that brings the distances near 1, so that their squares neither overflow nor vanish. */
    private final double scale;

    private double sum;
    private double sumOfSquares;
    private double max;
    private int worst;

    Distances(double scale) {
        this.scale = scale;
    }

    void add(PiecewiseCurve curve, Samples samples, int from, int to) {
        int block = Math.min(BLOCK, to - from);
        double[] times = new double[block];
        double[] values = new double[block];
        double[] squares = new double[block + 1];
        double[][] points = new double[samples.dimension()][block];
        for (int at = from; at < to; at += block) {
            int count = Math.min(block, to - at);
            samples.times().get(at, times, 0, count);
            curve.evaluate(times, 0, count, points);
            Arrays.fill(squares, 0);
            for (int c = 0; c < points.length; c++) {
                samples.values(c).get(at, values, 0, count);
                addSquares(points[c], values, count, squares);
            }
            takeRoots(squares, count);
            collect(squares, count, at);
        }
    }

    private void addSquares(double[] points, double[] values, int count, double[] squares) {
        double factor = scale;
        for (int i = 0; i < count; i++) {
            double difference = (points[i] - values[i]) * factor;
            squares[i] += difference * difference;
        }
    }

    private static void takeRoots(double[] squares, int count) {
        for (int i = 0; i < count; i++) {
            squares[i] = Math.sqrt(squares[i]);
        }
    }

    /** Two sums of each kind, because each addition waits for the one before. The distances are zero beyond the count. */
    private void collect(double[] distances, int count, int first) {
        double even = 0;
        double odd = 0;
        double evenSquares = 0;
        double oddSquares = 0;
        double largest = max;
        for (int i = 0; i < count; i += 2) {
            double a = distances[i];
            double b = distances[i + 1];
            even += a;
            odd += b;
            evenSquares += a * a;
            oddSquares += b * b;
            if (a > largest || b > largest) {
                largest = Math.max(a, b);
                worst = first + (b > a ? i + 1 : i);
            }
        }
        sum += even + odd;
        sumOfSquares += evenSquares + oddSquares;
        max = largest;
    }

    /** Takes in the sums of a later stretch. */
    void merge(Distances later) {
        sum += later.sum;
        sumOfSquares += later.sumOfSquares;
        if (later.max > max) {
            max = later.max;
            worst = later.worst;
        }
    }

    SampleErrors summary(int count) {
        return SampleErrors.of(sum / count / scale, Math.sqrt(sumOfSquares / count) / scale, max / scale, worst);
    }
}
