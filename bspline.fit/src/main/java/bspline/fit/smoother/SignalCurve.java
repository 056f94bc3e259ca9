package bspline.fit.smoother;

import java.util.Arrays;

/** A smoothed function of time. */
public interface SignalCurve {
    /**
     * The curve at some times, in the samples' units.
     *
     * @param values {@code [component][index]}
     * @param errors how far from the values another curve could be and serve as well
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Points(double[][] values, double[] errors) {
        /** Returns the curve at other increasing times, and evaluates it only where these points, at their own, do not have it. */
        public Points extendedTo(double[] times, double[] own, SignalCurve curve) {
            int[] known = new int[times.length];
            double[] others = new double[times.length];
            int count = 0;
            for (int i = 0, k = 0; i < times.length; i++) {
                while (k + 1 < own.length && own[k] < times[i]) {
                    k++;
                }
                known[i] = own[k] == times[i] ? k : -1;
                others[count] = times[i];
                count += known[i] < 0 ? 1 : 0;
            }
            Points fresh = curve.at(Arrays.copyOf(others, count));
            Points all = new Points(new double[values.length][times.length], new double[times.length]);
            for (int i = 0, next = 0; i < times.length; i++) {
                Points from = known[i] < 0 ? fresh : this;
                int at = known[i] < 0 ? next++ : known[i];
                all.errors[i] = from.errors[at];
                for (int c = 0; c < values.length; c++) {
                    all.values[c][i] = from.values[c][at];
                }
            }
            return all;
        }
    }

    /** Evaluates at increasing times. */
    Points at(double[] times);

    /** Returns the width of the data's range. */
    double range();
}
