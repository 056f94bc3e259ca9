package bspline.fit;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.OutsideDomainException;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.fit.Constraint;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.api.fit.SampleSums;
import bspline.api.fit.UndeterminedException;
import bspline.basis.threads.WorkerPool;
import bspline.oracle.ExactAlgebra;
import bspline.oracle.RandomData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static final FitOptions CUBIC = FitOptions.cubic();
    private final Rig rig = new Rig();

    private static Samples spiral() {
        double[] t = Rig.evenly(0, 1, 1000);
        return Samples.of(t, Rig.map(t, u -> 2 * Math.sqrt(u * (1 - u)) * Math.cos(4 * Math.PI * u)));
    }

    @Property(tries = 80, seed = "1")
    void weightedFitsMatchExactArithmeticOnEverySolver(
            @ForAll long seed, @ForAll @IntRange(max = 12) int degree, @ForAll boolean periodic) {
        RandomData random = new RandomData(seed);
        int controls = degree + 1 + random.below(5);
        double[] times = random.times(controls * (3 + random.below(8)), 3);
        double[][] columns = random.columns(2, times.length);
        double[] weights = random.between(0.1, 5, times.length);
        List<String> solvers = periodic
                ? List.of("auto", "dense-lu")
                : List.of("auto", "banded-cholesky", "banded-lu", "banded-qr", "dense-lu");
        FitOptions options = FitOptions.ofDegree(degree)
                .controls(controls)
                .solver(degree > 5 ? "auto" : solvers.get(random.below(solvers.size())));
        Curve curve = rig.curves
                .fit(Samples.of(times, columns).withWeights(weights), periodic ? options.periodic() : options)
                .curve();
        double[] exact = ExactAlgebra.leastSquares(Rig.design(curve.knots(), times, 0), columns[1], weights);
        assertClose(exact, Arrays.copyOf(curve.controls()[1], controls), 1e-9);
    }

    @Test
    void theReportHoldsTheDistances() {
        FitReport report = rig.curves
                .fit(
                        Samples.of(new double[] {0, 1, 2}, new double[] {0, 0, 3}),
                        FitOptions.ofDegree(0).controls(1))
                .report();
        assertClose(
                new double[] {4.0 / 3, Math.sqrt(2), 2},
                new double[] {report.meanError(), report.rmsError(), report.maxError()},
                1e-15);
        assertEquals(List.of(), report.warnings());
    }

    @Test
    void aHighConditionMovesTheFitToQrOrWarns() {
        FitReport easy = rig.curves.fit(spiral(), CUBIC.controls(500)).report();
        assertEquals("banded-cholesky", easy.solver());
        assertEquals(List.of(), easy.warnings());
        FitReport hard = rig.curves.fit(spiral(), CUBIC.controls(975)).report();
        assertEquals("banded-qr", hard.solver());
        assertMentions(hard.warnings().toString(), "more than half");
        assertMentions(
                rig.curves
                        .fit(spiral(), CUBIC.controls(975).solver("banded-cholesky"))
                        .report()
                        .warnings()
                        .toString(),
                "ill-conditioned",
                "banded-qr");
        // The singular values give a condition of 790 at 950 control points, and 6e11 at 990.
        assertEquals(
                Math.log10(790),
                Math.log10(rig.curves
                        .fit(spiral(), CUBIC.controls(950))
                        .report()
                        .condition()
                        .orElseThrow()),
                0.7);
        assertEquals(
                Math.log10(6e11),
                Math.log10(rig.curves
                        .fit(spiral(), CUBIC.controls(990))
                        .report()
                        .condition()
                        .orElseThrow()),
                0.7);
        assertRefused(
                UndeterminedException.class, () -> rig.curves.fit(spiral(), CUBIC.controls(1000)), "working precision");
        assertEquals(
                0,
                rig.curves.fit(spiral(), CUBIC.quantileControls(1000)).report().maxError(),
                1e-14);
    }

    @Test
    void weightsThatDifferByTwentyOrdersLoseNothing() {
        RandomData random = new RandomData(2);
        double[] times = Rig.evenly(0, 1, 60);
        double[] values = random.gaussians(60);
        double[] weights =
                IntStream.range(0, 60).mapToDouble(i -> i % 23 == 7 ? 1e20 : 1).toArray();
        Curve curve = rig.curves
                .fit(Samples.of(times, values).withWeights(weights), CUBIC.controls(9))
                .curve();
        assertClose(
                ExactAlgebra.leastSquares(Rig.design(curve.knots(), times, 0), values, weights),
                curve.controls()[0],
                1e-12);
    }

    @Test
    void thePreferenceAppliesToEveryFormThatTheSolverTakes() {
        for (String name : List.of("dense-lu", "banded-qr")) {
            rig.selector.prefer(name);
            assertEquals(
                    name, rig.curves.fit(spiral(), CUBIC.controls(20)).report().solver());
        }
    }

    @Test
    void threadsChangeNoBit() {
        Samples samples = Rig.noisySine(3, 300_001, 0.1);
        try (WorkerPool pool = new WorkerPool(3)) {
            assertEquals(
                    rig.curves.fit(samples, CUBIC.controls(77)).curve(),
                    new Rig(pool).curves.fit(samples, CUBIC.controls(77)).curve());
        }
    }

    @Test
    void gapsAreNamedInTheFilesOwnTimes() {
        double[] times = DoubleStream.concat(Arrays.stream(Rig.evenly(0, 1, 6)), Arrays.stream(Rig.evenly(5, 6, 6)))
                .toArray();
        Samples samples = Samples.of(times, times).withAxis(TimeAxis.of(new BigDecimal("100"), TimeAxis.Unit.SECONDS));
        var gap = assertRefused(
                UndeterminedException.class, () -> rig.curves.fit(samples, CUBIC.controls(9)), "between 101 and 105");
        assertEquals(List.of(4.0, 1.0, 5.0), List.of((double) gap.control(), gap.from(), gap.to()));
        assertMentions(
                rig.curves.fit(samples, CUBIC.controls(6)).report().warnings().toString(), "between 101 and 105");
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.fit(samples, CUBIC.controls(9).periodic()),
                "between 101 and 105");
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.fit(samples, CUBIC.controls(13)),
                "12 samples",
                "13 control points");
        assertRefused(
                InvalidValueException.class, () -> rig.curves.fit(samples, CUBIC.knots(0.7, 0.3)), "100.3", "100.7");
        assertRefused(
                InvalidValueException.class, () -> rig.curves.fit(samples, CUBIC.knots(6)), "106", "strictly between");
        assertEquals(
                3,
                rig.curves
                        .fit(samples, CUBIC.controls(9).smoothing(0.1))
                        .curve()
                        .valueAt(3)[0],
                1e-13);
    }

    @Test
    void repeatedTimesAndZeroWeightsDoNotCountAsCoverage() {
        double[] values = {0, 1, 2, 3, 4};
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.fit(Samples.of(new double[] {0, 1, 1, 1, 2}, values), CUBIC.controls(4)),
                "distinct times");
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.fit(Samples.of(values, values).withWeights(1, 0, 1, 0, 1), CUBIC.controls(4)),
                "distinct times");
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.fit(Samples.of(new double[5], values), CUBIC),
                "every sample is at time 0");
    }

    @Property(tries = 30, seed = "4")
    void constrainedFitsAreTheExactOptimum(@ForAll long seed, @ForAll boolean orthogonal, @ForAll boolean periodic) {
        RandomData random = new RandomData(seed);
        double[] times = random.times(60, 3);
        double[] values = random.gaussians(60);
        FitOptions options = CUBIC.controls(10)
                .constrain(Constraint.value(times[20] + 0.1, 2))
                .constrain(Constraint.derivative(times[41], 2, -1));
        options = periodic ? options.periodic() : options.pinEnds().solver(orthogonal ? "banded-qr" : "auto");
        Curve curve = rig.curves.fit(Samples.of(times, values), options).curve();
        // In 100 digits, a weight of 1e40 is a constraint.
        double[][] rows = Stream.of(
                        Rig.design(curve.knots(), times, 0),
                        Rig.design(curve.knots(), new double[] {times[20] + 0.1}, 0),
                        Rig.design(curve.knots(), new double[] {times[41]}, 2))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        double[] targets = DoubleStream.concat(Arrays.stream(values), DoubleStream.of(2, -1))
                .toArray();
        double[] weights = IntStream.range(0, 62)
                .mapToDouble(i -> i >= 60 || (!periodic && i % 59 == 0) ? 1e40 : 1)
                .toArray();
        assertClose(ExactAlgebra.leastSquares(rows, targets, weights), Arrays.copyOf(curve.controls()[0], 10), 1e-11);
        assertTrue(periodic || curve.valueAt(times[0])[0] == values[0]);
    }

    @Test
    void constraintsMayRepeatButNotContradict() {
        FitOptions once = CUBIC.controls(8).constrain(Constraint.value(0.3, 2));
        assertClose(
                rig.curves.fit(spiral(), once).curve().controls()[0],
                rig.curves
                        .fit(spiral(), once.constrain(Constraint.value(0.3, 2)))
                        .curve()
                        .controls()[0],
                1e-12);
        assertRefused(
                InvalidValueException.class,
                () -> rig.curves.fit(spiral(), once.constrain(Constraint.value(0.3, 2.001))),
                "0.3",
                "contradicts");
        assertRefused(
                OutsideDomainException.class,
                () -> rig.curves.fit(spiral(), CUBIC.constrain(Constraint.value(7, 1))),
                "time 7");
        assertRefused(SplineException.class, () -> CUBIC.controls(5).tolerance(1), "contradict");
        assertRefused(InvalidValueException.class, () -> CUBIC.smoothing(-1), "-1.0");
        assertRefused(InvalidValueException.class, () -> CUBIC.tolerance(Double.NaN), "NaN");
    }

    @Test
    void shardsSentAsBytesAddUpToTheWholeFit() {
        RandomData random = new RandomData(5);
        List<double[]> times = List.of(random.between(0, 1, 500), Rig.evenly(0, 1, 7), random.between(0.2, 0.3, 300));
        List<Samples> shards =
                times.stream().map(t -> Samples.of(t, Rig.map(t, Math::exp))).toList();
        double[] all = times.stream().flatMapToDouble(Arrays::stream).toArray();
        Fit<Curve> whole = rig.curves.fit(
                Samples.of(all, Rig.map(all, Math::exp)), CUBIC.controls(9).smoothing(1e-3));
        SampleSums sums = shards.stream()
                .map(shard -> SampleSums.fromBytes(
                        rig.curves.sum(whole.curve().knots(), shard).toBytes()))
                .reduce(SampleSums::plus)
                .orElseThrow();
        assertClose(
                whole.curve().controls()[0],
                rig.curves.solve(sums, CUBIC.smoothing(1e-3)).curve().controls()[0],
                1e-13);
        FitReport streamed =
                rig.curves.fit(shards, CUBIC.controls(9).smoothing(1e-3)).report();
        assertClose(
                new double[] {
                    whole.report().meanError(),
                    whole.report().rmsError(),
                    whole.report().maxError(),
                    807
                },
                new double[] {
                    streamed.meanError(), streamed.rmsError(), streamed.maxError(), (double) streamed.samples()
                },
                1e-16);
        byte[] damaged = sums.toBytes();
        damaged[100] ^= 1;
        assertRefused(SplineException.class, () -> SampleSums.fromBytes(damaged), "damaged");
        assertRefused(
                SplineException.class,
                () -> sums.plus(rig.curves.sum(KnotVector.open(3, 0, 1), shards.get(1))),
                "same knots");
        assertRefused(
                UndeterminedException.class,
                () -> rig.curves.solve(rig.curves.sum(sums.knots(), shards.get(2)), CUBIC),
                "thinnest between");
    }

    @Test
    void standardErrorsOfALineAreTheTextbookOnes() {
        Samples samples = Samples.of(new double[] {-2, -1, 0, 1, 2}, new double[] {1, 0, 0, 0, 1});
        double sigma = Math.sqrt(1.2 / 3);
        double[] expected = {sigma * Math.sqrt(0.2), sigma * Math.sqrt(0.2 + 0.4)};
        assertClose(
                expected,
                rig.curves.fit(
                                samples,
                                FitOptions.ofDegree(1)
                                        .controls(2)
                                        .solver("banded-lu")
                                        .standardErrorsAt(0, 2))
                        .standardErrors()[0],
                1e-14);
        assertClose(
                expected,
                rig.curves.fit(samples, CUBIC.knotAtEachTime().smoothing(1e12).standardErrorsAt(0, 2))
                        .standardErrors()[0],
                1e-9);
    }
}
