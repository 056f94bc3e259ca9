package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.BandMatrix;
import bspline.api.basis.BasisFunctions;
import bspline.api.fit.Constraint;
import bspline.api.fit.FitOptions.Noise;
import bspline.fit.band.GivensBand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a series, as equations in a working basis: each a band row, a value and a weight. A cell's row is
 * the mean of its samples' rows, which lie in one span. Rows and values are scaled by the weight's root.
 * Measured slopes are further rows. Not thread-safe.
 */
final class Observations {
    /** So many rows of the basis are made at a time. */
    static final int BATCH = 4096;

    /** Noise that outlasts a few cells of several samples each could as well be signal, and is taken for that. */
    static final double MOST_CORRELATED_CELLS = 0.6;

    private static final int FEWEST_CELLS = 20;

    /** Below this many cells the likelihood is too flat to choose one bandwidth. */
    private static final int SHORT = 100;

    /** Noise does not remember across more spans than this, so a whitened row is at most twice as long. */
    private static final int MEMORY = 3;

    /** A constraint's row, of length 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record ExactRow(int first, double[] entries, double[] targets) {}

    final ScaledSeries series;
    final SampleCells cells;
    final WorkingBasis basis;
    final int[] first;

    /** The column after each row's last. A sample on a knot has no share in its span's last function. */
    final int[] ends;

    /** The length of the longest row, where the noise remembers 0, 1 or 2 cells. */
    final int[] widths = {WIDTH, WIDTH, WIDTH};

    final double[] entries;

    /** {@code [component][cell]}. */
    final double[][] targets;

    final double[] rootWeights;

    /** The number of cells, up to 2, that come before each with no gap between. */
    final byte[] before;

    final Replicates replicates;

    /** The sum of the squared targets. */
    final double totalSquares;

    final Noise noise;
    final SlopeRows slopes;

    /** In the order of their first coefficients. */
    final List<ExactRow> exact = new ArrayList<>();

    /** The weight of a row for each coefficient, which says that it is near zero. */
    double ridge;

    /** Whether the values are a loss's working ones, of which a few are no likelier to be clean than many. */
    boolean working;

    private final BasisFunctions functions;
    private final Runnable checkpoint;
    private int count;

    /** The band in which the candidates take turns, and the rows that it holds. */
    private @Nullable GivensBand band;

    private @Nullable ModelRows reduced;

    /** The checkpoint runs before each solve, and may throw to end the search. */
    Observations(
            BasisFunctions functions,
            ScaledSeries series,
            SampleCells cells,
            WorkingBasis basis,
            Noise noise,
            Runnable checkpoint) {
        this(functions, series, cells, basis, SlopeRows.of(functions, series, cells, basis), noise, checkpoint);
    }

    private Observations(
            BasisFunctions functions,
            ScaledSeries series,
            SampleCells cells,
            WorkingBasis basis,
            SlopeRows slopes,
            Noise noise,
            Runnable checkpoint) {
        this.slopes = slopes;
        this.noise = noise;
        this.functions = functions;
        this.series = series;
        this.cells = cells;
        this.basis = basis;
        this.checkpoint = checkpoint;
        count = cells.size();
        first = new int[count];
        ends = new int[count];
        entries = new double[count * WIDTH];
        targets = new double[series.values.length][count];
        rootWeights = new double[count];
        before = new byte[count];
        replicates = new Replicates(series, cells);
        sumCells();
        for (int k = 0; k < cells.size(); k++) {
            rootWeights[k] = Math.sqrt(Math.max(rootWeights[k], Double.MIN_NORMAL));
            for (int j = 0; j < WIDTH; j++) {
                entries[k * WIDTH + j] /= rootWeights[k];
            }
            for (double[] target : targets) {
                target[k] /= rootWeights[k];
            }
            boolean follows = k > 0 && cells.from(k) == cells.to(k - 1) && first[k] - first[k - 1] <= MEMORY;
            before[k] = (byte) (follows ? Math.min(before[k - 1] + 1, 2) : 0);
            ends[k] = first[k] + (entries[k * WIDTH + WIDTH - 1] == 0 ? WIDTH - 1 : WIDTH);
            for (int lags = 1; lags <= 2; lags++) {
                widths[lags] = Math.max(widths[lags], ends[k] - first[k - Math.min(lags, before[k])]);
            }
        }
        count += slopes.size();
        totalSquares = Autoregression.laggedSum(targets, 0);
        series.constraints.stream().filter(each -> each.order() < WIDTH).forEach(this::addExact);
        exact.sort(Comparator.comparingInt(ExactRow::first));
    }

    /** Returns the observations of other cells, in a basis of their own. */
    Observations of(SampleCells others) {
        return new Observations(functions, series, others, WorkingBasis.on(series, others), noise, checkpoint);
    }

    /** Returns these observations in a basis whose knots are among this one's, and with a ridge. */
    Observations in(WorkingBasis coarser, double weight) {
        Observations other = new Observations(
                functions, series, cells, coarser, slopes.in(functions, series, coarser), noise, checkpoint);
        other.ridge = weight;
        other.working = working;
        return other;
    }

    private void sumCells() {
        int base = 0;
        int filled = 0;
        BandMatrix design = BandMatrix.square(0, 0, new double[1]);
        for (int k = 0; k < cells.size(); k++) {
            for (int i = cells.from(k); i < cells.to(k); i++) {
                if (i >= filled) {
                    base = i;
                    filled = Math.min(i + BATCH, series.size());
                    design = functions.design(basis.knots(), Arrays.copyOfRange(series.times, base, filled), 0);
                }
                first[k] = i == cells.from(k) ? design.firstColumn(i - base) : first[k];
                // A sample on the next knot belongs to the next span, where its last function is still zero.
                int shift = design.firstColumn(i - base) - first[k];
                double weight = series.weights[i];
                double[] rows = design.entries();
                for (int j = shift; j < WIDTH; j++) {
                    entries[k * WIDTH + j] += weight * rows[(i - base) * WIDTH + j - shift];
                }
                for (int c = 0; c < targets.length; c++) {
                    targets[c][k] += weight * series.values[c][i];
                }
                rootWeights[k] += weight;
            }
        }
    }

    private void addExact(Constraint constraint) {
        double t = constraint.time();
        BandMatrix row = derivativeRow(t, constraint.order());
        double norm = Math.sqrt(DerivativePenalty.normalise(row.entries(), 0, WIDTH));
        double[] values = constraint.values();
        exact.add(new ExactRow(
                row.firstColumn(0),
                row.entries(),
                Arrays.stream(values).map(value -> value / norm).toArray()));
        // A pin only repeats its sample. Counted twice, it would suggest that there is no noise.
        int sample = Arrays.binarySearch(series.times, t);
        boolean repeats = constraint.order() == 0
                && sample >= 0
                && IntStream.range(0, values.length)
                        .allMatch(c -> Math.abs(values[c] - series.values[c][sample]) <= 10 * series.noiseFloor);
        count += repeats ? 0 : 1;
    }

    BandMatrix derivativeRow(double t, int order) {
        return functions.design(basis.knots(), new double[] {t}, order);
    }

    /** Returns the number of cells. */
    int size() {
        return first.length;
    }

    /** Returns the number of independent equations, constraints included. */
    int count() {
        return count;
    }

    /** Returns the middle of a cell. */
    double time(int cell) {
        return series.times[cells.from(cell)] / 2 + series.times[cells.to(cell) - 1] / 2;
    }

    /** Returns the share of the series' times that the cells hold: less than 1 for windows. */
    double coverage() {
        return cells.samples() / (double) series.size();
    }

    /** Returns the median distance between cells. */
    double medianStep() {
        double[] steps = new double[size() - 1];
        for (int k = 0; k < steps.length; k++) {
            steps[k] = time(k + 1) - time(k);
        }
        Arrays.sort(steps);
        return steps[steps.length / 2];
    }

    /** Tells whether there is enough to tell correlated or varying noise from signal. */
    boolean allowsRichNoise() {
        return size() >= FEWEST_CELLS;
    }

    boolean isShort() {
        return !working && slopes.size() == 0 && series.size() < SHORT;
    }

    /** Returns the θ that smooths over a bandwidth, which is a share of the domain. With a cycle, its amplitude's. */
    double level(Roughness roughness, double bandwidth) {
        return Math.log(series.samples + slopes.totalWeight / (bandwidth * bandwidth))
                + 2 * roughness.order() * Math.log(bandwidth)
                - 2 * (roughness.order() - 1) * Math.log1p(bandwidth * roughness.frequency());
    }

    /** Returns each cell's target less what these coefficients give. */
    double[][] residuals(double[][] coefficients) {
        double[][] residuals = new double[targets.length][];
        for (int c = 0; c < targets.length; c++) {
            double[] x = coefficients[c];
            double[] left = targets[c].clone();
            for (int k = 0; k < left.length; k++) {
                left[k] -= WorkingBasis.dot(entries, k * WIDTH, x, first[k]);
            }
            residuals[c] = left;
        }
        return residuals;
    }

    /** Returns the factor of some rows. It lasts until that of others is asked for, or for good after {@link #keep}. */
    GivensBand factor(ModelRows rows) {
        if (band == null) {
            band = new GivensBand(basis.size(), rows.width(), targets.length);
        }
        if (rows != reduced) {
            rows.reduce(band);
            reduced = rows;
        }
        return band;
    }

    /** Gives up the band that holds the factor of some rows. */
    GivensBand keep(ModelRows rows) {
        GivensBand kept = factor(rows);
        band = null;
        reduced = null;
        return kept;
    }

    ScoredCandidate solve(SeriesHypothesis hypothesis) {
        checkpoint.run();
        return new ScoredCandidate(this, hypothesis.withNoise(allowed(hypothesis.noise())));
    }

    /** Returns noise with no more correlation than these cells can tell from signal. */
    Autoregression allowed(Autoregression wanted) {
        boolean tooSlow = cells.samples(size() / 2) > 1 && wanted.first() > MOST_CORRELATED_CELLS;
        return tooSlow ? new Autoregression(MOST_CORRELATED_CELLS, wanted.second()) : wanted;
    }
}
