package bspline.fit.linear;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.basis.CurveEvaluator;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The differences between a curve and each sample, and the statistics that follow from them. */
public final class Residuals {
    private final Samples samples;
    private final double[][] differences;

    public Residuals(CurveEvaluator evaluator, Curve curve, Samples samples) {
        this.samples = samples;
        double[] buffer = new double[samples.size()];
        samples.times().get(buffer);
        differences = evaluator.prepare(curve).evaluate(buffer);
        for (int c = 0; c < differences.length; c++) {
            samples.values(c).get(buffer);
            double[] column = differences[c];
            for (int i = 0; i < buffer.length; i++) {
                column[i] -= buffer[i];
            }
        }
    }

    /** Returns the largest size of a value, scaled down by its weight's root; 1 if that is zero. It keeps squares in range. */
    public static double magnitude(Samples samples) {
        double largest = 0;
        double heaviest = 0;
        for (int i = 0; i < samples.size(); i++) {
            double root = Math.sqrt(samples.weight(i));
            heaviest = Math.max(heaviest, root);
            for (int c = 0; c < samples.dimension(); c++) {
                double size = root * Math.abs(samples.value(c, i));
                largest = size > largest ? size : largest;
            }
        }
        return largest / heaviest >= Double.MIN_NORMAL ? largest / heaviest : 1;
    }

    /** Returns the number of samples of positive weight. */
    public static int counted(Samples samples) {
        return samples.isWeighted()
                ? (int) IntStream.range(0, samples.size())
                        .filter(i -> samples.weight(i) > 0)
                        .count()
                : samples.size();
    }

    /** Returns each sample's distance from the curve. */
    public double[] distances() {
        double unit = magnitude(samples);
        double[] distances = new double[samples.size()];
        for (double[] column : differences) {
            for (int i = 0; i < column.length; i++) {
                distances[i] += (column[i] / unit) * (column[i] / unit);
            }
        }
        Arrays.setAll(distances, i -> unit * Math.sqrt(distances[i]));
        return distances;
    }

    /** Returns Σ w (difference / unit)² for one column. */
    public double sumOfSquares(int column, double unit) {
        double scale = 1 / unit;
        double sum = 0;
        for (int i = 0; i < samples.size(); i++) {
            double difference = differences[column][i] * scale;
            sum += samples.weight(i) > 0 ? samples.weight(i) * difference * difference : 0;
        }
        return sum;
    }

    /** Returns each column's √(Σ w difference²). */
    public double[] norms() {
        double[] norms = new double[differences.length];
        for (int c = 0; c < norms.length; c++) {
            double largest = Double.MIN_NORMAL;
            for (int i = 0; i < samples.size(); i++) {
                double size = samples.weight(i) > 0 ? Math.abs(differences[c][i]) : 0;
                largest = size > largest ? size : largest;
            }
            norms[c] = largest * Math.sqrt(sumOfSquares(c, largest));
        }
        return norms;
    }
}
