package bspline.natural;

import bspline.api.BandMatrix;
import bspline.api.Samples;
import bspline.api.interpolation.EndCondition;
import bspline.api.solver.Structure;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slopes s of a C² cubic at its samples.
 *
 * <p>With steps h and chord slopes q, equal second derivatives on both sides of sample i give
 * {@code h[i] s[i-1] + 2 (h[i-1] + h[i]) s[i] + h[i-1] s[i+1] = 3 (h[i] q[i-1] + h[i-1] q[i])}. Slopes, unlike second
 * derivatives, involve no power of h, so no unit of time overflows them.
 */
final class SlopeSystem implements BandMatrix.RowSource {
    /** Up to this many rows are stored, which spares a loop. More are computed as they are read, which spares memory. */
    private static final int STORED = 4096;

    private final Samples samples;
    private final int rows;
    private final double[][] sides;

    /** All rows, or else the first two and the last two, which need not follow the formula. */
    private final double[] kept;

    private SlopeSystem(Samples samples, int rows) {
        this.samples = samples;
        this.rows = rows;
        this.kept = new double[3 * (rows <= STORED ? rows : 4)];
        this.sides = new double[samples.dimension()][];
        for (int c = 0; c < sides.length; c++) {
            sides[c] = innerSides(samples, c, rows, c == 0 && rows <= STORED ? kept : null);
        }
        if (rows > STORED) {
            setRow(kept, placeOf(1), KeySamples.step(samples, 0), KeySamples.step(samples, 1));
            setRow(kept, placeOf(rows - 2), KeySamples.step(samples, rows - 3), KeySamples.step(samples, rows - 2));
        }
    }

    /** Returns a right-hand side but for its ends, and writes the same rows of the matrix if there is room for them. */
    private static double[] innerSides(Samples samples, int column, int rows, double @Nullable [] entries) {
        double[] side = new double[rows];
        double time = samples.time(1);
        double value = samples.value(column, 1);
        double stepBefore = KeySamples.step(samples, 0);
        double before = KeySamples.chord(samples, column, 0);
        for (int i = 2, size = samples.size(); i < size; i++) {
            double nextTime = samples.time(i);
            double nextValue = samples.value(column, i);
            double stepAfter = nextTime - time;
            double after = (nextValue - value) / stepAfter;
            side[i - 1] = side(stepBefore, stepAfter, before, after);
            if (entries != null) {
                setRow(entries, 3 * (i - 1), stepBefore, stepAfter);
            }
            time = nextTime;
            value = nextValue;
            stepBefore = stepAfter;
            before = after;
        }
        return side;
    }

    /** Returns where one of the first two or last two rows starts. */
    private int placeOf(int row) {
        return row < 2 ? 3 * row : kept.length - 3 * (rows - row);
    }

    @Override
    public void write(int from, int to, double[] entries) {
        int first = Math.min(Math.max(from, 2), to);
        int end = Math.max(first, Math.min(to, rows - 2));
        copyOuter(from, first, entries, 0);
        if (first < end) {
            writeInner(samples, first, end, entries, 3 * (first - from));
        }
        copyOuter(end, to, entries, 3 * (end - from));
    }

    private void copyOuter(int from, int to, double[] entries, int at) {
        if (from < to) {
            System.arraycopy(kept, placeOf(from), entries, at, 3 * (to - from));
        }
    }

    private static void writeInner(Samples samples, int from, int to, double[] entries, int at) {
        double time = samples.time(from);
        double before = time - samples.time(from - 1);
        for (int place = at, end = at + 3 * (to - from), i = from; place < end; place += 3) {
            double next = samples.time(++i);
            double after = next - time;
            setRow(entries, place, before, after);
            time = next;
            before = after;
        }
    }

    private BandMatrix matrix() {
        return rows <= STORED ? BandMatrix.square(1, 1, kept) : BandMatrix.square(1, 1, rows, this);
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
    static double[][] periodic(Samples samples, SolverCall solving) {
        int n = samples.size() - 1;
        SlopeSystem system = new SlopeSystem(samples, n);
        // The two rows that see the last value.
        for (int i : new int[] {0, n - 1}) {
            int previous = (i + n - 1) % n;
            double before = KeySamples.step(samples, previous);
            double after = KeySamples.step(samples, i);
            setRow(system.kept, system.placeOf(i), before, after);
            for (int c = 0; c < samples.dimension(); c++) {
                system.sides[c][i] = side(
                        before,
                        after,
                        KeySamples.closedChord(samples, c, previous),
                        KeySamples.closedChord(samples, c, i));
            }
        }
        return solving.solve(Structure.CYCLIC_TRIDIAGONAL, system.matrix().cyclic(n), system.sides);
    }

    /** Returns a slope for each sample. */
    static double[][] open(Samples samples, EndCondition start, EndCondition end, SolverCall solving) {
        int n = samples.size();
        SlopeSystem system = new SlopeSystem(samples, n);
        boolean bothFree = start.isNotAKnot() && end.isNotAKnot();
        // A knot can be left out only once; after that the polynomial's degree drops instead.
        boolean hasKnot = n > (bothFree ? 3 : 2);
        system.impose(start, 0, 1, hasKnot, bothFree && n == 2);
        system.impose(end, n - 1, -1, hasKnot, bothFree && n == 2);
        double[][] slopes = solving.solve(Structure.TRIDIAGONAL, system.matrix(), system.sides);
        if (start.isNotAKnot() && hasKnot) {
            system.recover(slopes, 0, 1);
        }
        if (end.isNotAKnot() && hasKnot) {
            system.recover(slopes, n - 1, -1);
        }
        return slopes;
    }

    // In what follows, row is that of an end, and inward is +1 at the start and -1 at the end.

    /** Returns the length of step k from an end. */
    private double step(int row, int k) {
        return KeySamples.step(samples, row == 0 ? k : row - 1 - k);
    }

    private double chord(int row, int column, int k) {
        return KeySamples.chord(samples, column, row == 0 ? k : row - 1 - k);
    }

    /** Sets {@code own s0 + neighbour s1 = chords q0}, times the step so that it weighs as much as the other rows. */
    private void setEnd(int row, int inward, double own, double neighbour, double chords) {
        double step = step(row, 0);
        kept[placeOf(row) + 1] = own * step;
        kept[placeOf(row) + 1 + inward] = neighbour * step;
        for (int c = 0; c < sides.length && chords != 0; c++) {
            sides[c][row] = chords * chord(row, c, 0) * step;
        }
    }

    private void impose(EndCondition condition, int row, int inward, boolean hasKnot, boolean straight) {
        if (straight || condition.equals(EndCondition.natural())) {
            setEnd(row, inward, 2, 1, 3);
        } else if (!condition.isNotAKnot()) {
            prescribe(condition.derivatives(), row, inward);
        } else if (hasKnot) {
            leaveOutKnot(row, inward);
        } else {
            // The one piece is a parabola.
            setEnd(row, inward, 1, 1, 2);
        }
    }

    private void prescribe(Map<Integer, double[]> derivatives, int row, int inward) {
        double[] slope = derivatives.get(1);
        double[] second = derivatives.getOrDefault(2, new double[sides.length]);
        double step = step(row, 0);
        setEnd(row, inward, slope != null ? 1 : 2, slope != null ? 0 : 1, 0);
        for (int c = 0; c < sides.length; c++) {
            sides[c][row] = (slope != null ? slope[c] : 3 * chord(row, c, 0) - inward * second[c] * step / 2) * step;
        }
    }

    /**
     * Equal third derivatives at the next sample say {@code h1 s0 + (h0 + h1) s1 = joined}. That row is not dominant, but
     * taking it from the next row leaves one that is, and that is free of s0.
     */
    private void leaveOutKnot(int row, int inward) {
        int next = row + inward;
        double h0 = step(row, 0);
        double h1 = step(row, 1);
        double whole = h0 + h1;
        setEnd(row, inward, 1, 0, 0);
        kept[placeOf(next) + 1 - inward] = 0;
        kept[placeOf(next) + 1] = whole;
        kept[placeOf(next) + 1 + inward] = h0;
        for (int c = 0; c < sides.length; c++) {
            sides[c][next] = h1 / whole * h1 * chord(row, c, 0) + h0 / whole * (2 * whole + h1) * chord(row, c, 1);
        }
    }

    private void recover(double[][] slopes, int row, int inward) {
        double h0 = step(row, 0);
        double h1 = step(row, 1);
        double whole = h0 + h1;
        for (int c = 0; c < slopes.length; c++) {
            double joined = (h0 + 2 * whole) / whole * h1 * chord(row, c, 0) + h0 / whole * h0 * chord(row, c, 1);
            slopes[c][row] = (joined - whole * slopes[c][row + inward]) / h1;
        }
    }
}
