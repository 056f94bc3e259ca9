package bspline.fit.pipeline;

import bspline.api.Diagnostic;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.fit.linear.Residuals;
import bspline.fit.smoother.SignalCurve;
import bspline.fit.smoother.SlopeBalance;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.SampleColumns;
import bspline.fit.source.SortedTimes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds measured slopes that are not the derivative of their column. */
record SlopeCheck(Samples values, Samples slopes, int column, String name) {
    private static final int PROBES = 200;

    /** Fewer values, or slopes, show their derivative too roughly. */
    private static final int FEWEST = 12;

    /** Neither curve knows what happened in a step of this many usual ones. */
    private static final double GAP = 4;

    /** Values that move by this many of their standard errors show a derivative. */
    private static final double CLEAR = 30;

    /** Two curves that share this much of their squares have one shape. */
    private static final double ALIKE = 0.8;

    /** Smoothing shrinks a derivative by less than this factor, while it keeps its shape. */
    private static final double SHRINKAGE = 1.5;

    /** A joint fit may leave this many times the noise of a fit alone, and this share of the samples' range. */
    private static final double MORE_NOISE = 3;

    private static final double VISIBLE = 0.05;

    /** Refuses slopes that have the shape of the values' derivative, but not its size. */
    void requireOneUnit(SmoothedSignal ofValues, SmoothedSignal ofSlopes) {
        if (isFew(values) || isFew(slopes)) {
            return;
        }
        int[] rows = SampleColumns.counted(slopes);
        double[] times = SortedTimes.of(IntStream.rangeClosed(0, PROBES)
                .mapToDouble(k -> slopes.time(rows[(int) (k * (rows.length - 1L) / PROBES)])));
        double[] middles = IntStream.range(1, times.length)
                .mapToDouble(k -> times[k - 1] / 2 + times[k] / 2)
                .toArray();
        SignalCurve.Points curve = ofValues.curve().at(times);
        double[] rates = ofSlopes.curve().at(middles).values()[0];
        double unit = ofValues.curve().range();
        double[] lengths = IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .sorted()
                .toArray();
        double own = 0;
        double measured = 0;
        double both = 0;
        double path = 0;
        for (int k = 0; k < middles.length; k++) {
            if (times[k + 1] - times[k] > GAP * lengths[lengths.length / 2]) {
                continue;
            }
            double step = (curve.values()[0][k + 1] - curve.values()[0][k]) / unit;
            double expected = rates[k] * (times[k + 1] - times[k]) / unit;
            own += step * step;
            measured += expected * expected;
            both += step * expected;
            path += Math.abs(step);
        }
        double factor = both / own;
        boolean sure =
                unit * path > CLEAR * Arrays.stream(curve.errors()).average().orElseThrow();
        if (sure && both * both > ALIKE * own * measured && (factor > SHRINKAGE || factor < 1 / SHRINKAGE)) {
            throw new SplineException(Diagnostic.of(
                    "slopes-contradict",
                    "{slopes} is about {factor:.3g} times the slope of {column}; convert it to that column's unit per {}, or"
                            + " check which columns are the slopes",
                    name,
                    factor,
                    values.names().get(column),
                    values.axis().unit() == TimeAxis.Unit.SECONDS ? "unit of time" : "second"));
        }
    }

    private static boolean isFew(Samples samples) {
        return Residuals.counted(samples) < FEWEST;
    }

    /** Returns a warning if one curve cannot follow both. */
    List<Diagnostic> warnings(SmoothedSignal ofValues, SmoothedSignal ofSlopes, SlopeBalance.Result joint) {
        return isMissed(values, ofValues, joint.signal().noise()) || isMissed(slopes, ofSlopes, joint.noise())
                ? List.of(Diagnostic.of(
                        "slopes-disagree",
                        "{slopes} and {column} disagree by far more than their noise, so the curve cannot follow both; check"
                                + " the slopes' unit and column, and whether either drifts",
                        name,
                        values.names().get(column)))
                : List.of();
    }

    private static boolean isMissed(Samples samples, SmoothedSignal alone, double noise) {
        double weight = Arrays.stream(SampleColumns.weights(samples)).average().orElseThrow();
        return !isFew(samples)
                && noise > MORE_NOISE * alone.noise()
                && noise / Math.sqrt(weight) > VISIBLE * alone.curve().range();
    }
}
