package bspline.fit.smoother;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.oracle.RandomData;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A move against the formulas as they are written, with the textbook's tridiagonal elimination. */
class WalkNewtonTest {
    private static final double RESPONSE = 0.6;
    private static final double INFORMATION = 0.25;

    /** Returns the pivots of P + diag(w). */
    private static double[] pivots(double[] w) {
        double[] pivots = new double[w.length];
        for (int i = 0; i < w.length; i++) {
            pivots[i] = w[i] + (i == 0 || i == w.length - 1 ? 1 : 2) - (i == 0 ? 0 : 1 / pivots[i - 1]);
        }
        return pivots;
    }

    private static double[] solve(double[] w, double[] side) {
        double[] pivots = pivots(w);
        double[] x = side.clone();
        for (int i = 1; i < x.length; i++) {
            x[i] += x[i - 1] / pivots[i - 1];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] + (i + 1 < x.length ? x[i + 1] : 0)) / pivots[i];
        }
        return x;
    }

    private static double logDeterminant(double[] e, double factor) {
        return Arrays.stream(pivots(Arrays.stream(e).map(each -> factor * each).toArray()))
                .map(Math::log)
                .sum();
    }

    /** The last case has a determinant far beyond the range of a double, and moves that reach their limit. */
    @ParameterizedTest
    @CsvSource({"2, 1, 1", "40, 0.25, 1", "40, 300, 1", "3000, 48000, 1000"})
    void aMoveIsThreeNewtonStepsWithLaplacesPrice(int n, double variance, double spread) {
        RandomData random = new RandomData(n);
        double[] u = Arrays.stream(random.gaussians(n))
                .map(x -> x * x * Math.pow(spread, random.between(-1, 1)))
                .toArray();
        double[] e = random.between(0.1, 1, n);
        double[] old = random.between(-0.1, 0.1, n);
        double q = variance / n;
        double[] z = old.clone();
        double[] v = u.clone();
        for (int step = 0; step < 3; step++) {
            double[] w = new double[n];
            double[] side = new double[n];
            Arrays.setAll(w, i -> RESPONSE * q / 2 * Math.max(v[i], (v[i] + e[i]) / 2));
            Arrays.setAll(side, i -> w[i] * z[i] + q / 2 * (e[i] - v[i]));
            double[] next = solve(w, side);
            Arrays.setAll(z, i -> old[i] + Math.max(-4, Math.min(next[i] - old[i], 4)));
            Arrays.setAll(v, i -> u[i] * Math.exp(RESPONSE * (z[i] - old[i])));
        }
        double energy = 0;
        double gain = 0;
        for (int i = 0; i < n; i++) {
            energy += i == 0 ? 0 : Math.pow(z[i] - z[i - 1], 2) / q;
            gain += (u[i] - v[i]) / RESPONSE + e[i] * (z[i] - old[i]);
        }
        double factor = INFORMATION * q / 2;
        double price = energy
                + logDeterminant(e, factor)
                - Math.log(factor * Arrays.stream(e).sum());
        double freedom = (logDeterminant(e, 1.01 * factor) - logDeterminant(e, factor)) / Math.log(1.01) - 1;

        WalkNewton newton = new WalkNewton(n, RESPONSE, INFORMATION);
        newton.move(e, u, z, 7);
        WalkNewton.Move move = newton.move(u, e, old, variance);

        // The exponential is a polynomial, good to six digits at this response.
        assertClose(z, newton.z, 1e-5);
        assertEquals(price, move.price(), 1e-5 * (1 + price));
        assertEquals(gain - price, move.gain(), 1e-5 * (1 + Math.abs(gain)));
        assertEquals(freedom, move.freedom(), 1e-7 * (1 + freedom));
    }
}
