package bspline.fit.linear;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.SplineException;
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

    /** Returns σ · √(bᵀZb) for each column and design row b, where Z is the estimate's covariance for unit noise. */
    public double[][] standardErrors(Estimate estimate, BandMatrix design) {
        double spare = counted(samples) - estimate.degreesOfFreedom();
        if (!(spare > 1e-6)) {
            throw new SplineException("the curve uses up all " + counted(samples)
                    + " samples, so their noise cannot be estimated;" + " use fewer control points or more smoothing");
        }
        BandMatrix z = estimate.covariance().orElseThrow();
        double unit = magnitude(samples);
        int w = design.width();
        double[] spread = new double[design.rows()];
        for (int i = 0; i < spread.length; i++) {
            for (int j = 0; j < w; j++) {
                int at = Rows.wrap(design.firstColumn(i) + j, z.rows()) * z.width() + w - 1 - j;
                for (int k = 0; k < w; k++) {
                    spread[i] += design.entries()[i * w + j] * design.entries()[i * w + k] * z.entries()[at + k];
                }
            }
        }
        double[][] errors = new double[differences.length][spread.length];
        for (int c = 0; c < errors.length; c++) {
            double sigma = unit * Math.sqrt(sumOfSquares(c, unit) / spare);
            Arrays.setAll(errors[c], i -> sigma * Math.sqrt(Math.max(0, spread[i])));
        }
        return errors;
    }
}
