package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.Samples;
import bspline.api.fit.FitOptions;
import bspline.api.fit.Shape;
import bspline.fit.automatic.ColumnSmoothing;
import bspline.fit.automatic.SignalProjection;
import bspline.fit.automatic.SmoothedPart;
import bspline.fit.choice.ChosenProblem;
import bspline.fit.linear.FitSession;
import bspline.fit.linear.LinearEstimate;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.Residuals;
import bspline.fit.loss.LimitShare;
import bspline.fit.loss.LossColumn;
import bspline.fit.loss.OrderedRungs;
import bspline.fit.loss.QuantileLadder;
import bspline.fit.screen.OutlierScreen;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleColumns;
import bspline.fit.source.SampleSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Projects the rungs of every column onto common knots, as the automatic fit does its signals, and blends two of them. */
final class QuantileStrategy extends AutomaticStrategy {
    private record Ladder(List<SmoothedSignal> rungs, List<LimitShare> limits) {}

    QuantileStrategy(FitSession session) {
        super(session);
    }

    @Override
    SolvedPart solve(SampleSource source, SampleSource measured, Set<Integer> angles) {
        HeldSamples held = source.held().orElseThrow();
        Samples samples = held.samples();
        List<Ladder> ladders = ladders(held);
        List<SmoothedSignal> rungs =
                ladders.stream().flatMap(ladder -> ladder.rungs.stream()).toList();
        int count = rungs.size() / ladders.size();
        double[][] values = SampleColumns.values(samples);
        Samples repeated = SampleColumns.withValues(
                samples,
                IntStream.range(0, rungs.size())
                        .mapToObj(k -> values[k / count])
                        .toArray(double[][]::new));
        ChosenProblem choice = new SignalProjection(session, List.of(new SmoothedPart(held.with(repeated), rungs)))
                .run()
                .get(0);
        session.progress("solving", 0);
        LinearEstimate all = choice.target().problem(session, choice.knots()).solve(0, LinearProblem.Need.CURVE);

        List<Shape> shapes = KeptSigns.shapes(session.options(), measured, angles);
        double share = session.options().quantile().orElseThrow();
        double[] support = held.sums(choice.knots()).support();
        double[][] controls = all.curve().controls();
        double[][] free = new double[values.length][];
        double[][] shaped = new double[values.length][];
        for (int c = 0; c < values.length; c++) {
            OrderedRungs ordered = new OrderedRungs(
                    choice.knots(),
                    Arrays.copyOfRange(controls, c * count, (c + 1) * count),
                    within(shapes.get(c), ladders.get(c).limits),
                    support);
            free[c] = ordered.quantile(session.services().evaluator(), samples, c, share);
            for (LimitShare limit : ladders.get(c).limits) {
                free[c] = limit.drawn(choice.knots(), free[c], share);
            }
            shaped[c] = ordered.shaped(free[c]);
        }
        Function<double[][], Curve> curve = columns ->
                Curve.of(choice.knots(), columns).withNames(samples.names()).withAxis(samples.axis());
        List<SmoothedSignal> reported = IntStream.range(0, values.length)
                .mapToObj(c -> {
                    SmoothedSignal first = ladders.get(c).rungs.get(0);
                    return first.asColumn(c, first.curve(), first.mesh(), first.noise());
                })
                .toList();
        SolvedPart part = new SolvedPart(
                choice, all.with(curve.apply(shaped), curve.apply(free)), new ModelledNoise(samples.names(), reported));
        return beyondTheSamples(share, Residuals.counted(samples))
                .map(part::and)
                .orElse(part);
    }

    /** No quantile lies beyond a limit. */
    private Shape within(Shape shape, List<LimitShare> limits) {
        double min = shape.min();
        double max = shape.max();
        for (LimitShare each : limits) {
            min = each.isLower() ? Math.max(min, each.limit()) : min;
            max = each.isLower() ? max : Math.min(max, each.limit());
        }
        if (min >= max) {
            return shape;
        }
        FitOptions bounded = Double.isFinite(min) ? session.options().min(min) : session.options();
        return (Double.isFinite(max) ? bounded.max(max) : bounded).shape();
    }

    private static Optional<Diagnostic> beyondTheSamples(double share, int samples) {
        long needed = (long) Math.ceil(1 / Math.min(share, 1 - share) - 1e-6);
        return samples >= needed
                ? Optional.empty()
                : Optional.of(Diagnostic.of(
                        "quantile-beyond-samples",
                        "quantile {share} needs at least {needed} samples, so with {samples} the curve is only their envelope, and"
                                + " more new ones will lie beyond it; add samples, or ask for a share nearer to 0.5",
                        share,
                        needed,
                        samples));
    }

    private List<Ladder> ladders(HeldSamples source) {
        ColumnSmoothing.requireTwoTimes(source.samples());
        int[] outliers = OutlierScreen.outliers(session, List.of(source));
        int[] rows = SampleColumns.counted(source.samples());
        boolean[] suspects = new boolean[rows.length];
        for (int k = 0; k < rows.length; k++) {
            suspects[k] = Arrays.binarySearch(outliers, rows[k]) >= 0;
        }
        return new ColumnSmoothing(session)
                .each(
                        source.samples().dimension(),
                        (c, checkpoint) -> ladder(LossColumn.of(session, source, c, List.of(), checkpoint), suspects));
    }

    private static Ladder ladder(LossColumn column, boolean[] suspects) {
        List<SmoothedSignal> rungs = new ArrayList<>(QuantileLadder.of(column, suspects));
        List<LimitShare> limits = LimitShare.of(column);
        // All rungs get the same knots, so one can ask for them.
        limits.forEach(limit -> rungs.set(0, limit.resolvedIn(rungs.get(0), column.index() * rungs.size())));
        return new Ladder(rungs, limits);
    }
}
