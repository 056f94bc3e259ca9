package bspline.fit;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    private static final FitOptions CUBIC = FitOptions.cubic();

    /** The standard normal distribution's quantile at 0.9. */
    private static final double Z90 = 1.2815515655446004;

    private final Rig rig = new Rig();

    private Curve fit(Samples samples, FitOptions options, double share) {
        return rig.curves.fit(samples, options.quantile(share)).curve();
    }

    private static double shareBelow(Curve curve, Samples samples, int column) {
        return IntStream.range(0, samples.size())
                        .filter(i -> samples.value(column, i) < curve.valueAt(samples.time(i))[column])
                        .mapToDouble(samples::weight)
                        .sum()
                / IntStream.range(0, samples.size())
                        .mapToDouble(samples::weight)
                        .sum();
    }

    @Test
    void theyFollowASpreadThatGrows() {
        double[] t = Rig.evenly(0, 10, 900);
        double[] noise = Signals.white(1, t.length, 1);
        Arrays.setAll(noise, i -> noise[i] * (0.1 + t[i] / 20));
        Samples samples = Samples.of(t, Signals.plus(t, Math::sin, noise));
        for (int side : new int[] {-1, 1}) {
            Curve curve = fit(samples, CUBIC, 0.5 + 0.4 * side);
            assertEquals(0.5 + 0.4 * side, shareBelow(curve, samples, 0), 1.0 / t.length);
            // A quantile of 90 samples, as one of ten degrees of freedom has,
            // is off by 0.18 of a mean deviation of 0.35.
            assertEquals(0, Signals.miss(curve, 0, 0, x -> Math.sin(x) + side * Z90 * (0.1 + x / 20)), 0.08);
        }
    }

    /** The scatter leans up at first and down at last, with one mean and one deviation all along. */
    @Test
    void theyFollowAScatterThatChangesItsShape() {
        Random random = new Random(2);
        double[] t = Rig.evenly(-1, 1, 3000);
        Samples samples = Samples.of(t, Rig.map(t, x -> Math.signum(-x) * (-Math.log(random.nextDouble()) - 1)));
        Curve median = fit(samples, CUBIC, 0.5);
        assertEquals(Math.log(2) - 1, median.valueAt(-0.6)[0], 0.12);
        assertEquals(1 - Math.log(2), median.valueAt(0.6)[0], 0.12);
    }

    /** Ordered control points on the same knots prove it at every time. */
    @Property(tries = 10, seed = "3")
    void noTwoCross(@ForAll long seed) {
        Random random = new Random(seed);
        double[] t = random.doubles(5 + random.nextInt(70), 0, 4).sorted().toArray();
        int kind = random.nextInt(3);
        Samples samples = Samples.of(t, Rig.map(t, x -> switch (kind) {
            case 0 -> (x - 2) * random.nextGaussian();
            case 1 -> Signals.poisson(random, x);
            default -> x + Math.tan(Math.PI * random.nextDouble());
        }));
        FitOptions options = List.of(
                        CUBIC,
                        CUBIC.increasing(),
                        CUBIC.periodic(),
                        FitOptions.ofDegree(1).max(2))
                .get(random.nextInt(4));
        Curve below = fit(samples, options, 0.01);
        for (double share : new double[] {0.49, 0.51, 0.95}) {
            Curve above = fit(samples, options, share);
            assertEquals(below.knots(), above.knots());
            for (int j = 0; j < above.knots().controlCount(); j++) {
                assertTrue(above.control(0, j) >= below.control(0, j) - 1e-12, share + " at " + j);
            }
            below = above;
        }
    }

    @Test
    void eachColumnHasItsShareOfTheWeightInAnyUnit() {
        double[] t = Rig.evenly(0, 1e-9, 150);
        double[] y = Signals.white(4, t.length, 1);
        Samples samples = Samples.of(t, Rig.map(y, e -> 1e9 * e), Rig.map(y, e -> 1e-9 * Math.exp(e)))
                .withWeights(Rig.map(y, e -> e > 0 ? 3 : 1));
        Curve curve = fit(samples, CUBIC, 0.3);
        assertEquals(0.3, shareBelow(curve, samples, 0), 0.02);
        assertEquals(0.3, shareBelow(curve, samples, 1), 0.02);
    }

    @Test
    void noneLeavesTheLimitsThatManySamplesShareOrItsShape() {
        double[] t = Rig.evenly(0, 1, 200);
        double[] y = Rig.map(
                Signals.plus(t, x -> 160 * x - 30, Signals.white(5, t.length, 15)), e -> Math.max(0, Math.min(e, 100)));
        Curve curve = fit(Samples.of(t, y), CUBIC.increasing(), 0.8);
        DoubleSummaryStatistics range = Signals.range(curve);
        assertTrue(range.getMin() >= 0 && range.getMax() <= 100 + 1e-12, "" + range);
        assertTrue(Arrays.stream(t).allMatch(x -> curve.derivativeAt(x, 1)[0] > -1e-9));
        assertEquals(50 + 0.84 * 15, curve.valueAt(0.5)[0], 6);
    }

    /** It rains on 2 % of the days in the driest season and on 70 % in the wettest, with a mean of 7. */
    @Test
    void aLimitIsTheQuantileWhereItHoldsTheShare() {
        Random random = new Random(7);
        double[] t = Signals.counting(1095);
        double[] rain = Rig.map(
                t,
                day -> random.nextDouble() < 0.36 + 0.34 * Math.sin(2 * Math.PI * day / 365)
                        ? -7 * Math.log(random.nextDouble())
                        : 0);
        for (int side : new int[] {-1, 1}) {
            Samples samples = Samples.of(t, Rig.map(rain, mm -> side * mm));
            Curve inner = fit(samples, CUBIC, 0.5 + 0.35 * side);
            Curve outer = fit(samples, CUBIC, 0.5 + 0.4 * side);
            for (int year = 0; year < 3; year++) {
                assertEquals(0, inner.valueAt(274 + 365 * year)[0], 1e-9);
                // The quantile of a season's hundred days has a standard error of 2.1.
                assertEquals(side * 7 * Math.log(7), outer.valueAt(91 + 365 * year)[0], 5);
            }
            assertEquals(inner.knots(), outer.knots());
            for (int j = 0; j < outer.knots().controlCount(); j++) {
                assertTrue(side * (outer.control(0, j) - inner.control(0, j)) >= -1e-12, "at " + j);
            }
        }
    }

    @Test
    void exactValuesAreEveryQuantile() {
        double[] t = Signals.counting(30);
        Samples samples = Samples.of(t, Rig.map(t, x -> 3 * x - 7), new double[30]);
        assertClose(new double[] {24.5, 0}, fit(samples, CUBIC, 0.9).valueAt(10.5), 1e-11);
    }

    @Test
    void aShareThatTheSamplesCannotShowIsNamed() {
        Fit<Curve> fit = rig.curves.fit(Rig.noisySine(6, 40, 0.1), CUBIC.quantile(0.99));
        assertMentions(fit.report().warnings().toString(), "0.99 needs at least 100 samples");
    }

    @Test
    void whatDoesNotCombineIsNamed() {
        for (double share : new double[] {0, 1, 90, -0.1, Double.NaN}) {
            assertRefused(InvalidValueException.class, () -> CUBIC.quantile(share), "quantile", "between 0 and 1");
        }
        assertRefused(SplineException.class, () -> CUBIC.convex().quantile(0.5), "quantile", "convex");
        assertRefused(SplineException.class, () -> CUBIC.quantile(0.5).uncertainty(), "quantile", "standard errors");
    }
}
