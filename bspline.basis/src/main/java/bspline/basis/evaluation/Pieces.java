package bspline.basis.evaluation;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.basis.function.Orders;
import bspline.basis.function.Spans;
import bspline.basis.piece.Bernstein;
import bspline.basis.piece.BezierExtractor;

/**
 * A curve as one polynomial in u ∈ [0, 1) for each non-empty span, and a last, constant piece for the right end.
 *
 * <p>The power form is the fastest, but its rounding error grows about threefold with each degree. So it serves up to
 * degree 5, padded to a cubic or a quintic, and the Bernstein form above that.
 */
final class Pieces {
    private static final int CUBIC = 4;
    private static final int QUINTIC = 6;

    private final double[] breaks;
    private final double[] scales;
    private final double[][] coefficients;
    private final int width;

    Pieces(Curve curve, int order) {
        KnotVector knots = curve.knots();
        BezierExtractor extractor = new BezierExtractor(curve, order);
        int[] spans = Spans.of(knots);
        int degree = extractor.degree();
        width = degree < CUBIC ? CUBIC : Math.max(degree + 1, QUINTIC);
        breaks = new double[spans.length + 1];
        scales = new double[spans.length + 1];
        for (int k = 0; k < spans.length; k++) {
            breaks[k] = knots.knot(spans[k]);
            double length = knots.knot(spans[k] + 1) - breaks[k];
            // Rounded so that u reaches 1 no later than the next break.
            scales[k] = length * (1 / length) < 1 ? Math.nextUp(1 / length) : 1 / length;
        }
        breaks[spans.length] = knots.end();
        coefficients = new double[curve.dimension()][Math.multiplyExact(breaks.length, width)];
        double[] piece = new double[degree + 1];
        for (int c = 0; c < coefficients.length; c++) {
            for (int k = 0; k < spans.length; k++) {
                extractor.extract(c, spans[k], piece);
                coefficients[c][spans.length * width] = piece[degree];
                if (width <= QUINTIC) {
                    Bernstein.toPower(piece, degree);
                }
                System.arraycopy(piece, 0, coefficients[c], k * width, piece.length);
            }
            Orders.requireFinite(coefficients[c], order);
        }
    }

    double[] breaks() {
        return breaks;
    }

    double parameter(int piece, double t) {
        return (t - breaks[piece]) * scales[piece];
    }

    double value(int column, int piece, double u) {
        double[] c = coefficients[column];
        int at = piece * width;
        if (width == CUBIC) {
            return c[at] + u * (c[at + 1] + u * (c[at + 2] + u * c[at + 3]));
        }
        if (width == QUINTIC) {
            return c[at] + u * (c[at + 1] + u * (c[at + 2] + u * (c[at + 3] + u * (c[at + 4] + u * c[at + 5]))));
        }
        return Bernstein.value(c, at, width - 1, u);
    }

    /** Writes floor(u) for each time: +0.0 only for a time in the piece. The JIT vectorises this, unlike a comparison. */
    void markStrays(int piece, double[] times, int from, int to, double[] marks) {
        double start = breaks[piece];
        double scale = scales[piece];
        for (int i = from; i < to; i++) {
            marks[i] = Math.floor((times[i] - start) * scale);
        }
    }

    /** Evaluates times that all lie in one piece, with the same arithmetic as {@link #value}. */
    void run(int column, int piece, double[] times, int from, int to, double[] out) {
        if (width == CUBIC) {
            cubicRun(coefficients[column], piece, times, from, to, out);
        } else if (width == QUINTIC) {
            quinticRun(coefficients[column], piece, times, from, to, out);
        } else {
            for (int i = from; i < to; i++) {
                out[i] = value(column, piece, parameter(piece, times[i]));
            }
        }
    }

    // The JIT vectorises a counted loop only if it reads and writes at the same index and all else is in locals.
    private void cubicRun(double[] c, int piece, double[] times, int from, int to, double[] out) {
        double start = breaks[piece];
        double scale = scales[piece];
        int at = piece * CUBIC;
        double c0 = c[at];
        double c1 = c[at + 1];
        double c2 = c[at + 2];
        double c3 = c[at + 3];
        for (int i = from; i < to; i++) {
            double u = (times[i] - start) * scale;
            out[i] = c0 + u * (c1 + u * (c2 + u * c3));
        }
    }

    private void quinticRun(double[] c, int piece, double[] times, int from, int to, double[] out) {
        double start = breaks[piece];
        double scale = scales[piece];
        int at = piece * QUINTIC;
        double c0 = c[at];
        double c1 = c[at + 1];
        double c2 = c[at + 2];
        double c3 = c[at + 3];
        double c4 = c[at + 4];
        double c5 = c[at + 5];
        for (int i = from; i < to; i++) {
            double u = (times[i] - start) * scale;
            out[i] = c0 + u * (c1 + u * (c2 + u * (c3 + u * (c4 + u * c5))));
        }
    }
}
