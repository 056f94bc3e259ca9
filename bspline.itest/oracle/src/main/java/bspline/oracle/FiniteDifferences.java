package bspline.oracle;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The one check for every analytic derivative. */
public final class FiniteDifferences {
    private static final double STEP = 1e-4;

    private FiniteDifferences() {}

    /** Asserts the derivative of f at 0 to 1e-7, by the five-point formula, whose own error is about 1e-11. */
    public static void assertDerivative(double[] analytic, DoubleFunction<double[]> f) {
        double[][] values =
                DoubleStream.of(-2, -1, 1, 2).mapToObj(k -> f.apply(k * STEP)).toArray(double[][]::new);
        double[] numeric = new double[values[0].length];
        Arrays.setAll(numeric, i -> (8 * (values[2][i] - values[1][i]) - (values[3][i] - values[0][i])) / (12 * STEP));
        Expect.assertClose(numeric, analytic, 1e-7);
    }
}
