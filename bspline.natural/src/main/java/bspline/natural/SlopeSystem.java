package bspline.natural;

import bspline.api.BandMatrix;
import bspline.api.Samples;
import bspline.api.interpolation.EndCondition;
import bspline.api.solver.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The slopes s of a C² cubic at its samples.
 *
 * <p>With steps h and chord slopes q, equal second derivatives on both sides of sample i give
 * {@code h[i] s[i-1] + 2 (h[i-1] + h[i]) s[i] + h[i-1] s[i+1] = 3 (h[i] q[i-1] + h[i-1] q[i])}. Slopes, unlike second
 * derivatives, involve no power of h, so no unit of time overflows them.
 */
final class SlopeSystem {
    private final Samples samples;
    private final double[] times;
    private final double[] entries;
    private final double[][] sides;

    private SlopeSystem(Samples samples, double[] times, int rows) {
        this.samples = samples;
        this.times = times;
        this.entries = new double[Math.multiplyExact(3, rows)];
        this.sides = new double[samples.dimension()][rows];
        for (int i = 1; i < times.length - 1; i++) {
            setRow(i, times[i] - times[i - 1], times[i + 1] - times[i]);
        }
        for (int c = 0; c < sides.length; c++) {
            double[] side = sides[c];
            double before = Keys.chord(samples, times, c, 0);
            for (int i = 1; i < times.length - 1; i++) {
                double after = Keys.chord(samples, times, c, i);
                side[i] = side(times[i] - times[i - 1], times[i + 1] - times[i], before, after);
                before = after;
            }
        }
    }

    private void setRow(int i, double before, double after) {
        entries[3 * i] = after;
        entries[3 * i + 1] = 2 * (before + after);
        entries[3 * i + 2] = before;
    }

    private static double side(double stepBefore, double stepAfter, double chordBefore, double chordAfter) {
        return 3 * (stepAfter * chordBefore + stepBefore * chordAfter);
    }

    /** Returns a slope for each sample but the last. */
    static double[][] periodic(Samples samples, double[] times, Solving solving) {
        int n = times.length - 1;
        SlopeSystem system = new SlopeSystem(samples, times, n);
        // The two rows that see the last value.
        for (int i : new int[] {0, n - 1}) {
            int previous = (i + n - 1) % n;
            double before = times[previous + 1] - times[previous];
            double after = times[i + 1] - times[i];
            system.setRow(i, before, after);
            for (int c = 0; c < samples.dimension(); c++) {
                system.sides[c][i] = side(
                        before,
                        after,
                        Keys.closedChord(samples, times, c, previous),
                        Keys.closedChord(samples, times, c, i));
            }
        }
        return solving.solve(
                Structure.CYCLIC_TRIDIAGONAL,
                BandMatrix.square(1, 1, system.entries).cyclic(n),
                system.sides);
    }

    /** Returns a slope for each sample. */
    static double[][] open(Samples samples, double[] times, EndCondition start, EndCondition end, Solving solving) {
        int n = times.length;
        SlopeSystem system = new SlopeSystem(samples, times, n);
        boolean bothFree = start.isNotAKnot() && end.isNotAKnot();
        // A knot can be left out only once; after that the polynomial's degree drops instead.
        boolean hasKnot = n > (bothFree ? 3 : 2);
        List<End> ends = List.of(system.new End(0, 1), system.new End(n - 1, -1));
        List<End> eliminated = new ArrayList<>();
        for (End each : ends) {
            EndCondition condition = each.row == 0 ? start : end;
            if (!condition.isNotAKnot() || (bothFree && n == 2)) {
                each.prescribe(condition.derivatives());
            } else if (hasKnot) {
                each.leaveOutKnot();
                eliminated.add(each);
            } else {
                each.makeQuadratic();
            }
        }
        double[][] slopes = solving.solve(Structure.TRIDIAGONAL, BandMatrix.square(1, 1, system.entries), system.sides);
        eliminated.forEach(each -> each.recover(slopes));
        return slopes;
    }

    /** One end's row; {@code inward} is +1 at the start and -1 at the end. */
    private final class End {
        private final int row;
        private final int inward;

        End(int row, int inward) {
            this.row = row;
            this.inward = inward;
        }

        private double step(int k) {
            return Math.abs(times[row + (k + 1) * inward] - times[row + k * inward]);
        }

        private double chord(int column, int k) {
            return Keys.chord(samples, times, column, inward > 0 ? k : row - 1 - k);
        }

        /** Sets the row, times the step so that it weighs as much as its neighbours. */
        private void set(double own, double neighbour, IntToDoubleFunction side) {
            entries[3 * row + 1] = own * step(0);
            entries[3 * row + 1 + inward] = neighbour * step(0);
            for (int c = 0; c < sides.length; c++) {
                sides[c][row] = side.applyAsDouble(c) * step(0);
            }
        }

        void prescribe(Map<Integer, double[]> derivatives) {
            double[] slope = derivatives.get(1);
            double[] second = derivatives.getOrDefault(2, new double[sides.length]);
            if (slope != null) {
                set(1, 0, c -> slope[c]);
            } else {
                set(2, 1, c -> 3 * chord(c, 0) - inward * second[c] * step(0) / 2);
            }
        }

        void makeQuadratic() {
            set(1, 1, c -> 2 * chord(c, 0));
        }

        /**
         * Equal third derivatives at the next sample say {@code h1 s0 + (h0 + h1) s1 = joined}. That row is not dominant,
         * but taking it from the next row leaves one that is, and that is free of s0.
         */
        void leaveOutKnot() {
            int next = row + inward;
            double whole = step(0) + step(1);
            set(1, 0, c -> 0);
            entries[3 * next + 1 - inward] = 0;
            entries[3 * next + 1] = whole;
            for (int c = 0; c < sides.length; c++) {
                sides[c][next] =
                        step(1) / whole * step(1) * chord(c, 0) + step(0) / whole * (2 * whole + step(1)) * chord(c, 1);
            }
        }

        void recover(double[][] slopes) {
            double whole = step(0) + step(1);
            for (int c = 0; c < slopes.length; c++) {
                double joined =
                        (step(0) + 2 * whole) / whole * step(1) * chord(c, 0) + step(0) / whole * step(0) * chord(c, 1);
                slopes[c][row] = (joined - whole * slopes[c][row + inward]) / step(1);
            }
        }
    }
}
