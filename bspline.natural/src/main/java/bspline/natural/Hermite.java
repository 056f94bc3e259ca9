package bspline.natural;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Samples;
import java.util.Arrays;

/** Turns the values and derivatives of a spline at its samples into B-spline control points. */
final class Hermite {
    private static final double THIRD = 1.0 / 3;

    private Hermite() {}

    /** The control point over the knots (previous, own, next): the blossom of the piece that starts at the sample. It takes a third of each slope. */
    private static double control(
            double value, double before, double after, double chord, double third, double nextThird) {
        // With the steps h₋ and h, the chord q and the slopes s and s₊:  c = y + h s / 3 − h₋ (q − (s + s₊) / 3).
        return value + after * third - before * (chord - (third + nextThird));
    }

    /** Returns a new array that holds, from index 1, the control point of each step between two of the slopes. */
    private static double[] innerControls(
            Samples samples, int column, double[] slopes, double firstBefore, int length) {
        double[] controls = new double[length];
        double before = firstBefore;
        double time = samples.time(0);
        double value = samples.value(column, 0);
        double third = slopes[0] * THIRD;
        for (int i = 1; i < slopes.length; i++) {
            double nextThird = slopes[i] * THIRD;
            double nextTime = samples.time(i);
            double nextValue = samples.value(column, i);
            double after = nextTime - time;
            controls[i] = control(value, before, after, (nextValue - value) / after, third, nextThird);
            third = nextThird;
            before = after;
            time = nextTime;
            value = nextValue;
        }
        return controls;
    }

    /** For slopes that make the cubic C²: simple knots at the samples, and open ends. */
    static Curve smooth(Samples samples, double[][] slopes) {
        int last = samples.size() - 1;
        double[][] controls = new double[slopes.length][];
        for (int c = 0; c < slopes.length; c++) {
            double[] s = slopes[c];
            double[] column = innerControls(samples, c, s, 0, last + 3);
            double before = KeySamples.step(samples, last - 1);
            controls[c] = column;
            column[0] = samples.value(c, 0);
            column[last + 1] = samples.value(c, last) - before * THIRD * s[last];
            column[last + 2] = samples.value(c, last);
        }
        return Curve.wrap(KnotVector.open(3, samples), controls);
    }

    /** For slopes, at all samples but the last, that make the closed cubic C². */
    static Curve periodic(Samples samples, double[][] slopes) {
        int n = samples.size() - 1;
        double[][] controls = new double[slopes.length][];
        for (int c = 0; c < slopes.length; c++) {
            double[] s = slopes[c];
            double last = KeySamples.step(samples, n - 1);
            double[] column = innerControls(samples, c, s, last, n + 3);
            column[0] = control(
                    samples.value(c, n - 1),
                    KeySamples.step(samples, Math.max(0, n - 2)),
                    last,
                    KeySamples.closedChord(samples, c, n - 1),
                    s[n - 1] * THIRD,
                    s[0] * THIRD);
            controls[c] = column;
            for (int i = n; i < column.length; i++) {
                column[i] = column[i - n];
            }
        }
        return Curve.wrap(KnotVector.periodic(3, samples), controls);
    }

    /** For any slopes: double knots, at which the second derivative may jump. */
    static Curve kinked(Samples samples, double[][] slopes, boolean periodic) {
        return of(samples, new double[][][] {slopes}, periodic);
    }

    /**
     * For any first, or first and second, derivatives, given as {@code [order − 1][column][sample]}: a cubic with double knots,
     * or a quintic with triple ones.
     */
    static Curve of(Samples samples, double[][][] rates, boolean periodic) {
        int copies = rates.length + 1;
        int degree = 2 * copies - 1;
        int last = samples.size() - 1;
        int count = copies * (periodic ? last : last + 1);
        double[][] controls = new double[rates[0].length][count];
        for (int c = 0; c < controls.length; c++) {
            for (int i = 0; i < count / copies; i++) {
                double before =
                        i > 0 ? KeySamples.step(samples, i - 1) : periodic ? KeySamples.step(samples, last - 1) : 0;
                double after = i < last ? KeySamples.step(samples, i) : 0;
                for (int k = 0; k < copies; k++) {
                    // The blossom at all copies of the sample's time, and at the offsets a and b towards its
                    // neighbours:
                    //   c = y + y′ a / 3 for a cubic,   c = y + y′ (a + b) / 5 + y″ a b / 20 for a quintic.
                    double a = k > 0 ? after : -before;
                    double b = copies == 2 ? 0 : k > 1 ? after : -before;
                    double bend = copies == 2 ? 0 : rates[1][c][i] * a * b / 20;
                    controls[c][(copies * i + k + (periodic ? copies - 1 : 0)) % count] =
                            samples.value(c, i) + ((a + b) * (rates[0][c][i] * (1.0 / degree)) + bend);
                }
            }
        }
        double[] breakpoints = new double[periodic ? count + 1 : copies * (last - 1) + 2];
        Arrays.setAll(breakpoints, k -> samples.time((periodic ? k : k + copies - 1) / copies));
        return Curve.wrap(
                periodic ? KnotVector.periodic(degree, breakpoints) : KnotVector.open(degree, breakpoints), controls);
    }
}
