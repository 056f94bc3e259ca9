package bspline.fit.choice;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Brent's minimiser: parabolic steps where they behave, golden-section steps elsewhere. */
final class Brent {
    private static final double GOLDEN = 0.3819660112501051;
    private static final int MAX_STEPS = 40;

    private Brent() {}

    /** Returns a local minimiser in [low, high], to within about the tolerance. */
    static double minimise(DoubleUnaryOperator f, double low, double start, double high, double tolerance) {
        // The best point, the second best and the one before that, with their values.
        double[] x = {start, start, start};
        double[] y = new double[3];
        Arrays.fill(y, f.applyAsDouble(start));
        double step = 0;
        double earlier = 0;
        for (int i = 0; i < MAX_STEPS && Math.max(x[0] - low, high - x[0]) > 2 * tolerance; i++) {
            double r = (x[0] - x[1]) * (y[0] - y[2]);
            double q = (x[0] - x[2]) * (y[0] - y[1]);
            double parabolic = ((x[0] - x[1]) * r - (x[0] - x[2]) * q) / (2 * (q - r));
            double wider = high - x[0] > x[0] - low ? high - x[0] : low - x[0];
            if (Math.abs(parabolic) < Math.abs(earlier) / 2 && x[0] + parabolic > low && x[0] + parabolic < high) {
                earlier = step;
                step = Math.abs(parabolic) < tolerance ? Math.copySign(tolerance, wider) : parabolic;
            } else {
                earlier = wider;
                step = GOLDEN * wider;
            }
            double next = x[0] + step;
            double value = f.applyAsDouble(next);
            int rank = value < y[0]
                    ? 0
                    : value < y[1] || x[1] == x[0] ? 1 : value < y[2] || x[2] == x[0] || x[2] == x[1] ? 2 : 3;
            double bound = rank == 0 ? x[0] : next;
            if ((step > 0) == (rank == 0)) {
                low = bound;
            } else {
                high = bound;
            }
            for (int k = 2; k >= rank; k--) {
                x[k] = k == rank ? next : x[k - 1];
                y[k] = k == rank ? value : y[k - 1];
            }
        }
        return x[0];
    }
}
