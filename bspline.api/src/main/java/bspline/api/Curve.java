package bspline.api;

import bspline.api.support.Columns;
import bspline.api.support.DeBoor;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A B-spline curve of any dimension: the sum of control points times basis functions. Immutable and thread-safe.
 * Columns and control points count from 0.
 *
 * <p>It evaluates itself by de Boor's algorithm, with no service present. For many times, prepare it with
 * {@link bspline.api.basis.CurveEvaluator}.
 */
public final class Curve implements Nurbs {
    private static final long serialVersionUID = 1;

    private final transient KnotVector knots;
    private final transient double[][] controls;
    private final transient List<String> names;
    private final transient TimeAxis axis;
    private final transient Map<Integer, AngleRange> angles;

    private Curve(
            KnotVector knots, double[][] controls, List<String> names, TimeAxis axis, Map<Integer, AngleRange> angles) {
        this.angles = angles;
        this.knots = knots;
        this.controls = controls;
        this.names = names;
        this.axis = axis;
    }

    /**
     * Returns the curve with a copy of these control points.
     *
     * @param columns one array for each dimension, each of length {@code knots.controlCount()}. On periodic knots the
     *     last {@code degree} values repeat the first; they may be left out.
     * @throws InvalidValueException if a length is wrong, a value is not finite or the repeats differ
     */
    public static Curve of(KnotVector knots, double[]... columns) {
        return wrap(knots, Columns.copy(columns));
    }

    /** As {@link #of}, but takes the arrays over instead of copying them. The caller must never change them again. */
    public static Curve wrap(KnotVector knots, double[]... columns) {
        int count = knots.controlCount();
        int distinct = knots.distinctControlCount();
        boolean abridged = columns.length > 0 && columns[0].length == distinct && distinct < count;
        ColumnRules.requireLength(columns, abridged ? distinct : count, "control points");
        double[][] controls = new double[columns.length][];
        for (int c = 0; c < controls.length; c++) {
            double[] column = abridged ? Arrays.copyOf(columns[c], count) : columns[c];
            int bad = Columns.firstNotFinite(column);
            if (bad >= 0) {
                throw new InvalidValueException(
                        "control points must be finite, but number " + bad + " has " + column[bad]
                                + "; if it was computed, rescale the times or values",
                        bad,
                        column[bad]);
            }
            for (int i = distinct; i < count; i++) {
                if (abridged) {
                    column[i] = column[i - distinct];
                } else if (column[i] != column[i - distinct]) {
                    throw new InvalidValueException(
                            "a periodic curve repeats its first " + knots.degree()
                                    + " control points at the end, but number " + i + " has " + column[i]
                                    + " and number "
                                    + (i - distinct) + " has " + column[i - distinct],
                            i,
                            column[i]);
                }
            }
            controls[c] = column;
        }
        return new Curve(knots, controls, Columns.defaultNames(controls.length), TimeAxis.PLAIN, Map.of());
    }

    @Override
    public Curve withNames(List<String> names) {
        return names.equals(this.names)
                ? this
                : new Curve(knots, controls, ColumnRules.names(names, dimension()), axis, angles);
    }

    @Override
    public Curve withAxis(TimeAxis axis) {
        return axis.equals(this.axis) && axis.name().equals(this.axis.name())
                ? this
                : new Curve(knots, controls, names, axis, angles);
    }

    /**
     * Returns this curve with these columns, by their indices, and no others, marked as angles. No number changes.
     *
     * @throws InvalidValueException if an index is not that of a column
     */
    public Curve withAngles(Map<Integer, AngleRange> angles) {
        return new Curve(knots, controls, names, axis, ColumnRules.angles(angles, dimension()));
    }

    /**
     * Returns the range of each column that is an angle, by the column's index. The curve itself is unwrapped: it goes on
     * from 359 to 361. A periodic one that makes whole turns jumps back by them where its period starts.
     */
    public Map<Integer, AngleRange> angles() {
        return angles;
    }

    /**
     * As {@link #valueAt}, with each of the {@link #angles()} moved into its range.
     *
     * @throws OutsideDomainException as {@link #valueAt} does
     */
    public double[] wrappedAt(double t) {
        double[] point = valueAt(t);
        angles.forEach((column, range) -> point[column] = range.wrap(point[column]));
        return point;
    }

    @Override
    public KnotVector knots() {
        return knots;
    }

    @Override
    public int dimension() {
        return controls.length;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public TimeAxis axis() {
        return axis;
    }

    /**
     * Returns one column as a curve, with its name, the axis, and its range if it is an angle. No number is copied.
     *
     * @param column from 0
     * @throws InvalidValueException if there is no such column
     */
    public Curve column(int column) {
        if (column < 0 || column >= dimension()) {
            throw new InvalidValueException("a column must be 0 to " + (dimension() - 1) + ", got " + column, column);
        }
        AngleRange range = angles.get(column);
        return new Curve(
                knots,
                new double[][] {controls[column]},
                List.of(names.get(column)),
                axis,
                range == null ? Map.of() : Map.of(0, range));
    }

    /**
     * As {@link #column(int)}, by one of the {@link #names()}.
     *
     * @throws SplineException unless exactly one column has that name
     */
    public Curve column(String name) {
        int column = names.indexOf(name);
        if (column < 0 || column != names.lastIndexOf(name)) {
            throw new SplineException((column < 0 ? "no column is" : "several columns are") + " named \"" + name
                    + "\" among " + names + "; give a name that occurs once, or an index");
        }
        return column(column);
    }

    /**
     * Returns a curve of one column as a function of time. It is thread-safe, and costs and refuses what {@link #valueAt} does.
     *
     * @throws SplineException if there are several columns; take one with {@link #column(int)}
     */
    public DoubleUnaryOperator asFunction() {
        if (dimension() != 1) {
            throw new SplineException("a function has one value, but this curve has the columns " + names
                    + "; take one, as in column(0).asFunction()");
        }
        return t -> valueAt(t)[0];
    }

    @Override
    public String kindName() {
        return "curve";
    }

    @Override
    public Curve controlCurve() {
        return this;
    }

    @Override
    public Curve withControlCurve(Curve other) {
        return other;
    }

    @Override
    public Curve homogeneous() {
        return this;
    }

    @Override
    public Curve withHomogeneous(Curve other) {
        return other;
    }

    @Override
    public double weight(int index) {
        Objects.checkIndex(index, knots.controlCount());
        return 1;
    }

    @Override
    public double control(int column, int index) {
        return controls[column][index];
    }

    @Override
    public double[][] controls() {
        return Columns.copy(controls);
    }

    @Override
    public double[] derivativeAt(double t, int order) {
        requireOrder(order);
        double inside = knots.wrap(t);
        if (!(inside >= knots.start() && inside <= knots.end())) {
            throw new OutsideDomainException(-1, t, knots, axis);
        }
        double[] point = new double[controls.length];
        if (order <= degree()) {
            int first = knots.spanOf(inside) - degree();
            double[] local = new double[degree() + 1];
            for (int c = 0; c < point.length; c++) {
                System.arraycopy(controls[c], first, local, 0, local.length);
                point[c] = DeBoor.blend(knots.shared(), local, first, inside, order);
                if (!Double.isFinite(point[c])) {
                    throw overflow(order, inside, axis);
                }
            }
        }
        return point;
    }

    static void requireOrder(int order) {
        if (order < 0) {
            throw new InvalidValueException("the order of a derivative must be 0 or more, got " + order, order);
        }
    }

    static InvalidValueException overflow(int order, double t, TimeAxis axis) {
        return new InvalidValueException(
                "derivative " + order + " overflows at time " + axis.format(t) + "; rescale the times or values", t);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve that
                && knots.equals(that.knots)
                && Arrays.deepEquals(controls, that.controls)
                && names.equals(that.names)
                && axis.equals(that.axis)
                && angles.equals(that.angles);
    }

    @Override
    public int hashCode() {
        return Objects.hash(knots, Arrays.deepHashCode(controls), names, axis, angles);
    }

    /** Returns a one-line summary. */
    @Override
    public String toString() {
        return (knots.isPeriodic() ? "periodic " : "") + dimension() + "-D curve of degree " + degree() + ", "
                + knots.distinctControlCount() + " control points, time " + axis.format(knots.start()) + " to "
                + axis.format(knots.end());
    }

    private Object writeReplace() {
        return SerialForms.PlainCurve.of(this);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("only the serial form can be read, which is checked");
    }
}
