package bspline.basis.evaluation;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Outside;
import bspline.api.OutsideDomainException;
import bspline.api.TimeAxis;
import bspline.api.basis.PreparedCurve;
import bspline.api.parallel.Workers;
import java.util.Arrays;

/** Evaluates polynomial pieces: in vectorised runs where times stay in one piece, and one by one elsewhere. */
final class PiecewiseCurve implements PreparedCurve {
    private static final int PART = 1 << 17;
    private static final int SHORTEST_RUN = 16;
    private static final int LONGEST_RUN = 2048;
    private static final int SCATTERED = 32;
    private static final double[] NO_STRAYS = new double[LONGEST_RUN];

    private final Pieces pieces;
    private final PieceIndex index;
    private final double[] breaks;
    private final double start;
    private final double end;
    private final int dimension;
    private final KnotVector knots;
    private final TimeAxis axis;
    private final Outside outside;
    private final Workers workers;

    PiecewiseCurve(Curve curve, int order, Outside outside, Workers workers) {
        this.pieces = new Pieces(curve, order);
        this.breaks = pieces.breaks();
        this.index = new PieceIndex(breaks);
        this.knots = curve.knots();
        this.start = knots.start();
        this.end = knots.end();
        this.dimension = curve.dimension();
        this.axis = curve.axis();
        this.outside = outside;
        this.workers = workers;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double evaluate(double t, int column) {
        if (t >= start && t < end) {
            int piece = index.pieceOf(t);
            return pieces.value(column, piece, pieces.parameter(piece, t));
        }
        return beyond(t, column, -1);
    }

    @Override
    public void evaluate(double t, double[] point) {
        if (point.length < dimension) {
            throw new InvalidValueException(
                    "the output has room for " + point.length + " of " + dimension + " columns", point.length);
        }
        boolean inside = t >= start && t < end;
        int piece = inside ? index.pieceOf(t) : 0;
        double u = pieces.parameter(piece, t);
        for (int c = 0; c < dimension; c++) {
            point[c] = inside ? pieces.value(c, piece, u) : beyond(t, c, -1);
        }
    }

    @Override
    public void evaluate(double[] times, double[][] out) {
        Outputs.require(times, out, dimension);
        int parts = Math.max(1, times.length / PART);
        workers.run(
                parts, part -> evaluate(times, part * PART, part == parts - 1 ? times.length : (part + 1) * PART, out));
    }

    void evaluate(double[] times, int from, int to, double[][] out) {
        int i = from;
        while (i < to) {
            int next = run(times, i, to, out);
            if (next == i) {
                next = Math.min(i + SCATTERED, to);
                scattered(times, i, next, out);
            }
            i = next;
        }
    }

    /** Evaluates the run of times that share the first one's piece, if it is long enough; returns where it stopped. */
    private int run(double[] times, int from, int limit, double[][] out) {
        double t = times[from];
        if (limit - from <= SHORTEST_RUN || !(t >= start && t < end)) {
            return from;
        }
        int piece = index.pieceOf(t);
        if (!holds(piece, times[from + SHORTEST_RUN]) || !holds(piece, times[from + 1])) {
            return from;
        }
        // Bisect as if the times were sorted, then verify every one.
        int last = from + SHORTEST_RUN;
        int to = from + Math.min(limit - from, LONGEST_RUN);
        while (to - last > 1) {
            int middle = (last + to) >>> 1;
            if (holds(piece, times[middle])) {
                last = middle;
            } else {
                to = middle;
            }
        }
        pieces.markStrays(piece, times, from, to, out[0]);
        int stray = Arrays.mismatch(out[0], from, to, NO_STRAYS, 0, to - from);
        to = stray < 0 ? to : from + stray;
        for (int c = 0; c < dimension; c++) {
            pieces.run(c, piece, times, from, to, out[c]);
        }
        return to;
    }

    private boolean holds(int piece, double t) {
        return t >= breaks[piece] && t < breaks[piece + 1];
    }

    private void scattered(double[] times, int from, int to, double[][] out) {
        for (int c = 0; c < dimension; c++) {
            double[] column = out[c];
            for (int i = from; i < to; i++) {
                double t = times[i];
                if (t >= start && t < end) {
                    int piece = index.pieceOf(t);
                    column[i] = pieces.value(c, piece, pieces.parameter(piece, t));
                } else {
                    column[i] = beyond(t, c, i);
                }
            }
        }
    }

    /** Evaluates at the right end or outside the domain. */
    private double beyond(double time, int column, int position) {
        double t = knots.wrap(time);
        if (!Double.isFinite(t) || (outside == Outside.ERROR && (t < start || t > end))) {
            throw new OutsideDomainException(position, time, knots, axis);
        }
        if (outside == Outside.CLAMP) {
            t = Math.max(start, Math.min(t, end));
        }
        int last = breaks.length - 1;
        int piece = t < start ? 0 : t < end ? index.pieceOf(t) : t == end ? last : last - 1;
        double value = pieces.value(column, piece, pieces.parameter(piece, t));
        if (!Double.isFinite(value)) {
            throw new InvalidValueException(
                    "the curve overflows when extended to time " + axis.format(time) + "; stay nearer the domain",
                    position,
                    time);
        }
        return value;
    }
}
