package bspline.fit.tolerance;

import bspline.api.Samples;
import bspline.fit.linear.Residuals;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Arithmetic on tolerances that every model shares. */
public final class Tolerances {
    private Tolerances() {}

    /** Leaves room for another evaluator's rounding, and asks for no more than rounding allows. */
    static double reachable(double wanted, double magnitude) {
        return Math.max(wanted * (1 - 1e-9) - 1e-14 * magnitude, 1e-13 * magnitude);
    }

    /** Returns a warning if rounding kept an error from its tolerance. */
    public static List<String> shortfall(OptionalDouble wanted, Samples samples, double[] errors) {
        double reached = IntStream.range(0, errors.length)
                .filter(i -> samples.weight(i) > 0)
                .mapToDouble(i -> errors[i])
                .max()
                .orElse(0);
        return reached <= wanted.orElse(reached)
                ? List.of()
                : List.of("tolerance " + wanted.getAsDouble()
                        + " is below the rounding of the values; the largest error is " + reached);
    }

    /** Returns the widest range of the first columns, over the samples that have weight. */
    public static double extent(Samples samples, int columns) {
        double extent = Double.MIN_NORMAL;
        for (int c = 0; c < columns; c++) {
            int column = c;
            var range = IntStream.range(0, samples.size())
                    .filter(i -> samples.weight(i) > 0)
                    .mapToDouble(i -> samples.value(column, i))
                    .summaryStatistics();
            extent = Math.max(extent, range.getMax() - range.getMin());
        }
        return Math.max(extent, 1e-13 * Residuals.magnitude(samples));
    }

    /**
     * Returns the weight of a step between control points. A step across the whole data then costs as much as a tenth of
     * the tolerance at that control point's samples: nothing where there is data, but enough to stop swings in a gap.
     */
    static double calm(double relativeTolerance, int samples, int controls) {
        return Math.max(1e-13, 0.01 * relativeTolerance * relativeTolerance) * Math.max(1, samples) / controls;
    }

    /** A NaN counts as a miss. */
    static double excess(Samples samples, int index, double error) {
        return samples.weight(index) == 0 ? 0 : error <= Double.MAX_VALUE ? error : Double.MAX_VALUE;
    }

    static double worst(double[] excess) {
        double worst = 0;
        for (double value : excess) {
            worst = value > worst ? value : worst;
        }
        return worst;
    }

    /** Returns 1 for each sample of a range that has weight, and 0 for the others. */
    static double[] evenWeights(Samples samples, int from, int to) {
        double[] weights = new double[to - from];
        Arrays.setAll(weights, i -> samples.weight(from + i) > 0 ? 1 : 0);
        return weights;
    }
}
