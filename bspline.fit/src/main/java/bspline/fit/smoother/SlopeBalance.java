package bspline.fit.smoother;

import bspline.api.Samples;
import bspline.api.fit.Constraint;
import bspline.api.fit.FitOptions;
import bspline.fit.linear.FitSession;
import bspline.fit.source.ColumnGroup;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleColumns;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Smooths a column together with its measured slopes, and finds how the noise of the two compares. Each is first smoothed
 * alone. Then each joint fit's residuals, over their degrees of freedom, give the next ratio.
 */
public final class SlopeBalance {
    private static final int MOST_ROUNDS = 4;

    /** The ratio of the variances has settled when it changes by less than this factor. */
    private static final double SETTLED = 1.4;

    /** Over one step, neither kind of sample counts as more precise than the other by more than this factor. */
    private static final double RANGE = 1e5;

    /** A miss of the values is visible from this share of their deviation, if there are this many to show their own noise. */
    private static final double VISIBLE = 0.1;

    private static final int FEWEST = 30;

    /** The slopes then lose weight by this factor at a time, until the values' noise is near their own. */
    private static final double RETREAT = 16;

    private static final int MOST_RETREATS = 10;
    private static final double NEAR = 1.05;

    /**
     * The joint fit.
     *
     * @param noise that of the slopes, for a weight of 1
     */
    public record Result(SmoothedSignal signal, double noise) {}

    private final FitSession session;
    private final HeldSamples values;
    private final Samples slopes;
    private final int column;
    private final List<Constraint> constraints;
    private final Runnable checkpoint;
    private final double length;

    /** The ratio at which a value says as much as a slope does over one step. */
    private final double even;

    /** The slopes lie in the domain of the values, and the constraints are as for a {@link SeriesSmoother}. */
    public SlopeBalance(
            FitSession session,
            HeldSamples values,
            Samples slopes,
            int column,
            List<Constraint> constraints,
            Runnable checkpoint) {
        this.session = session;
        this.values = values;
        this.slopes = slopes;
        this.column = column;
        this.constraints = constraints;
        this.checkpoint = checkpoint;
        Samples samples = values.samples();
        length = samples.time(samples.size() - 1) - samples.time(0);
        even = meanWeight(samples) / meanWeight(slopes) / Math.pow(Math.max(samples.size(), slopes.size()), 2);
    }

    private static double meanWeight(Samples samples) {
        return Arrays.stream(SampleColumns.counted(samples))
                .mapToDouble(samples::weight)
                .average()
                .orElseThrow();
    }

    /** A joint fit, and the deviations of the noise that it leaves, with time running from 0 to 1. */
    private record Round(SeriesFit fit, double ratio, double valueNoise, double slopeNoise) {
        double score() {
            return fit.models.best().score();
        }
    }

    /** Takes the noise that the values and the slopes each have alone, and the slopes' degrees of freedom. */
    public Result fit(double valueNoise, double slopeNoise, double detail) {
        double alone = slopeNoise * length;
        Round start = round(ratioOf(valueNoise, alone), detail);
        Round best = settled(start, Double.POSITIVE_INFINITY, detail);
        // Where the two disagree, either may be blamed. Slow noise in the values passes for signal while they are
        // alone.
        if (best.slopeNoise > SETTLED * alone) {
            Round trusting = settled(start, alone, detail);
            best = trusting.score() < best.score() ? trusting : best;
        }
        if (hidesTheValues(best, valueNoise)) {
            best = start;
            for (int round = 0; round < MOST_RETREATS && best.valueNoise > NEAR * valueNoise; round++) {
                best = round(best.ratio / RETREAT, detail);
            }
        }
        return new Result(
                SmoothedSignal.of(
                        session.services(), best.fit, session.options().wantsUncertainty()),
                best.slopeNoise / length);
    }

    /** As in any automatic fit, what a plot of the values shows is signal, even if the slopes know nothing of it. */
    private boolean hidesTheValues(Round round, double alone) {
        ScaledSeries series = round.fit.models.data.series;
        return session.options().noise() != FitOptions.Noise.CORRELATED
                && series.size() >= FEWEST
                && round.valueNoise > SETTLED * alone
                && round.valueNoise > Math.hypot(alone, VISIBLE * series.unit * Math.sqrt(series.medianWeight));
    }

    private Round settled(Round start, double mostSlopeNoise, double detail) {
        Round latest = start;
        for (int round = 1; round < MOST_ROUNDS; round++) {
            double ratio = ratioOf(latest.valueNoise, Math.min(latest.slopeNoise, mostSlopeNoise));
            if (Math.abs(Math.log(ratio / latest.ratio)) < Math.log(SETTLED)) {
                break;
            }
            latest = round(ratio, detail);
        }
        return latest;
    }

    private double ratioOf(double valueNoise, double slopeNoise) {
        double ratio = Math.pow(valueNoise / slopeNoise, 2);
        return Double.isNaN(ratio) ? even : Math.max(even / (RANGE * RANGE), Math.min(ratio, even * RANGE * RANGE));
    }

    private Round round(double ratio, double detail) {
        ScaledSeries series = new ScaledSeries(
                values.samples(),
                ColumnGroup.single(column),
                values.isPeriodic(),
                constraints,
                ScaledSlopes.of(slopes, column, length, ratio));
        SeriesFit fit = new SeriesSmoother(session, series, detail, checkpoint).best();
        ModelAverage models = fit.models;
        double unit = series.isLine ? 0 : series.unit * Math.sqrt(series.medianWeight);
        double ofValues = variance(models, model -> Sums.of(model.cellSquares()), models.leverages());
        double ofSlopes = variance(models, ScoredCandidate::slopeSquares, models.slopeLeverages());
        return new Round(fit, ratio, unit * Math.sqrt(ofValues), unit * Math.sqrt(ofSlopes / ratio));
    }

    /** Rows that the curve uses up say nothing of their noise, and are left with a trace of the model's. */
    private static double variance(ModelAverage models, ToDoubleFunction<ScoredCandidate> squares, double[] leverages) {
        double trace = 1e-3;
        return (models.mean(squares) + trace * models.mean(model -> model.variance))
                / (leverages.length - Arrays.stream(leverages).sum() + trace);
    }
}
