package bspline.basis.evaluation;

import bspline.api.InvalidValueException;

/** The rules for a caller's output arrays. */
public final class Outputs {
    private Outputs() {}

    public static void require(double[] times, double[][] out, int dimension) {
        if (out.length != dimension) {
            throw new InvalidValueException(
                    "the output has " + out.length + " arrays; give one for each of " + dimension + " columns",
                    out.length);
        }
        for (int c = 0; c < dimension; c++) {
            if (out[c].length < times.length || out[c] == times) {
                throw new InvalidValueException(
                        "output " + c + " must have room for " + times.length
                                + " values, and must not be the array of times",
                        c,
                        out[c].length);
            }
        }
    }
}
