package bspline.fit.smoother;

import bspline.api.KnotVector;
import bspline.fit.source.TimeSpacing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The open quintic splines in which every model is solved, whatever degree the user wants. Not thread-safe. */
final class WorkingBasis {
    static final int DEGREE = 5;

    /** The products with a row are written out for this length. */
    static final int WIDTH = DEGREE + 1;

    /** Shorter spans, as a share of the domain, would only hold rounding. */
    private static final double SHORTEST = 1e-13;

    /** The longest span in a {@link TimeWarp}, over which that is still nearly straight. */
    private static final double WARPED_SPAN = 0.5;

    /** The most spans in a gap. */
    static final int GAP_SPANS = 16;

    private final ScaledSeries series;
    private final KnotVector knots;
    private final Map<Roughness, DerivativePenalty> penalties = new HashMap<>();

    WorkingBasis(ScaledSeries series, double[] breakpoints) {
        this.series = series;
        knots = KnotVector.open(DEGREE, breakpoints);
    }

    /**
     * Has a knot where each cell starts, but none so near the one before that the two times are as good as equal. Where
     * samples are missing the knots go on, so that the model decides the curve there, and the basis does not.
     */
    static WorkingBasis on(ScaledSeries series, SampleCells cells) {
        double[] slopes = series.measured.times();
        double[] starts = new double[cells.size() + slopes.length + 2];
        int count = 0;
        starts[count++] = series.start;
        for (int k = 0, i = 0; k <= cells.size(); k++) {
            double t = k < cells.size() ? series.times[cells.from(k)] : series.end;
            // Slopes between the cells get knots as the values do.
            for (int passed = 0; i < slopes.length && slopes[i] < t; i++) {
                boolean between = k == 0 || (cells.isFollowed(k - 1) && slopes[i] > series.times[cells.to(k - 1) - 1]);
                if (between && slopes[i] > starts[count - 1] && ++passed % cells.samples(Math.max(0, k - 1)) == 0) {
                    starts[count++] = slopes[i];
                }
            }
            if (t > starts[count - 1]) {
                starts[count++] = t;
            }
        }
        double shortest = SHORTEST * (series.end - series.start);
        double[] times = TimeSpacing.apartOrInBursts(Arrays.copyOf(starts, count), shortest);
        TimeWarp warp = series.warp.orElse(null);
        DoubleStream.Builder all = DoubleStream.builder().add(times[0]);
        for (int j = 1, k = 0; j < times.length; j++) {
            // A cell must lie in one span.
            double last = times[j - 1];
            for (; k < cells.size() && series.times[cells.from(k)] < times[j]; k++) {
                last = series.times[cells.to(k) - 1];
            }
            double from = warp == null ? times[j - 1] : warp.at(times[j - 1]);
            double length = (warp == null ? times[j] : warp.at(times[j])) - from;
            long parts = Math.max(
                    Math.min(Math.round((times[j] - times[j - 1]) / TimeSpacing.usualStep(times, j)), GAP_SPANS),
                    warp == null ? 1 : (long) Math.ceil(length / WARPED_SPAN));
            for (int part = 1; part < parts; part++) {
                double t = warp == null ? from + length * part / parts : warp.timeAt(from + length * part / parts);
                if (t - last > shortest && times[j] - t > shortest) {
                    all.add(t);
                    last = t;
                }
            }
            all.add(times[j]);
        }
        return new WorkingBasis(series, all.build().toArray());
    }

    /** Returns the product of a row, which starts at an index of its array, and the coefficients from its first on. */
    static double dot(double[] rows, int at, double[] x, int first) {
        return rows[at] * x[first]
                + rows[at + 1] * x[first + 1]
                + rows[at + 2] * x[first + 2]
                + rows[at + 3] * x[first + 3]
                + rows[at + 4] * x[first + 4]
                + rows[at + 5] * x[first + 5];
    }

    KnotVector knots() {
        return knots;
    }

    /** Returns the number of coefficients. */
    int size() {
        return knots.controlCount();
    }

    int spans() {
        return size() - DEGREE;
    }

    double breakpoint(int index) {
        return knots.knot(DEGREE + index);
    }

    /** Returns the sum of the squared coefficients of a spline's second derivative, but for a constant factor. */
    double bending(double[] x) {
        double length = series.end - series.start;
        double total = 0;
        double before = 0;
        for (int j = 1; j < x.length; j++) {
            double slope = (x[j] - x[j - 1]) * (length / (knots.knot(j + DEGREE) - knots.knot(j)));
            double bend = j == 1 ? 0 : (slope - before) * (length / (knots.knot(j + DEGREE - 1) - knots.knot(j)));
            total += bend * bend;
            before = slope;
        }
        return total;
    }

    DerivativePenalty penalty(Roughness roughness) {
        DerivativePenalty penalty = penalties.get(roughness);
        if (penalty == null) {
            penalty = new DerivativePenalty(series, knots, roughness);
            penalties.put(roughness, penalty);
        }
        return penalty;
    }
}
