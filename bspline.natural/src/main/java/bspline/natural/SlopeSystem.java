package bspline.natural;

import bspline.api.BandMatrix;
import bspline.api.Samples;
import bspline.api.interpolation.EndCondition;
import bspline.api.solver.Structure;
import java.util.ArrayList;
import java.util.HashMap;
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
    private final int rows;
    private final double[][] sides;

    /** The few rows at the ends that do not follow the formula. The others are computed as the solver reads them. */
    private final Map<Integer, double[]> special = new HashMap<>();

    private SlopeSystem(Samples samples, int rows) {
        this.samples = samples;
        this.rows = rows;
        this.sides = new double[samples.dimension()][rows];
        for (int c = 0; c < sides.length; c++) {
            double[] side = sides[c];
            double stepBefore = Keys.step(samples, 0);
            double before = Keys.chord(samples, c, 0);
            for (int i = 1; i < samples.size() - 1; i++) {
                double stepAfter = Keys.step(samples, i);
                double after = Keys.chord(samples, c, i);
                side[i] = side(stepBefore, stepAfter, before, after);
                stepBefore = stepAfter;
                before = after;
            }
        }
    }

    private BandMatrix matrix() {
        return BandMatrix.square(1, 1, rows, (from, to, entries) -> {
            for (int i = Math.max(from, 1), end = Math.min(to, samples.size() - 1); i < end; i++) {
                setRow(entries, 3 * (i - from), Keys.step(samples, i - 1), Keys.step(samples, i));
            }
            special.forEach((i, row) -> {
                if (i >= from && i < to) {
                    System.arraycopy(row, 0, entries, 3 * (i - from), 3);
                }
            });
        });
    }

    private double[] specialRow(int i) {
        return special.computeIfAbsent(i, unused -> new double[3]);
    }

    private static void setRow(double[] entries, int at, double before, double after) {
        entries[at] = after;
        entries[at + 1] = 2 * (before + after);
        entries[at + 2] = before;
    }

    private static double side(double stepBefore, double stepAfter, double chordBefore, double chordAfter) {
        return 3 * (stepAfter * chordBefore + stepBefore * chordAfter);
    }

    /** Returns a slope for each sample but the last. */
    static double[][] periodic(Samples samples, Solving solving) {
        int n = samples.size() - 1;
        SlopeSystem system = new SlopeSystem(samples, n);
        // The two rows that see the last value.
        for (int i : new int[] {0, n - 1}) {
            int previous = (i + n - 1) % n;
            double before = Keys.step(samples, previous);
            double after = Keys.step(samples, i);
            setRow(system.specialRow(i), 0, before, after);
            for (int c = 0; c < samples.dimension(); c++) {
                system.sides[c][i] =
                        side(before, after, Keys.closedChord(samples, c, previous), Keys.closedChord(samples, c, i));
            }
        }
        return solving.solve(Structure.CYCLIC_TRIDIAGONAL, system.matrix().cyclic(n), system.sides);
    }

    /** Returns a slope for each sample. */
    static double[][] open(Samples samples, EndCondition start, EndCondition end, Solving solving) {
        int n = samples.size();
        SlopeSystem system = new SlopeSystem(samples, n);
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
        double[][] slopes = solving.solve(Structure.TRIDIAGONAL, system.matrix(), system.sides);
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
            return Keys.step(samples, inward > 0 ? k : row - 1 - k);
        }

        private double chord(int column, int k) {
            return Keys.chord(samples, column, inward > 0 ? k : row - 1 - k);
        }

        /** Sets the row, times the step so that it weighs as much as its neighbours. */
        private void set(double own, double neighbour, IntToDoubleFunction side) {
            specialRow(row)[1] = own * step(0);
            specialRow(row)[1 + inward] = neighbour * step(0);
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
            specialRow(next)[1] = whole;
            specialRow(next)[1 + inward] = step(0);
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
