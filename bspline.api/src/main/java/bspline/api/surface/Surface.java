package bspline.api.surface;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.OutsideDomainException;
import bspline.api.TimeAxis;
import bspline.api.support.Columns;
import bspline.api.support.DeBoor;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tensor-product spline over 2 to {@value #MAX_AXES} axes: the sum of control points times one basis function of each
 * axis. Immutable and thread-safe. Axes and columns count from 0. Its knots are in the data's own coordinates.
 *
 * <p>It evaluates itself, with no service present; for many points use {@link SurfaceEvaluator}. A periodic axis wraps.
 * On any other, a coordinate outside the domain throws {@link OutsideDomainException}.
 */
public final class Surface implements Serializable {
    /** The most axes. */
    public static final int MAX_AXES = 6;

    /** The most control points. */
    public static final int MAX_CONTROLS = 10_000_000;

    private static final long serialVersionUID = 1;

    private final transient List<KnotVector> knots;
    private final transient double[][] columns;
    private final transient List<String> axisNames;
    private final transient List<String> names;

    private Surface(List<KnotVector> knots, double[][] columns, List<String> axisNames, List<String> names) {
        this.knots = knots;
        this.columns = columns;
        this.axisNames = axisNames;
        this.names = names;
    }

    /**
     * Returns the surface with a copy of these control points.
     *
     * @param columns an array for each value column, in which the last axis's index runs fastest. Along a periodic axis
     *     the last {@code degree} values repeat the first.
     * @throws InvalidValueException if there are not 2 to {@value #MAX_AXES} axes, there are more than
     *     {@value #MAX_CONTROLS} control points, a length is wrong, a value is not finite or the repeats differ
     */
    public static Surface of(List<KnotVector> knots, double[]... columns) {
        return wrap(knots, Columns.copy(columns));
    }

    /** As {@link #of}, but takes the arrays over instead of copying them. The caller must never change them again. */
    public static Surface wrap(List<KnotVector> knots, double[]... columns) {
        List<String> axes = Axes.defaultNames(knots.size());
        int size =
                requireSize(knots.stream().mapToLong(KnotVector::controlCount).toArray());
        Surface surface = new Surface(
                List.copyOf(knots),
                Axes.checked(columns.clone(), size, "control points"),
                axes,
                Columns.defaultNames(columns.length));
        IntStream.range(0, knots.size()).filter(a -> knots.get(a).isPeriodic()).forEach(surface::requireRepeats);
        return surface;
    }

    /**
     * Returns the product of the numbers of control points along the axes.
     *
     * @throws InvalidValueException if it is above {@value #MAX_CONTROLS}
     */
    public static int requireSize(long... counts) {
        double size = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (size > MAX_CONTROLS) {
            throw new InvalidValueException(
                    Arrays.stream(counts).mapToObj(Long::toString).collect(Collectors.joining(" x "))
                            + " control points are more than " + MAX_CONTROLS + ", which is the limit; fit fewer",
                    size);
        }
        return (int) size;
    }

    private void requireRepeats(int axis) {
        int stride = stride(axis);
        int block = stride * knots.get(axis).controlCount();
        int period = stride * knots.get(axis).distinctControlCount();
        for (double[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                if (i % block >= period && column[i] != column[i - period]) {
                    throw new InvalidValueException(
                            "along periodic axis " + axis + " the last control points must repeat the first, but "
                                    + column[i] + " is not " + column[i - period],
                            i,
                            column[i]);
                }
            }
        }
    }

    /**
     * Returns this surface with a name for each axis and each value column. The defaults are x, y, z, … and v1, v2, …
     *
     * @throws InvalidValueException if either list has the wrong length
     */
    public Surface withNames(List<String> axes, List<String> values) {
        return new Surface(knots, columns, Axes.names(axes, knots.size()), Axes.names(values, columns.length));
    }

    /** Returns the knots of each axis, which also give its degree and domain. */
    public List<KnotVector> knots() {
        return knots;
    }

    /** Returns the name of each axis. */
    public List<String> axisNames() {
        return axisNames;
    }

    /** Returns the name of each value column. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of values at each point. */
    public int dimension() {
        return columns.length;
    }

    /** Returns a copy of the control points, laid out as {@link #of} takes them. */
    public double[][] controls() {
        return Columns.copy(columns);
    }

    /** Returns one entry of {@link #controls()}. */
    public double control(int column, int index) {
        return columns[column][index];
    }

    /** Returns how far apart, in {@link #controls()}, neighbours along an axis are. */
    public int stride(int axis) {
        int stride = 1;
        for (int a = axis + 1; a < knots.size(); a++) {
            stride *= knots.get(a).controlCount();
        }
        return stride;
    }

    /**
     * Returns each column's value at a point. Time grows as the product of degree + 1 over the axes.
     *
     * @throws InvalidValueException unless there is one coordinate for each axis
     */
    public double[] valueAt(double... point) {
        return derivativeAt(point, new int[knots.size()]);
    }

    /**
     * Returns each column's partial derivative at a point, from above at a knot and from below at the upper end. It is
     * zero if an order is above its axis's degree.
     *
     * @param orders how often to differentiate along each axis
     * @throws InvalidValueException unless there is a coordinate and a non-negative order for each axis, or if the
     *     result overflows
     */
    public double[] derivativeAt(double[] point, int... orders) {
        Axes.requireOneEach(point.length, "coordinate", axisNames);
        Axes.requireOneEach(orders.length, "order", axisNames);
        Blend blend = new Blend(point, orders, -1);
        double[] values = new double[columns.length];
        for (int c = 0; c < values.length; c++) {
            values[c] = blend.from(columns[c], 0, 0);
            if (!Double.isFinite(values[c])) {
                throw new InvalidValueException(
                        "the derivative overflows at " + Arrays.toString(point) + "; rescale the axes or values",
                        values[c]);
            }
        }
        return values;
    }

    /**
     * Returns the first derivatives at a point, as {@code [column][axis]}. It costs as much as {@link #valueAt} for
     * each axis, and refuses the same points.
     */
    public double[][] gradientAt(double... point) {
        double[][] gradient = new double[columns.length][knots.size()];
        for (int a = 0; a < knots.size(); a++) {
            int[] orders = new int[knots.size()];
            orders[a] = 1;
            double[] slopes = derivativeAt(point, orders);
            for (int c = 0; c < slopes.length; c++) {
                gradient[c][a] = slopes[c];
            }
        }
        return gradient;
    }

    /**
     * Returns the exact curve along one axis, whose times are that axis's coordinates.
     *
     * @param others the coordinates on the other axes, in their order
     * @throws InvalidValueException unless there is one coordinate for each other axis
     * @throws IndexOutOfBoundsException if there is no such axis
     */
    public Curve slice(int axis, double... others) {
        List<String> rest = new ArrayList<>(axisNames);
        rest.remove(axis);
        Axes.requireOneEach(others.length, "coordinate", rest);
        double[] point = new double[knots.size()];
        Arrays.setAll(point, a -> a == axis ? knots.get(a).start() : others[a < axis ? a : a - 1]);
        Blend blend = new Blend(point, new int[point.length], axis);
        int stride = stride(axis);
        double[][] controls = new double[columns.length][knots.get(axis).controlCount()];
        for (int c = 0; c < controls.length; c++) {
            for (int j = 0; j < controls[c].length; j++) {
                controls[c][j] = blend.from(columns[c], 0, j * stride);
            }
        }
        return Curve.wrap(knots.get(axis), controls)
                .withNames(names)
                .withAxis(TimeAxis.PLAIN.withName(axisNames.get(axis)));
    }

    /** De Boor's algorithm at one point, along one axis after another. */
    private final class Blend {
        private final double[] at = new double[knots.size()];
        private final int[] first = new int[knots.size()];
        private final double[][] nearKnots = new double[knots.size()][];
        private final int[] orders;
        private final int passedOver;

        Blend(double[] point, int[] orders, int passedOver) {
            this.orders = orders;
            this.passedOver = passedOver;
            for (int a = 0; a < at.length; a++) {
                KnotVector own = knots.get(a);
                if (orders[a] < 0) {
                    throw new InvalidValueException(
                            "the order of a derivative must be 0 or more, got " + orders[a], orders[a]);
                }
                at[a] = own.wrap(point[a]);
                if (!(at[a] >= own.start() && at[a] <= own.end())) {
                    throw new OutsideDomainException(-1, axisNames.get(a), point[a], own);
                }
                first[a] = own.spanOf(at[a]) - own.degree();
                nearKnots[a] = new double[2 * own.degree() + 1];
                for (int k = 0; k < nearKnots[a].length; k++) {
                    nearKnots[a][k] = own.knot(first[a] + k);
                }
            }
        }

        double from(double[] controls, int axis, int offset) {
            if (axis == at.length) {
                return controls[offset];
            }
            if (axis == passedOver) {
                return from(controls, axis + 1, offset);
            }
            KnotVector own = knots.get(axis);
            double[] local = new double[own.degree() + 1];
            int stride = stride(axis);
            for (int j = 0; j < local.length; j++) {
                local[j] = from(controls, axis + 1, offset + (first[axis] + j) * stride);
            }
            return orders[axis] > own.degree() ? 0 : DeBoor.blend(nearKnots[axis], local, 0, at[axis], orders[axis]);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface that
                && knots.equals(that.knots)
                && Arrays.deepEquals(columns, that.columns)
                && axisNames.equals(that.axisNames)
                && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return Objects.hash(knots, Arrays.deepHashCode(columns));
    }

    /** Returns a one-line summary. */
    @Override
    public String toString() {
        return "surface over " + String.join(", ", axisNames) + " of degree "
                + knots.stream().map(each -> String.valueOf(each.degree())).collect(Collectors.joining(" x ")) + ", "
                + knots.stream()
                        .map(each -> String.valueOf(each.distinctControlCount()))
                        .collect(Collectors.joining(" x "))
                + " control points";
    }

    private Object writeReplace() {
        return new SerialSurface(
                knots.toArray(KnotVector[]::new),
                columns,
                axisNames.toArray(String[]::new),
                names.toArray(String[]::new));
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a surface is read only through its serial form");
    }
}
