package bspline.basis.measure;

import bspline.api.internal.piece.BezierPiece;

/**
 * A part of a curve in which no column turns, as a point sees it. So any cusp or rest is at one of its ends. No call allocates.
 *
 * @param piece measured from the origin, so that large coordinates cost no digits
 * @param last the last time that belongs to it, which is short of its end if the curve may jump there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Stretch(BezierPiece piece, double[] origin, double last) {
    private static final int SECANT_STEPS = 16;
    private static final int MAX_STEPS = SECANT_STEPS + 50;
    private static final double SETTLED = 1e-14;

    double time(double u) {
        return Math.min(last, piece.time(u));
    }

    private double offset(int column, double u, double[] point) {
        return piece.value(column, u) - (point[column] - origin[column]);
    }

    double distance(double u, double[] point) {
        double squares = 0;
        for (int c = 0; c < origin.length; c++) {
            double offset = offset(c, u, point);
            squares += offset * offset;
        }
        return Math.sqrt(squares);
    }

    /** Returns how far the curve has passed the point, along its tangent. It is NaN at rest. */
    private double passed(double u, double[] point) {
        double along = 0;
        double squares = 0;
        for (int c = 0; c < origin.length; c++) {
            double rate = piece.rate(c, u);
            along += rate * offset(c, u, point);
            squares += rate * rate;
        }
        return along / Math.sqrt(squares);
    }

    /** Tells whether the distance falls at one place and rises at a later one. The chord decides at a rest, where no tangent can. */
    boolean dips(double low, double high, double[] point) {
        double atLow = 0;
        double atHigh = 0;
        for (int c = 0; c < origin.length; c++) {
            double from = offset(c, low, point);
            double to = offset(c, high, point);
            atLow += from * (to - from);
            atHigh += to * (to - from);
        }
        return (atLow < 0 || passed(low, point) < 0) && (atHigh > 0 || passed(high, point) > 0);
    }

    /** Returns the lowest place of such a dip, by secant steps among inner places and by bisection where those fail. */
    double bottom(double low, double high, double[] point) {
        double before = Double.NaN;
        double passedBefore = Double.NaN;
        double u = (low + high) / 2;
        for (int step = 0; step < MAX_STEPS && high - low > SETTLED; step++) {
            double passed = passed(u, point);
            double next = u - passed * (u - before) / (passed - passedBefore);
            if (passed == 0 || Math.abs(next - u) <= SETTLED) {
                return passed != 0 && next > low && next < high ? next : u;
            }
            low = passed < 0 ? u : low;
            high = passed < 0 ? high : u;
            before = u;
            passedBefore = passed;
            u = step < SECANT_STEPS && next > low && next < high ? next : (low + high) / 2;
        }
        return u;
    }
}
