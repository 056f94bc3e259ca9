package bspline.natural;

import bspline.api.Diagnostic;
import bspline.api.internal.Places;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills the empty corners of a grid, such as the states that an engine cannot reach. A point lies in one if no sample lies
 * between it and a corner of the box. It gets the value to which the grid's lines lead, so the cells that are whole hardly
 * depend on it, and a polynomial of up to the third degree along each axis stays exact.
 */
final class EmptyCorners {
    private static final int HIGHEST_DEGREE = 3;

    /** A grid has at most so many points for each sample. Beyond that the samples are scattered. */
    private static final int SPARSEST = 4;

    private final SurfaceSamples samples;
    private final double[][] levels;
    private final int[] strides;
    private final int size;

    /** The sample at each point of the grid, or −1. */
    private final int[] sampleAt;

    /** The samples with their corners filled, and a warning if any was empty. */
    record Filled(SurfaceSamples samples, List<Diagnostic> warnings) {}

    private EmptyCorners(SurfaceSamples samples, double[][] levels) {
        this.samples = samples;
        this.levels = levels;
        strides = new int[levels.length];
        int stride = 1;
        for (int a = levels.length - 1; a >= 0; stride *= levels[a--].length) {
            strides[a] = stride;
        }
        size = stride;
        sampleAt = new int[size];
        Arrays.fill(sampleAt, -1);
        double[][] points = samples.points();
        for (int i = 0; i < samples.size(); i++) {
            int node = 0;
            for (int a = 0; a < levels.length; a++) {
                node += strides[a] * nearest(levels[a], points[a][i]);
            }
            sampleAt[node] = i;
        }
    }

    /** Other holes stay, as do all if no cell is whole. */
    static Filled fill(SurfaceSamples samples) {
        Filled unchanged = new Filled(samples, List.of());
        if (samples.fillsGrid()) {
            return unchanged;
        }
        double[][] levels = IntStream.range(0, samples.axisNames().size())
                .mapToObj(samples::levels)
                .toArray(double[][]::new);
        double points = Arrays.stream(levels).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
        if (points > Math.min(Surface.MAX_CONTROLS, (double) SPARSEST * samples.size())) {
            return unchanged;
        }
        EmptyCorners grid = new EmptyCorners(samples, levels);
        int[] empty = grid.inCorners();
        return empty.length > 0 && IntStream.range(0, grid.size).anyMatch(grid::startsAWholeCell)
                ? grid.filled(empty)
                : unchanged;
    }

    private static int nearest(double[] axis, double x) {
        int above = Math.min(axis.length - 1, Math.abs(Arrays.binarySearch(axis, x) + 1));
        return above > 0 && x - axis[above - 1] < axis[above] - x ? above - 1 : above;
    }

    private int indexOf(int node, int axis) {
        return node / strides[axis] % levels[axis].length;
    }

    private boolean startsAWholeCell(int node) {
        for (int corner = 0; corner < 1 << levels.length; corner++) {
            int at = node;
            for (int a = 0; a < levels.length; a++) {
                if (indexOf(node, a) + 1 == levels[a].length) {
                    return false;
                }
                at += (corner >> a & 1) * strides[a];
            }
            if (sampleAt[at] < 0) {
                return false;
            }
        }
        return true;
    }

    /** From each corner, a point is reached if it is empty and so are its neighbours towards that corner. */
    private int[] inCorners() {
        BitSet all = new BitSet();
        for (int corner = 0; corner < 1 << levels.length; corner++) {
            BitSet reached = new BitSet();
            for (int step = 0; step < size; step++) {
                int node = 0;
                boolean open = true;
                for (int a = 0; a < levels.length; a++) {
                    int index = indexOf(step, a);
                    node += strides[a] * ((corner >> a & 1) == 0 ? index : levels[a].length - 1 - index);
                    open &= index == 0 || reached.get(step - strides[a]);
                }
                if (open && sampleAt[node] < 0) {
                    reached.set(step);
                    all.set(node);
                }
            }
        }
        return all.stream().toArray();
    }

    private Filled filled(int[] empty) {
        int count = samples.size();
        double[][] points = Arrays.stream(samples.points())
                .map(axis -> Arrays.copyOf(axis, count + empty.length))
                .toArray(double[][]::new);
        double[][] columns = new double[samples.dimension()][count + empty.length];
        for (int c = 0; c < columns.length; c++) {
            samples.values(c).get(columns[c], 0, count);
        }
        // Beyond two axes, a point may lie on no line that has a sample,
        // and then follows those that were filled before.
        for (int next = count, before = -1; next > before; ) {
            before = next;
            int[][] nearest = nearestOnLines();
            int[] nodes = Arrays.stream(empty)
                    .filter(node -> sampleAt[node] < 0 && Arrays.stream(nearest).anyMatch(line -> line[node] >= 0))
                    .toArray();
            for (int node : nodes) {
                for (int a = 0; a < levels.length; a++) {
                    points[a][next] = levels[a][indexOf(node, a)];
                }
                for (double[] column : columns) {
                    column[next] = continued(node, nearest, column);
                }
                next++;
            }
            for (int k = 0; k < nodes.length; k++) {
                sampleAt[nodes[k]] = before + k;
            }
        }
        Diagnostic warning = Diagnostic.of(
                "empty-corners",
                "{count} of the grid's {points} points lie in empty corners, as {place} does; the surface only continues its"
                        + " lines there, so use it where the cells are whole",
                empty.length,
                size,
                Places.of(
                        samples.axisNames(),
                        Arrays.stream(points).mapToDouble(axis -> axis[count]).toArray()));
        return new Filled(
                SurfaceSamples.of(points, columns).withNames(samples.axisNames(), samples.names()), List.of(warning));
    }

    /** Returns, for each axis and direction and for each point, the nearest point that has a value, or −1. */
    private int[][] nearestOnLines() {
        int[][] nearest = new int[2 * levels.length][size];
        for (int a = 0; a < levels.length; a++) {
            for (int node = 0; node < size; node++) {
                int back = size - 1 - node;
                boolean atAnEnd = indexOf(node, a) == 0;
                nearest[2 * a][node] = sampleAt[node] >= 0 ? node : atAnEnd ? -1 : nearest[2 * a][node - strides[a]];
                nearest[2 * a + 1][back] =
                        sampleAt[back] >= 0 ? back : atAnEnd ? -1 : nearest[2 * a + 1][back + strides[a]];
            }
        }
        return nearest;
    }

    /** Each line's Newton series is cut where the terms after it are least, and the lines count by those terms. */
    private double continued(int node, int[][] nearest, double[] column) {
        List<double[]> guesses = new ArrayList<>();
        for (int line = 0; line < nearest.length; line++) {
            double[] terms = terms(node, line / 2, nearest[line][node], line % 2 == 0 ? -1 : 1, column);
            double sum = 0;
            double[] best = {};
            for (int degree = 0; degree < Math.min(terms.length, HIGHEST_DEGREE + 1); degree++) {
                sum += terms[degree];
                double error = degree + 1 < terms.length
                        ? Math.abs(terms[degree + 1]) + (degree + 2 < terms.length ? Math.abs(terms[degree + 2]) : 0)
                        : degree == 0 ? Double.MAX_VALUE : Math.abs(terms[degree]) / 2;
                best = degree == 0 || error < best[1] ? new double[] {sum, error + Double.MIN_NORMAL} : best;
            }
            if (best.length > 0) {
                guesses.add(best);
            }
        }
        double least = guesses.stream().mapToDouble(guess -> guess[1]).min().orElseThrow();
        double total = 0;
        double mean = 0;
        for (double[] guess : guesses) {
            double weight = Math.pow(least / guess[1], 2);
            total += weight;
            mean += weight > 0 ? weight / total * (guess[0] - mean) : 0;
        }
        return mean;
    }

    /** Returns the terms of Newton's polynomial at a point, through the values from a start onwards along an axis. */
    private double[] terms(int node, int axis, int start, int direction, double[] column) {
        double[] x = new double[HIGHEST_DEGREE + 3];
        double[] terms = new double[x.length];
        int count = 0;
        for (int index = start < 0 ? -1 : indexOf(start, axis);
                count < x.length && index >= 0 && index < levels[axis].length;
                index += direction) {
            int sample = sampleAt[start + direction * count * strides[axis]];
            if (sample < 0) {
                break;
            }
            x[count] = levels[axis][index] - levels[axis][indexOf(node, axis)];
            terms[count++] = column[sample];
        }
        // Divided differences, each already times its product of distances.
        for (int order = 1; order < count; order++) {
            for (int k = count - 1; k >= order; k--) {
                terms[k] = (terms[k] - terms[k - 1]) * (x[order - 1] / (x[k - order] - x[k]));
            }
        }
        return Arrays.copyOf(terms, count);
    }
}
