package bspline.basis.evaluation;

import bspline.api.Curve;
import bspline.api.Outside;
import bspline.api.basis.PreparedCurve;
import bspline.api.parallel.Workers;
import bspline.basis.piece.BezierExtractor;
import java.util.Arrays;

/** Evaluates polynomial pieces: in vectorised runs where times stay in one piece, and one by one elsewhere. */
final class PiecewiseCurve implements PreparedCurve {
    private static final int PART = 1 << 17;
    private static final int SHORTEST_RUN = 16;
    private static final int LONGEST_RUN = 2048;
    private static final int SCATTERED = 32;
    private static final double[] NO_STRAYS = new double[LONGEST_RUN];

    private final Pieces pieces;
    private final Domain domain;
    private final int dimension;
    private final Workers workers;

    PiecewiseCurve(Curve curve, int order, Outside outside, Workers workers) {
        this.domain = new Domain(curve, outside);
        this.dimension = curve.dimension();
        this.pieces = new Pieces(domain, new BezierExtractor(curve, order), dimension, order);
        this.workers = workers;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double evaluate(double t, int column) {
        if (domain.holds(t)) {
            int piece = domain.pieceInside(t);
            return pieces.value(column, piece, domain.parameter(piece, t));
        }
        return beyond(t, column, -1);
    }

    @Override
    public void evaluate(double t, double[] point) {
        Outputs.require(point, dimension);
        boolean inside = domain.holds(t);
        int piece = inside ? domain.pieceInside(t) : 0;
        double u = domain.parameter(piece, t);
        for (int c = 0; c < dimension; c++) {
            point[c] = inside ? pieces.value(c, piece, u) : beyond(t, c, -1);
        }
    }

    @Override
    public void evaluate(double[] times, double[][] out) {
        Outputs.require(times, out, dimension);
        Outputs.inParts(workers, times.length, PART, (from, to) -> evaluate(times, from, to, out));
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
        if (limit - from <= SHORTEST_RUN || !domain.holds(t)) {
            return from;
        }
        int piece = domain.pieceInside(t);
        if (!domain.holds(piece, times[from + SHORTEST_RUN]) || !domain.holds(piece, times[from + 1])) {
            return from;
        }
        // Bisect as if the times were sorted, then verify every one.
        int last = from + SHORTEST_RUN;
        int to = from + Math.min(limit - from, LONGEST_RUN);
        while (to - last > 1) {
            int middle = (last + to) >>> 1;
            if (domain.holds(piece, times[middle])) {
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

    private void scattered(double[] times, int from, int to, double[][] out) {
        for (int c = 0; c < dimension; c++) {
            double[] column = out[c];
            for (int i = from; i < to; i++) {
                double t = times[i];
                if (domain.holds(t)) {
                    int piece = domain.pieceInside(t);
                    column[i] = pieces.value(c, piece, domain.parameter(piece, t));
                } else {
                    column[i] = beyond(t, c, i);
                }
            }
        }
    }

    /** Evaluates at the right end or outside the domain. */
    private double beyond(double time, int column, int position) {
        double t = domain.resolve(time, position);
        int piece = domain.piece(t);
        return domain.requireFinite(pieces.value(column, piece, domain.parameter(piece, t)), time, position);
    }
}
