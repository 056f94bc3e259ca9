package bspline.basis;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.OutsideDomainException;
import bspline.api.calculus.CurveCalculus;
import bspline.api.calculus.CurveRefiner;
import bspline.api.calculus.PolynomialPieces;
import bspline.basis.calculus.Differencing;
import bspline.basis.calculus.OsloRefiner;
import bspline.oracle.RandomData;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CalculusTest {
    private final CurveCalculus calculus = new Differencing();
    private final CurveRefiner refiner = new OsloRefiner();

    /** Open, unclamped or periodic, with repeated knots anywhere, the seam included. */
    private static Curve anyCurve(RandomData random, int degree, double spread) {
        KnotVector knots = KnotVector.of(degree, random.knots(degree, degree + 1 + random.below(7), spread));
        if (random.below(3) == 0) {
            // Whole multiples of a power of two repeat exactly in every period.
            double[] breakpoints = Arrays.stream(knots.toArray(), degree, knots.controlCount() + 1)
                    .map(u -> Math.rint(u * 0x1p30) / 0x1p30)
                    .toArray();
            long onSeam = Arrays.stream(breakpoints)
                            .filter(u -> u == breakpoints[0] || u == breakpoints[breakpoints.length - 1])
                            .count()
                    - 1;
            knots = onSeam <= degree + 1 ? KnotVector.periodic(degree, breakpoints) : knots;
        }
        return Curve.of(knots, random.between(-1, 1, knots.distinctControlCount()));
    }

    private static double[] values(Curve curve, double[] times, int order) {
        return Arrays.stream(times).map(t -> curve.derivativeAt(t, order)[0]).toArray();
    }

    private static void assertSameShape(Curve curve, Curve refined, RandomData random) {
        double[] times = random.probes(refined.degree(), refined.knots().toArray());
        assertClose(values(curve, times, 0), values(refined, times, 0), 1e-13);
    }

    @Property(tries = 300, seed = "1")
    void derivativeCurvesMatchDeBoor(
            @ForAll long seed, @ForAll @IntRange(max = 7) int degree, @ForAll @IntRange(max = 8) int order) {
        RandomData random = new RandomData(seed);
        Curve curve = anyCurve(random, degree, 10);
        double[] times = random.probes(degree, curve.knots().toArray());
        Curve derivative = calculus.derivative(curve, order);
        assertClose(values(curve, times, order), values(derivative, times, 0), 1e-12);
        assertEquals(curve.knots().isPeriodic(), derivative.knots().isPeriodic());
    }

    @Property(tries = 300, seed = "2")
    void differentiatingUndoesIntegrating(@ForAll long seed, @ForAll @IntRange(max = 24) int degree) {
        RandomData random = new RandomData(seed);
        Curve curve = anyCurve(random, degree, 10);
        Curve primitive = calculus.antiderivative(curve);
        double[] times = random.probes(degree, curve.knots().toArray());
        assertClose(values(curve, times, 0), values(primitive, times, 1), 1e-12);
        assertClose(
                values(primitive, times, 0),
                Arrays.stream(times)
                        .map(t -> calculus.integral(curve, times[0], t)[0])
                        .toArray(),
                1e-13);
    }

    @Test
    void periodicIntegralsCountWholePeriodsInBothDirections() {
        Curve sawtooth = Curve.of(KnotVector.periodic(1, 0, 1, 2), new double[] {0, 2});
        assertEquals(6.25, calculus.integral(sawtooth, -0.5, 6)[0], 1e-15);
        assertEquals(-6.25, calculus.integral(sawtooth, 6, -0.5)[0], 1e-15);
        assertFalse(calculus.antiderivative(sawtooth).knots().isPeriodic());
        Curve closed = calculus.antiderivative(calculus.derivative(sawtooth, 1));
        assertEquals(1, closed.valueAt(10.5)[0], 1e-15);
    }

    @Property(tries = 400, seed = "3")
    void refiningKeepsTheShapeWhereSpansDifferAMillionfold(@ForAll long seed, @ForAll @IntRange(max = 24) int degree) {
        RandomData random = new RandomData(seed);
        Curve curve = anyCurve(random, degree, 1e6);
        KnotVector knots = curve.knots();
        double[] more = Arrays.stream(random.between(knots.start(), knots.end(), 4))
                .map(u -> Math.rint(u * 0x1p40) / 0x1p40)
                .sorted()
                .toArray();
        Curve finer = refiner.insertKnots(curve, more[2], more[0], more[1]);
        assertEquals(knots.controlCount() + 3, finer.knots().controlCount());
        assertSameShape(curve, finer, random);
        assertSameShape(curve, refiner.elevateDegree(curve), random);
        assertSameShape(curve, refiner.part(curve, more[1], more[3]), random);
    }

    @Test
    void knotsCanBeInsertedAtTheEndsOfUnclampedAndPeriodicCurves() {
        RandomData random = new RandomData(4);
        for (KnotVector knots : List.of(KnotVector.of(2, 0, 1, 2, 3, 4, 5, 6), KnotVector.periodic(2, 2, 3, 4))) {
            Curve curve = Curve.of(knots, random.gaussians(knots.distinctControlCount()));
            assertSameShape(curve, refiner.insertKnots(curve, 2, 4), random);
        }
    }

    @Test
    void piecesHaveTheKnownCoefficients() {
        Curve bump = Curve.of(KnotVector.periodicUniform(3, 4, 0, 8), new double[] {0, 6, 0, 0});
        assertClose(new double[] {4, 4, 2, 1}, refiner.bezierPieces(bump).coefficients(0, 0), 1e-15);
        PolynomialPieces power = refiner.powerPieces(bump);
        assertClose(new double[] {1, -1.5, 0.75, -0.125}, power.coefficients(0, 1), 1e-15);
        assertEquals(List.of(4.0, 2.0, 4.0), List.of((double) power.size(), power.start(1), power.end(1)));
    }

    @Test
    void brokenRulesNameTheValue() {
        Curve line = Curve.of(KnotVector.open(1, 0, 1), new double[] {0, 1});
        assertRefused(OutsideDomainException.class, () -> refiner.insertKnots(line, 1.5), "1.5");
        assertRefused(
                InvalidValueException.class, () -> refiner.insertKnots(line, 0.5, 0.5, 0.5), "0.5", "more than 2");
        assertRefused(InvalidValueException.class, () -> refiner.part(line, 0.5, 0.25), "0.25");
        assertRefused(InvalidValueException.class, () -> calculus.derivative(line, -1), "-1");
        assertRefused(OutsideDomainException.class, () -> calculus.integral(line, 0, 2), "time 2");
        assertRefused(
                InvalidValueException.class,
                () -> calculus.antiderivative(Curve.of(KnotVector.open(25, 0, 1), new double[26])),
                "limit is 25");
    }
}
