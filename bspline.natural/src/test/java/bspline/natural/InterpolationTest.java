package bspline.natural;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.SplineException;
import bspline.api.interpolation.EndCondition;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.InterpolationOptions.Method;
import bspline.api.interpolation.Interpolator;
import bspline.api.solver.NoSolverException;
import bspline.basis.angle.TurnUnwrapper;
import bspline.basis.function.CoxDeBoorBasis;
import bspline.basis.measure.HullRangeCheck;
import bspline.oracle.RandomData;
import bspline.solvers.banded.BandedCholesky;
import bspline.solvers.banded.BandedLu;
import bspline.solvers.banded.BandedQr;
import bspline.solvers.banded.Thomas;
import bspline.solvers.dense.DenseLu;
import bspline.solvers.periodic.GeneralPeriodic;
import bspline.solvers.periodic.ShermanMorrison;
import bspline.solvers.selector.RankedSelector;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolationTest {
    private static final InterpolationOptions CUBIC = InterpolationOptions.cubic();
    private final RankedSelector selector = new RankedSelector();
    private final Interpolator interpolator =
            new SplineInterpolator(new CoxDeBoorBasis(), selector, new HullRangeCheck(), new TurnUnwrapper());

    InterpolationTest() {
        Stream.of(
                        new Thomas(),
                        new ShermanMorrison(),
                        new BandedCholesky(),
                        new BandedLu(),
                        new BandedQr(),
                        new GeneralPeriodic(),
                        new DenseLu())
                .forEach(solver -> selector.add(solver, "test", 0));
    }

    private Curve curve(Samples samples, InterpolationOptions options) {
        return interpolator.interpolate(samples, options).curve();
    }

    private static Samples closed(RandomData random, int count, double spread) {
        double[][] columns = random.columns(2, count);
        for (double[] column : columns) {
            column[count - 1] = column[0];
        }
        return Samples.of(random.times(count, spread), columns);
    }

    private static void assertInterpolates(Samples samples, Curve curve, double tolerance) {
        for (int i = 0; i < samples.size(); i++) {
            for (int c = 0; c < samples.dimension(); c++) {
                assertEquals(samples.value(c, i), curve.valueAt(samples.time(i))[c], tolerance);
            }
        }
    }

    private static void assertSameShape(Curve expected, Curve actual, double tolerance) {
        double[] probes =
                new RandomData(1).probes(expected.degree(), expected.knots().toArray());
        assertClose(
                Arrays.stream(probes).map(t -> expected.valueAt(t)[0]).toArray(),
                Arrays.stream(probes).map(t -> actual.valueAt(t)[0]).toArray(),
                tolerance);
    }

    @Test
    void collocationReproducesTheWorkedExample() {
        Samples samples = Samples.of(new double[] {0, 2, 4, 6, 8, 10, 12}, new double[] {1, 2, 2.5, 1.5, 0.5, 0.25, 0});
        Curve curve = curve(samples, CUBIC.method(Method.BSPLINE));
        assertArrayEquals(
                IntStream.range(-3, 10).mapToDouble(i -> 2 * i).toArray(),
                curve.knots().toArray());
        assertArrayEquals(
                new double[] {
                    -0.0301282051,
                    1,
                    2.0301282051,
                    2.8794871795,
                    1.4519230769,
                    0.3128205128,
                    0.2967948718,
                    0,
                    -0.2967948718
                },
                curve.controls()[0],
                1e-10);
        assertEquals(0.9117788462, curve.valueAt(7)[0], 1e-10);
    }

    /** The two methods share no arithmetic, so each is the other's oracle. */
    @Property(tries = 200, seed = "1")
    void cubicsMeetEveryPairOfEndConditionsByBothMethods(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int count) {
        RandomData random = new RandomData(seed);
        Samples samples = closed(random, count, 10);
        List<EndCondition> all = List.of(
                EndCondition.natural(),
                EndCondition.notAKnot(),
                EndCondition.clamped(1, -2),
                EndCondition.derivative(2, 3, 0.5));
        InterpolationOptions options = CUBIC.ends(all.get(random.below(4)), all.get(random.below(4)));
        Curve curve = curve(samples, options);
        assertInterpolates(samples, curve, 1e-12);
        assertSameShape(curve, curve(samples, options.method(Method.BSPLINE)), 1e-11);
        options.start()
                .derivatives()
                .forEach((order, values) -> assertClose(values, curve.derivativeAt(samples.time(0), order), 1e-10));
        options.end()
                .derivatives()
                .forEach((order, values) ->
                        assertClose(values, curve.derivativeAt(samples.time(count - 1), order), 1e-10));
    }

    @Test
    void aLongCubicOnVeryUnevenStepsIsThatOfAPivotingSolver() {
        Samples samples = closed(new RandomData(3), 13_000, 1e6);
        for (InterpolationOptions options : List.of(CUBIC, CUBIC.ends(EndCondition.notAKnot()), CUBIC.periodic())) {
            double[][] controls = curve(samples, options).controls();
            double[][] oracle = curve(
                            samples, options.solver(options.isPeriodic() ? GeneralPeriodic.NAME : BandedLu.NAME))
                    .controls();
            for (int c = 0; c < controls.length; c++) {
                assertClose(oracle[c], controls[c], 1e-9);
            }
        }
    }

    /** A long ring is solved for its corners alone, 4,096 rows are stored, and from 6,000 on the sweep reads blocks. */
    @ParameterizedTest
    @ValueSource(ints = {2401, 2402, 4096, 4097, 4098, 6000, 6001, 6002, 6003, 12_005})
    void longCubicsAgreeWithCollocation(int count) {
        Samples samples = closed(new RandomData(count), count, 10);
        for (InterpolationOptions options : List.of(CUBIC, CUBIC.ends(EndCondition.notAKnot()), CUBIC.periodic())) {
            Curve curve = curve(samples, options);
            Curve oracle = curve(samples, options.method(Method.BSPLINE));
            for (int i = 0; i < count; i++) {
                assertClose(oracle.derivativeAt(samples.time(i), 1), curve.derivativeAt(samples.time(i), 1), 1e-10);
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void everyAbleSolverAndMethodGivesTheSameCurve(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int count) {
        Samples samples = closed(new RandomData(seed), count, 30);
        Curve open = curve(samples, CUBIC);
        for (String solver : List.of("banded-lu", "banded-qr", "dense-lu")) {
            assertSameShape(open, curve(samples, CUBIC.solver(solver)), 1e-12);
            assertSameShape(open, curve(samples, CUBIC.method(Method.BSPLINE).solver(solver)), 1e-11);
        }
        Curve ring = curve(samples, CUBIC.periodic().solver("cyclic"));
        assertInterpolates(samples, ring, 1e-12);
        for (String solver : List.of("general-periodic", "dense-lu")) {
            for (Method method : List.of(Method.PIECES, Method.BSPLINE, Method.BLOCKS)) {
                assertSameShape(
                        ring, curve(samples, CUBIC.periodic().method(method).solver(solver)), 1e-11);
            }
        }
    }

    @Test
    void theBlockSystemStaysAccurateOnManyUnevenPieces() {
        Samples samples = closed(new RandomData(3), 20_000, 1000);
        assertSameShape(curve(samples, CUBIC.periodic()), curve(samples, CUBIC.method(Method.BLOCKS)), 1e-13);
    }

    @Property(tries = 150, seed = "4")
    void periodicCurvesOfEveryDegreeInterpolateAndWrap(
            @ForAll long seed, @ForAll @IntRange(max = 25) int degree, @ForAll @IntRange(min = 2, max = 40) int count) {
        Samples samples = closed(new RandomData(seed), count, 1.5);
        Curve curve = curve(samples, InterpolationOptions.ofDegree(degree).periodic());
        assertInterpolates(samples, curve, 1e-9);
        double period = samples.time(count - 1) - samples.time(0);
        assertClose(curve.valueAt(samples.time(0) + 0.1), curve.valueAt(samples.time(0) + 0.1 - 2 * period), 1e-9);
        for (int order = 1; order <= Math.min(degree % 2 == 0 ? degree : degree - 1, 4); order++) {
            assertClose(
                    curve.derivativeAt(samples.time(0), order),
                    curve.derivativeAt(samples.time(count - 1), order),
                    1e-7);
        }
    }

    @Property(tries = 150, seed = "5")
    void notAKnotReproducesPolynomialsEvenFromFewSamples(
            @ForAll long seed, @ForAll @IntRange(max = 11) int degree, @ForAll @IntRange(min = 2, max = 20) int count) {
        double[] times = new RandomData(seed).times(count, 2);
        DoubleUnaryOperator polynomial =
                t -> Math.pow((t - times[0]) / (times[count - 1] - times[0]) - 0.3, Math.min(degree, count - 1));
        Curve curve = curve(
                Samples.of(times, Arrays.stream(times).map(polynomial).toArray()),
                InterpolationOptions.ofDegree(degree).ends(EndCondition.notAKnot()));
        for (int i = 0; i < count - 1; i++) {
            assertEquals(polynomial.applyAsDouble(times[i] + 0.2), curve.valueAt(times[i] + 0.2)[0], 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 7, 9, 15, 25})
    void naturalEndsThroughTwoSamplesAreALine(int degree) {
        Curve curve =
                curve(Samples.of(new double[] {1, 3}, new double[] {2, 6}), InterpolationOptions.ofDegree(degree));
        assertEquals(3, curve.valueAt(1.5)[0], 1e-10);
    }

    @Test
    void aQuinticFillsItsSpareConditionsNaturally() {
        Samples samples = closed(new RandomData(6), 9, 2);
        Curve curve = curve(
                samples, InterpolationOptions.ofDegree(5).ends(EndCondition.clamped(1, 2), EndCondition.natural()));
        assertInterpolates(samples, curve, 1e-13);
        assertClose(new double[] {1, 2}, curve.derivativeAt(samples.time(0), 1), 1e-12);
        assertClose(new double[2], curve.derivativeAt(samples.time(0), 3), 1e-11);
        assertClose(new double[2], curve.derivativeAt(samples.time(8), 3), 1e-11);
        assertClose(new double[2], curve.derivativeAt(samples.time(8), 4), 1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1e150})
    void theUnitOfTimeDoesNotMatter(double unit) {
        double[] values = {0, 1, 0, -1, 2, 0};
        double[] times = {0, 1, 2.5, 3, 4, 6};
        for (InterpolationOptions options : List.of(
                CUBIC,
                CUBIC.periodic(),
                CUBIC.ends(EndCondition.notAKnot()),
                CUBIC.method(Method.BLOCKS),
                CUBIC.method(Method.PCHIP),
                CUBIC.method(Method.MAKIMA),
                InterpolationOptions.ofDegree(7),
                InterpolationOptions.ofDegree(4).periodic())) {
            assertEquals(
                    curve(Samples.of(times, values), options).valueAt(0.4)[0],
                    curve(Samples.of(Arrays.stream(times).map(t -> t * unit).toArray(), values), options)
                            .valueAt(0.4 * unit)[0],
                    1e-11);
        }
    }

    @Property(tries = 50, seed = "7")
    void pchipKeepsMonotoneDataMonotone(@ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int count) {
        RandomData random = new RandomData(seed);
        Samples samples = Samples.of(random.times(count, 100), random.times(count, 1e6));
        Curve curve = curve(samples, CUBIC.method(Method.PCHIP));
        assertInterpolates(samples, curve, 1e-14);
        for (double t : random.between(samples.time(0), samples.time(count - 1), 200)) {
            assertTrue(curve.derivativeAt(t, 1)[0] >= -1e-12);
        }
    }

    @Test
    void localMethodsHaveTheirDefiningSlopes() {
        Samples samples = Samples.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, 4, 4, 4});
        assertEquals(1.5, curve(samples, CUBIC.method(Method.PCHIP)).derivativeAt(1, 1)[0], 1e-15);
        assertEquals(21.0 / 13, curve(samples, CUBIC.method(Method.MAKIMA)).derivativeAt(1, 1)[0], 1e-15);
        assertEquals(4, curve(samples, CUBIC.method(Method.MAKIMA)).valueAt(2.5)[0]);
    }

    @Test
    void aWildHighDegreeCurveComesWithAWarning() {
        SolvedCurve wild = interpolator.interpolate(
                closed(new RandomData(8), 60, 1000),
                InterpolationOptions.ofDegree(21).ends(EndCondition.notAKnot()));
        assertMentions(wild.warnings().toString(), "lower the degree");
    }

    @Test
    void refusalsNameTheCause() {
        double[] values = {0, 1, 2, 0.75};
        Samples open = Samples.of(new double[] {0, 1, 2, 3}, values);
        assertRefused(
                InvalidValueException.class,
                () -> curve(
                        Samples.of(new double[] {0, 7, 9, 7}, values).withSource("a.csv", new int[] {2, 3, 4, 5}),
                        CUBIC),
                "line 5",
                "line 3",
                "time 7");
        assertRefused(InvalidValueException.class, () -> curve(open, CUBIC.periodic()), "is 0 at", "0.75");
        assertRefused(
                InvalidValueException.class,
                () -> curve(open, CUBIC.ends(EndCondition.clamped(1, 2))),
                "2 values",
                "1 columns");
        assertRefused(
                InvalidValueException.class,
                () -> curve(Samples.of(new double[1], new double[1]), CUBIC),
                "at least 2");
        assertRefused(NoSolverException.class, () -> curve(open, CUBIC.solver("cyclic")), "tridiagonal", "dense-lu");
        assertRefused(
                SplineException.class,
                () -> InterpolationOptions.ofDegree(1).ends(EndCondition.clamped(1)),
                "degree 1 cannot");
        assertRefused(
                SplineException.class,
                () -> InterpolationOptions.ofDegree(2).ends(EndCondition.natural()),
                "odd degree");
        assertRefused(SplineException.class, () -> CUBIC.method(Method.PCHIP).ends(EndCondition.natural()), "pchip");
    }
}
