package bspline.fit.smoother;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.basis.PreparedCurve;
import bspline.api.fit.Constraint;
import bspline.api.fit.FitOptions.Noise;
import bspline.fit.linear.FitSession;
import bspline.fit.source.ColumnGroup;
import bspline.fit.source.HeldSamples;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The step by which a loss other than squares uses the model: given a curve, working residuals and weights, it returns
 * the curve that the model makes of them. Not thread-safe.
 *
 * <p>A loss takes many steps, so each cell of samples is first pooled into one point: the old curve at the cell's mean
 * time, plus its mean residual. Where the steps settle, that is the equation of the cell itself.
 */
public final class Reweighting {
    /** The first cells are as small as keeps their number below this. */
    private static final int FIRST_CELLS = 160;

    /** The times of the samples that have weight, in order. Residuals and weights go by these. */
    public final double[] times;

    private final FitSession session;
    private final HeldSamples source;
    private final List<Constraint> constraints;
    private final Runnable checkpoint;

    private SampleCells cells;

    /** A function of time, which gives its values at increasing times. */
    public interface Pilot {
        Pilot ZERO = times -> new double[times.length];

        double[] at(double[] times);
    }

    /** The source gives the domain, and the constraints have one value each. */
    public Reweighting(
            FitSession session, HeldSamples source, double[] times, List<Constraint> constraints, Runnable checkpoint) {
        this.session = session;
        this.source = source;
        this.times = times;
        this.constraints = constraints;
        this.checkpoint = checkpoint;
        cells = SampleCells.even(times, SampleCells.sizeFor(times.length, FIRST_CELLS));
    }

    /** Penalises a derivative so as to smooth over this share of the domain, or of its logarithm where the times spread by
     * decades. That holds if the weights' mean is 1. */
    public Pilot stiff(Pilot old, double[] residuals, double[] weights, int order, double bandwidth) {
        Observations data = observations(old, residuals, weights);
        ScaledSeries series = data.series;
        Roughness roughness = new Roughness(Math.min(order, series.size()), series.warp.isPresent(), 0);
        double level =
                data.level(roughness, bandwidth) + Math.log(times.length / (series.samples * series.medianWeight));
        ScoredCandidate fit = data.solve(SeriesHypothesis.stationary(roughness, level, Autoregression.WHITE));
        PreparedCurve curve = session.services().evaluator().prepare(Curve.wrap(data.basis.knots(), fit.coefficients));
        return at -> series.restored(at, curve.evaluate(at))[0];
    }

    /** Averages the likeliest models whose roughness is the same everywhere, on derivatives of an order and the next two. */
    public Step likeliest(Pilot old, double[] residuals, double[] weights, int order) {
        Observations data = observations(old, residuals, weights);
        List<Roughness> kinds = IntStream.rangeClosed(order, order + 2)
                .filter(each -> each == order || each < data.size())
                .boxed()
                .flatMap(each -> Stream.of(Roughness.of(each), new Roughness(each, true, 0)))
                .filter(each -> !each.warped() || data.series.warp.isPresent())
                .toList();
        return new Step(
                data.series.isLine || data.size() < 3
                        ? ModelAverage.ofLine(data)
                        : ModelWeights.average(new StationarySearch(data, kinds).models),
                false);
    }

    /**
     * As {@link #likeliest}, in cells that are as small as the curve needs, down to a number of samples. Every sample counts, so
     * the curve has no cause to leave the range of the pooled values, and is kept near it.
     */
    public Step resolved(Pilot old, double[] residuals, double[] weights, int order, int fewest) {
        int size = Math.max(SampleCells.sizeFor(times.length, FIRST_CELLS), Integer.highestOneBit(fewest));
        cells = SampleCells.even(times, size);
        Step step = likeliest(old, residuals, weights, order);
        while (size / 2 >= fewest && step.models.best().detail() > CellResolution.MOST_LEVERAGE) {
            size /= 2;
            cells = SampleCells.even(times, size);
            step = likeliest(old, residuals, weights, order);
        }
        return new Step(step.models, true);
    }

    /** The curve of a step whose smoothing was chosen. */
    public final class Step implements Pilot {
        private final ModelAverage models;
        private final BridgedCurve curve;
        private final PreparedCurve prepared;
        private final boolean bounded;

        private Step(ModelAverage models, boolean bounded) {
            this.bounded = bounded;
            this.models = models;
            curve = new BridgedCurve(session.services(), models);
            prepared = session.services().evaluator().prepare(models.curve());
        }

        @Override
        public double[] at(double[] at) {
            double[] values = models.data.series.restored(at, prepared.evaluate(at))[0];
            return bounded ? Arrays.stream(values).map(curve::inRange).toArray() : values;
        }

        public double[] standardErrors(double[] at) {
            double[] errors = curve.smoothed(at).errors();
            Arrays.setAll(errors, i -> models.data.series.unit * errors[i]);
            return errors;
        }

        public double degreesOfFreedom() {
            return models.mean(ScoredCandidate::degreesOfFreedom);
        }

        /** Returns it as any automatic fit ends: stiffened, and with its gaps bridged. Samples that lost their weight leave no gap. */
        public SmoothedSignal signal() {
            return SmoothedSignal.of(
                    session.services(),
                    new SeriesFit(session.services().evaluator(), models),
                    IntStream.range(0, bounded ? 0 : cells.size())
                            .flatMap(k -> IntStream.of(cells.from(k), cells.to(k) - 1))
                            .mapToDouble(i -> times[i])
                            .toArray(),
                    session.options().wantsUncertainty());
        }
    }

    /** Returns the step for other samples of the same column. */
    public Reweighting on(double[] otherTimes) {
        return new Reweighting(session, source, otherTimes, constraints, checkpoint);
    }

    /**
     * Returns the step whose first cells are those of fewer samples, each of which stands for several where they are crowded.
     *
     * @param crowding for each sample, how many count as one there
     * @param count the number of samples when they are counted so
     */
    public Reweighting crowded(IntUnaryOperator crowding, int count) {
        Reweighting step = on(times);
        int size = SampleCells.sizeFor(Math.min(count, times.length), FIRST_CELLS);
        step.cells = SampleCells.of(times, i -> size * crowding.applyAsInt(i));
        return step;
    }

    /** Returns the times, or their logarithms where they spread by decades. */
    public double[] places() {
        int stride = (times.length - 1) / FIRST_CELLS + 1;
        double[] some = IntStream.rangeClosed(0, (times.length - 1) / stride)
                .mapToDouble(k -> times[k * stride])
                .toArray();
        return TimeWarp.of(some, times[0], times[times.length - 1])
                .filter(warp -> !source.isPeriodic())
                .map(warp -> Arrays.stream(times).map(warp::at).toArray())
                .orElse(times);
    }

    /** Gives working values the whole automatic fit, unpooled. */
    public SmoothedSignal automatic(double[] values, double[] weights) {
        Samples working = inDomain(times, values, weights, times.length);
        return new SeriesSmoother(session, source.with(working), ColumnGroup.single(0), constraints, checkpoint)
                .smooth();
    }

    private Observations observations(Pilot old, double[] residuals, double[] weights) {
        ScaledSeries series = new ScaledSeries(
                pooled(old, residuals, weights), ColumnGroup.single(0), source.isPeriodic(), constraints);
        SampleCells each = SampleCells.even(series.times, 1);
        Observations data = new Observations(
                session.services().basis(), series, each, WorkingBasis.on(series, each), Noise.INDEPENDENT, checkpoint);
        data.working = true;
        return data;
    }

    private Samples pooled(Pilot old, double[] residuals, double[] weights) {
        double[] centres = new double[cells.size()];
        double[] means = new double[centres.length];
        double[] totals = new double[centres.length];
        int count = 0;
        for (int k = 0; k < centres.length; k++) {
            double first = times[cells.from(k)];
            double total = 0;
            double later = 0;
            double sum = 0;
            for (int i = cells.from(k); i < cells.to(k); i++) {
                total += weights[i];
                later += weights[i] * (times[i] - first);
                sum += weights[i] * residuals[i];
            }
            if (total > 0) {
                centres[count] = Math.min(first + later / total, times[cells.to(k) - 1]);
                means[count] = sum / total;
                totals[count++] = total;
            }
        }
        double[] before = old.at(Arrays.copyOf(centres, count));
        Arrays.setAll(before, k -> before[k] + means[k]);
        return inDomain(centres, before, totals, count);
    }

    /** Returns so many points, between two of no weight that mark the ends of the domain. */
    private Samples inDomain(double[] at, double[] values, double[] weights, int count) {
        double[][] all = new double[3][count + 2];
        System.arraycopy(at, 0, all[0], 1, count);
        System.arraycopy(values, 0, all[1], 1, count);
        System.arraycopy(weights, 0, all[2], 1, count);
        Samples given = source.samples();
        all[0][0] = given.time(0);
        all[0][count + 1] = given.time(given.size() - 1);
        return Samples.wrap(all[0], all[1]).withWeights(all[2]);
    }
}
