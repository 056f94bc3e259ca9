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
import bspline.api.fit.ColumnReport;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.fit.source.SampleColumns;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class MeasuredSlopesTest {
    private static final FitOptions CUBIC = FitOptions.cubic();
    private static final int COUNT = 150;
    private static final Samples VALUES = Signals.noisy(Signals.waves(0), Signals.white(1, COUNT, 0.2));
    private static final Samples SLOPES = Signals.noisy(Signals.waves(1), Signals.white(2, COUNT, 0.03));

    private final Rig rig = new Rig();

    private static double miss(Fit<Curve> fit, int order) {
        return Signals.miss(fit.curve(), 0, order, Signals.waves(order));
    }

    private static Samples changed(Samples samples, double timeUnit, DoubleUnaryOperator change) {
        return Samples.of(
                Rig.map(SampleColumns.times(samples), t -> t * timeUnit),
                Rig.map(SampleColumns.values(samples)[0], change));
    }

    @Test
    void theySharpenTheCurveAndHaveTheirOwnNoise() {
        Fit<Curve> alone = rig.curves.fit(VALUES, CUBIC);
        Fit<Curve> both = rig.curves.fitWithSlopes(VALUES, SLOPES, CUBIC.uncertainty());
        assertTrue(miss(both, 0) < miss(alone, 0) / 2 && miss(both, 1) < miss(alone, 1) / 5);
        List<ColumnReport> columns = both.report().columns();
        assertEquals(0.2, columns.get(0).noise(), 0.03);
        assertEquals(0.03, columns.get(1).noise(), 0.005);
        assertMentions(columns.get(1).name(), "slope of");
        // The slopes fix the shape, so all that is unsure is the level: the mean of all the values.
        assertEquals(0.2 / Math.sqrt(COUNT), both.uncertainty().orElseThrow().standardErrorsAt(5)[0], 0.006);
    }

    @Test
    void theyHoldForAPeriodicAngleThatGoesRightRound() {
        double[] t = SampleColumns.times(VALUES);
        double rate = 2 * Math.PI / 10;
        DoubleUnaryOperator turning = x -> 36 + 20 * rate * Math.cos(rate * x);
        double[] headings = Signals.plus(t, x -> 36 * x + 20 * Math.sin(rate * x), Signals.white(1, COUNT, 2));
        Samples values = Samples.of(t, Rig.map(headings, heading -> (heading + 360) % 360))
                .withAngle(0, 360);
        Samples slopes = Samples.of(t, Signals.plus(t, turning, Signals.white(2, COUNT, 0.5)));
        for (FitOptions options : List.of(CUBIC.periodic(), CUBIC.period(10))) {
            Fit<Curve> fit = rig.curves.fitWithSlopes(values, slopes, options);
            assertEquals(List.of(), fit.report().warnings());
            assertEquals(0.5, fit.report().columns().get(1).noise(), 0.1);
            // The curve averages some ten slopes at least, so it is well within the noise of one.
            assertEquals(0, Signals.miss(fit.curve(), 0, 1, turning), 0.2);
        }
    }

    @Test
    void theyMayHaveTimesOfTheirOwn() {
        double[] few = {0, 4, 10};
        Samples fixes = Samples.of(few, Signals.plus(few, Signals.waves(0), Signals.white(3, 3, 0.01)));
        assertEquals(0, miss(rig.curves.fitWithSlopes(fixes, SLOPES, CUBIC), 0), 0.03);

        Samples one =
                Samples.of(new double[] {5.01}, new double[] {Signals.waves(1).applyAsDouble(5.01)});
        Fit<Curve> fit = rig.curves.fitWithSlopes(VALUES, one, CUBIC);
        assertTrue(miss(fit, 0) < 1.2 * miss(rig.curves.fit(VALUES, CUBIC), 0));
    }

    @Test
    void aLongTrackIsPooledIntoCells() {
        Samples values = Signals.noisy(Signals.waves(0), Signals.white(4, 2500, 0.2));
        Samples slopes = Signals.noisy(Signals.waves(1), Signals.white(5, 3700, 0.03));
        Fit<Curve> fit = rig.curves.fitWithSlopes(values, slopes, CUBIC);
        assertEquals(0, miss(fit, 0), 3 * 0.2 / Math.sqrt(2500));
        assertEquals(0, miss(fit, 1), 0.006);
    }

    @Test
    void noUnitMatters() {
        Curve plain = rig.curves.fitWithSlopes(VALUES, SLOPES, CUBIC).curve();
        Curve scaled = rig.curves
                .fitWithSlopes(changed(VALUES, 1e-9, y -> 1e9 * y), changed(SLOPES, 1e-9, v -> 1e18 * v), CUBIC)
                .curve();
        assertEquals(plain.valueAt(3)[0], scaled.valueAt(3e-9)[0] / 1e9, 1e-5);
    }

    @Test
    void exactSamplesOfALineGiveThatLine() {
        double[] t = Signals.counting(6);
        Fit<Curve> fit = rig.curves.fitWithSlopes(
                Samples.of(t, Rig.map(t, x -> 1 - 2 * x)), Samples.of(t, Rig.map(t, x -> -2)), CUBIC);
        assertClose(new double[] {-4}, fit.curve().valueAt(2.5), 1e-12);
    }

    @Test
    void slopesOfSomethingElseGiveWayToTheValues() {
        Samples other = Signals.noisy(t -> Math.cos(5 * t), Signals.white(6, COUNT, 0.01));
        Fit<Curve> fit = rig.curves.fitWithSlopes(VALUES, other, CUBIC);
        assertEquals("slopes-disagree", fit.report().diagnostics().get(0).code());
        assertEquals(0, miss(fit, 0), 0.12);
    }

    @Test
    void badSlopesAreNamed() {
        assertRefused(
                SplineException.class,
                () -> rig.curves.fitWithSlopes(VALUES, changed(SLOPES, 1, v -> 3.6 * v), CUBIC),
                "about 3.",
                "times the slope");
        assertRefused(
                InvalidValueException.class,
                () -> rig.curves.fitWithSlopes(VALUES, changed(SLOPES, 2, v -> v), CUBIC),
                "outside",
                "0 to 10");
        Samples two = SLOPES.withValues(new double[2][COUNT]);
        assertRefused(InvalidValueException.class, () -> rig.curves.fitWithSlopes(VALUES, two, CUBIC), "for each");
    }
}
