package bspline.fit.smoother;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.fit.FitOptions.Noise;
import bspline.basis.function.CoxDeBoorBasis;
import bspline.fit.Rig;
import bspline.fit.source.ColumnGroup;
import bspline.oracle.ExactAlgebra;
import bspline.oracle.RandomData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One model's solve, against exact arithmetic and against the Gaussian process that it stands for. */
class CandidateTest {
    private static Observations observations(double[] times, double[] values, boolean periodic, int cellSize) {
        double[] weights = Rig.map(times, t -> periodic && t == times[times.length - 1] ? 0 : 1);
        ScaledSeries series = new ScaledSeries(
                Samples.of(times, values).withWeights(weights), ColumnGroup.single(0), periodic, List.of());
        SampleCells cells = SampleCells.even(series.times, cellSize);
        return new Observations(
                new CoxDeBoorBasis(), series, cells, WorkingBasis.on(series, cells), Noise.AUTOMATIC, () -> {});
    }

    @Property(tries = 12, seed = "1")
    void coefficientsAndLeveragesMatchExactArithmetic(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int order, @ForAll @IntRange(max = 2) int lags) {
        RandomData random = new RandomData(seed);
        Observations data = observations(random.times(10, 5), random.gaussians(10), false, 1);
        SeriesHypothesis hypothesis = SeriesHypothesis.stationary(
                Roughness.of(order),
                data.level(Roughness.of(order), random.between(0.01, 1)),
                new Autoregression(lags > 0 ? 0.7 : 0, lags > 1 ? -0.2 : 0));
        ModelRows rows = new ModelRows(data, hypothesis);
        double[] weights = new double[10 + rows.penalty.size()];
        double[] targets = new double[weights.length];
        double[][] matrix = new double[weights.length][data.basis.size()];
        double[] byLag = {1, 0, -hypothesis.noise().second()};
        for (int i = 0; i < 10; i++) {
            byLag[1] = -hypothesis.noise().share(data.before[i]);
            for (int lag = 0; lag <= data.before[i]; lag++) {
                targets[i] += byLag[lag] * data.targets[0][i - lag];
                for (int k = 0; k < 6; k++) {
                    matrix[i][data.first[i - lag] + k] += byLag[lag] * data.entries[(i - lag) * 6 + k];
                }
            }
            weights[i] = rows.cellWeight(i);
        }
        for (int j = 0; j < rows.penalty.size(); j++) {
            System.arraycopy(rows.penalty.entries, j * (order + 1), matrix[10 + j], j, order + 1);
            targets[10 + j] = rows.penalty.target(0, j);
            weights[10 + j] = rows.penaltyWeight(j);
        }
        ScoredCandidate candidate = data.solve(hypothesis);
        // The weights differ by up to 1e16, whose root limits the digits.
        assertClose(ExactAlgebra.leastSquares(matrix, targets, weights), candidate.coefficients[0], 1e-7);
        for (int i : new int[] {0, 4, 9, 12}) {
            double[] unit = new double[weights.length];
            unit[i] = 1;
            double[] response = ExactAlgebra.leastSquares(matrix, unit, weights);
            double leverage = 0;
            for (int j = 0; j < response.length; j++) {
                leverage += matrix[i][j] * response[j];
            }
            ScoredCandidate.Leverages found = candidate.leveragesWithPenalty();
            assertEquals(leverage, i < 10 ? found.cells()[i] : found.penalty()[i - 10], 1e-6);
        }
    }

    /**
     * On even times a closed process is diagonal in the Fourier basis. Its frequency k has the variance 1 + n exp(-θ) /
     * (2πk)²ᵐ times that of the noise, and the mean is free. That gives the likelihood with no spline at all.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aClosedModelScoresAsItsFourierSeriesDoes(int order) {
        int n = 256;
        RandomData random = new RandomData(2);
        double[] times = new double[n + 1];
        double[] values = new double[n + 1];
        Arrays.setAll(times, i -> (double) i / n);
        Arrays.setAll(values, i -> Math.sin(4 * Math.PI * times[i]) + 0.2 * random.gaussians(1)[0]);
        values[n] = values[0];
        Observations data = observations(times, values, true, 1);
        for (double bandwidth : new double[] {0.03, 0.06, 0.5}) {
            double level = data.level(Roughness.of(order), bandwidth);
            double squares = 0;
            double logDeterminant = Math.log(n);
            double freedom = 1;
            for (int k = 1; k < n; k++) {
                double real = 0;
                double imaginary = 0;
                for (int i = 0; i < n; i++) {
                    real += data.series.values[0][i] * Math.cos(2 * Math.PI * k * i / n);
                    imaginary += data.series.values[0][i] * Math.sin(2 * Math.PI * k * i / n);
                }
                double variance = 1 + n * Math.exp(-level) / Math.pow(2 * Math.PI * Math.min(k, n - k), 2 * order);
                squares += (real * real + imaginary * imaginary) / n / variance;
                logDeterminant += Math.log(variance);
                freedom += 1 - 1 / variance;
            }
            ScoredCandidate candidate =
                    data.solve(SeriesHypothesis.stationary(Roughness.of(order), level, Autoregression.WHITE));
            // The penalty is a sum in place of an integral, which is good to about (span / bandwidth)².
            assertEquals(
                    (n - 1) * (Math.log(2 * Math.PI * squares / (n - 1)) + 1) + logDeterminant, candidate.score(), 0.3);
            assertEquals(freedom, candidate.degreesOfFreedom(), 0.05);
            Curve curve = Curve.of(data.basis.knots(), candidate.coefficients);
            assertClose(curve.derivativeAt(0, order - 1), curve.derivativeAt(1, order - 1), 1e-5);
        }
    }

    @Test
    void aCandidateIsTheSameAfterOthersHaveUsedTheBand() {
        RandomData random = new RandomData(5);
        Observations data = observations(random.times(40, 5), random.gaussians(40), false, 1);
        SeriesHypothesis white =
                SeriesHypothesis.stationary(Roughness.of(3), data.level(Roughness.of(3), 0.1), Autoregression.WHITE);
        double[] atOnce = data.solve(white).leverages().cells();
        ScoredCandidate waiting = data.solve(white);
        ScoredCandidate keeping = data.solve(white).keepingItsFactor();
        data.solve(white.stiffer(3).withNoise(new Autoregression(0.7, -0.2)));

        assertClose(atOnce, keeping.leverages().cells(), 0);
        assertClose(atOnce, waiting.leverages().cells(), 0);
    }

    @Test
    void whiteNoiseHasEachWhiteModelOnce() {
        double[] times = Rig.evenly(0, 10, 200);
        double[] noise = new RandomData(6).gaussians(200);
        double[] values = new double[200];
        Arrays.setAll(values, i -> Math.sin(times[i]) + 0.05 * noise[i]);

        assertEquals(
                List.of(1, 2, 3, 4),
                new StationarySearch(observations(times, values, false, 1))
                        .models.stream()
                                .map(model -> model.hypothesis)
                                .filter(each -> !each.isCorrelated()
                                        && !each.roughness().hasCycle())
                                .map(SeriesHypothesis::order)
                                .sorted()
                                .toList());
    }

    /** Returns the largest residual of a model so stiff that it leaves only what its penalty does not see. */
    private static double largestResidual(Observations data, Roughness roughness) {
        double[] residuals = data.solve(
                        SeriesHypothesis.stationary(roughness, data.level(roughness, 1) + 12, Autoregression.WHITE))
                .residuals()[0];
        return Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
    }

    @Test
    void thePeriodogramFindsACycleAndItsPenaltyLeavesItFree() {
        double[] times =
                IntStream.range(0, 200).filter(i -> i % 37 > 2).asDoubleStream().toArray();
        Observations data = observations(times, Rig.map(times, t -> Math.sin(0.3 * t) + t / 50), false, 1);
        double frequency = 0.3 * (199 - 3);

        assertEquals(frequency, Periodogram.peak(data).orElseThrow(), 0.3);
        // On the uneven knots at the ends, the differences of a sine are right to a few percent only.
        assertEquals(0, largestResidual(data, new Roughness(4, false, frequency)), 0.05);
        assertTrue(largestResidual(data, Roughness.of(4)) > 1);
    }

    @Test
    void aWarpedPenaltyLeavesALogarithmFree() {
        double[] times =
                IntStream.range(0, 30).mapToDouble(k -> Math.pow(1.3, k)).toArray();
        Observations data = observations(times, Rig.map(times, Math::log), false, 1);

        assertEquals(1, data.series.warp.orElseThrow().offset(), 0.2);
        assertEquals(0, largestResidual(data, new Roughness(2, true, 0)), 0.05);
        assertTrue(largestResidual(data, Roughness.of(2)) > 1);
    }

    @Test
    void replicatesBecomeTheirMeanWithTheirWeightAndScatter() {
        double[] times = {0, 0, 1, 1, 1, 2, 3, 3};
        double[] values = {0, 2, 1, 2, 3, 3, 3, 5};
        Observations data = observations(times, values, false, 1);

        assertClose(new double[] {2, 3, 1, 2}, data.series.weights, 0);
        assertEquals(6, data.replicates.flat.squares() * Math.pow(data.series.unit, 2), 1e-12);
        assertEquals(4, data.replicates.flat.spare());
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void theMeansOfCellsReproduceACubicWithoutBias(int cellSize) {
        double[] times = new RandomData(3).times(320, 3);
        double end = times[319];
        double[] values = Arrays.stream(times).map(t -> Math.pow(t / end, 3)).toArray();
        Observations data = observations(times, values, false, cellSize);
        Curve curve = Curve.of(
                data.basis.knots(),
                data.solve(SeriesHypothesis.stationary(
                                Roughness.of(4), data.level(Roughness.of(4), 0.1), Autoregression.WHITE))
                        .coefficients);
        assertClose(
                data.series.values[0],
                Arrays.stream(times).map(t -> curve.valueAt(t)[0]).toArray(),
                1e-8);
    }
}
