package bspline.basis.measure;

import bspline.api.internal.Rounding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;

/** A column's lowest and highest value, and the margin by which a curve may overshoot them. */
record DataRange(double low, double high) {
    /** How far a curve may leave the range, as a share of it. A parabola through a peak's samples stays within this. */
    static final double MARGIN = 0.25;

    private static final double ROUNDING = 1e-9;

    /** Sums of values, and the steps of a motion, carry this many times their rounding. */
    private static final double SPACINGS = 256;

    /** Returns the range of every so many samples, as far as they have weight. */
    static DataRange of(int size, int stride, IntToDoubleFunction values, IntToDoubleFunction weights) {
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        for (int i = 0; i < size; i += stride) {
            double value = values.applyAsDouble(i);
            if (weights.applyAsDouble(i) > 0) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return new DataRange(low, high);
    }

    DataRange with(double value) {
        return new DataRange(Math.min(low, value), Math.max(high, value));
    }

    double margin() {
        return MARGIN * high - MARGIN * low + Rounding.between(low, high).error(ROUNDING, SPACINGS);
    }

    boolean allows(double[] values) {
        double margin = margin();
        for (double value : values) {
            if (excess(value) > margin) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far a value is outside; negative within. */
    double excess(double value) {
        return Math.max(low - value, value - high);
    }

    /** Rounds a value for a message, to about three digits of the range however large its offset is. */
    double rounded(double value) {
        double offsetDigits = Math.log10(Math.abs(value) / Math.max(margin(), Double.MIN_NORMAL));
        int most = Math.abs(value) > 2 * Math.max(-low, high) ? 0 : 12;
        return new BigDecimal(value, new MathContext(3 + (int) Math.max(0, Math.min(offsetDigits, most))))
                .doubleValue();
    }
}
