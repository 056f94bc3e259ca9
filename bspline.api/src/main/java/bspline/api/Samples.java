package bspline.api;

import bspline.api.support.Columns;
import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Points of any dimension at known times, with optional weights, held in order of time. Immutable and thread-safe.
 *
 * <p>Every number is finite, and times may repeat. Input out of order is sorted, and equal times keep their order.
 * Methods that take an array take it in the order of the input; methods that return data use the order of time. Columns
 * and samples count from 0, and an index out of range throws {@link IndexOutOfBoundsException}.
 */
public final class Samples {
    private final double[] times;
    private final double[][] columns;
    private final double @Nullable [] weights;
    private final List<String> names;
    private final TimeAxis axis;
    private final Provenance provenance;
    private final Map<Integer, AngleRange> angles;

    private Samples(
            double[] times,
            double[][] columns,
            double @Nullable [] weights,
            List<String> names,
            TimeAxis axis,
            Provenance provenance,
            Map<Integer, AngleRange> angles) {
        this.angles = angles;
        this.times = times;
        this.columns = columns;
        this.weights = weights;
        this.names = names;
        this.axis = axis;
        this.provenance = provenance;
    }

    /**
     * Returns samples with a copy of these arrays, in O(n) if the times are in order, and otherwise O(n log n).
     *
     * @param columns one array for each dimension, each as long as {@code times}
     * @throws InvalidValueException if there is no sample, a length is wrong or a number is not finite
     */
    public static Samples of(double[] times, double[]... columns) {
        return wrap(times.clone(), Columns.copy(columns));
    }

    /**
     * As {@link #of}, but without copying arrays that are in order of time, which saves a third of a large fit's time.
     * The caller must not change them while the samples are in use.
     */
    public static Samples wrap(double[] times, double[]... columns) {
        if (times.length == 0) {
            throw new InvalidValueException(
                    Diagnostic.of("no-samples", "there are no samples; give at least one"), -1, 0);
        }
        ColumnRules.requireLength(columns, times.length, "values");
        Provenance provenance = Provenance.of(times);
        double[][] own = new double[columns.length][];
        for (int c = 0; c < own.length; c++) {
            int bad = Columns.firstNotFinite(columns[c]);
            if (bad >= 0) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "not-finite",
                                "sample {sample}: values must be finite, but column {column} has {value}; correct or drop the sample",
                                bad,
                                c,
                                columns[c][bad]),
                        bad,
                        columns[c][bad]);
            }
            own[c] = provenance.sorted(columns[c]);
        }
        return new Samples(
                provenance.sorted(times),
                own,
                null,
                Columns.defaultNames(own.length),
                TimeAxis.PLAIN,
                provenance,
                Map.of());
    }

    /**
     * As {@link #of}, at instants. Their times are the seconds since 1970, which a double holds to about 0.2 µs, and
     * print as dates.
     *
     * @throws InvalidValueException also if that rounding would make two different instants one
     */
    public static Samples ofInstants(List<Instant> instants, double[]... columns) {
        TimeAxis dates = TimeAxis.of(BigDecimal.ZERO, TimeAxis.Unit.DATE);
        Instant[] given = instants.toArray(Instant[]::new);
        Samples samples = of(Arrays.stream(given).mapToDouble(dates::offsetOf).toArray(), columns);
        for (int i = 1; i < given.length; i++) {
            Instant before = given[samples.inputIndex(i - 1)];
            Instant own = given[samples.inputIndex(i)];
            if (samples.time(i) == samples.time(i - 1) && !own.equals(before)) {
                throw new InvalidValueException(
                        before + " and " + own + " would be one time in seconds since 1970; take their offsets on a"
                                + " TimeAxis with a nearer origin, and give that to withAxis",
                        samples.inputIndex(i),
                        samples.time(i));
            }
        }
        return samples.withAxis(dates);
    }

    /**
     * As {@link #of}, from one array for each point instead of one for each column.
     *
     * @throws InvalidValueException unless there is a point for each time, and all have one length
     */
    public static Samples ofPoints(double[] times, double[][] points) {
        return ofPoints(times, Arrays.asList(points), point -> point);
    }

    /**
     * As {@link #of}, from points of any class: {@code ofPoints(times, track, p -> new double[] {p.x, p.y})}.
     *
     * @throws InvalidValueException unless there is a point for each time, and all have equally many coordinates
     */
    public static <P> Samples ofPoints(
            double[] times, List<? extends P> points, Function<? super P, double[]> coordinates) {
        return wrap(times.clone(), ColumnRules.ofPoints(points, coordinates, times.length));
    }

    /**
     * Returns the columns qx, qy, qz and qw, for a motion of kind rotation or quaternion.
     *
     * @throws InvalidValueException unless there is a rotation for each time
     */
    public static Samples ofRotations(double[] times, List<Rotation> rotations) {
        return ofPoints(times, rotations, Rotation::toQuaternion).withNames(Motion.Kind.ROTATION.names());
    }

    /**
     * Returns the columns x, y, z, qx, qy, qz and qw, for a motion of kind pose or se3.
     *
     * @throws InvalidValueException unless there is a pose for each time
     */
    public static Samples ofPoses(double[] times, List<Pose> poses) {
        return ofPoints(
                        times,
                        poses,
                        pose -> Vectors.join(pose.position(), pose.rotation().toQuaternion()))
                .withNames(Motion.Kind.POSE.names());
    }

    /**
     * Returns these samples with weights. A weight multiplies the squared error, so 2 counts a sample twice.
     *
     * @throws InvalidValueException unless there is a weight for each sample, all are finite and not negative, and one
     *     is positive
     */
    public Samples withWeights(double... weights) {
        ColumnRules.requireLength(new double[][] {weights}, size(), "weights");
        double[] own = provenance.sorted(weights.clone());
        boolean anyPositive = false;
        for (int i = 0; i < own.length; i++) {
            if (!(own[i] >= 0 && own[i] <= Double.MAX_VALUE)) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "bad-weight",
                                "{sample}: a weight must be finite and not negative, got {weight}; use 0 to ignore a sample",
                                locate(i),
                                own[i]),
                        inputIndex(i),
                        own[i]);
            }
            anyPositive |= own[i] > 0;
        }
        if (!anyPositive) {
            throw new InvalidValueException("all weights are zero; at least one must be positive", 0);
        }
        return new Samples(times, columns, own, names, axis, provenance, angles);
    }

    /**
     * Returns other values at the same times, with the same weights, axis and source, but default names and no angles.
     *
     * @throws InvalidValueException unless there is at least one column, and each has a finite value for each sample
     */
    public Samples withValues(double[]... values) {
        double[] inputTimes = new double[size()];
        for (int i = 0; i < inputTimes.length; i++) {
            inputTimes[inputIndex(i)] = times[i];
        }
        Samples other = of(inputTimes, values);
        return new Samples(times, other.columns, weights, other.names, axis, provenance, Map.of());
    }

    /**
     * Returns the columns {@code from} to {@code to - 1} alone, with all else that these samples have. Nothing is copied.
     *
     * @throws IndexOutOfBoundsException unless that is one or more of the columns
     */
    public Samples columns(int from, int to) {
        Objects.checkIndex(from, Objects.checkIndex(to - 1, dimension()) + 1);
        Map<Integer, AngleRange> own = new HashMap<>();
        angles.forEach((column, range) -> {
            if (column >= from && column < to) {
                own.put(column - from, range);
            }
        });
        return new Samples(
                times,
                Arrays.copyOfRange(columns, from, to),
                weights,
                List.copyOf(names.subList(from, to)),
                axis,
                provenance,
                ColumnRules.angles(own, to - from));
    }

    /**
     * Returns these samples with a name for each column, which curves made from them keep.
     *
     * @throws InvalidValueException unless there is one name for each column
     */
    public Samples withNames(List<String> names) {
        return new Samples(times, columns, weights, ColumnRules.names(names, dimension()), axis, provenance, angles);
    }

    /**
     * Returns these samples with their times read as offsets on another axis, which curves made from them keep. No
     * number changes.
     */
    public Samples withAxis(TimeAxis axis) {
        return new Samples(times, columns, weights, names, Objects.requireNonNull(axis), provenance, angles);
    }

    /**
     * Returns these samples with the file and lines that they came from, which messages then name.
     *
     * @throws InvalidValueException unless there is one line for each sample
     */
    public Samples withSource(String name, int[] lines) {
        if (lines.length != size()) {
            throw new InvalidValueException(
                    lines.length + " lines for " + size() + " samples; give one for each", lines.length);
        }
        return new Samples(times, columns, weights, names, axis, provenance.withSource(name, lines), angles);
    }

    /**
     * Returns these samples with a column that is an angle, of which this period is one turn. A fit or interpolant then
     * takes 356 and 3 to be 7 apart, and its curve remembers the range that these values use.
     *
     * @param column from 0
     * @throws InvalidValueException unless the period is positive and finite
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public Samples withAngle(int column, double period) {
        Map<Integer, AngleRange> all = new HashMap<>(angles);
        all.put(column, AngleRange.around(columns[column], period));
        return new Samples(times, columns, weights, names, axis, provenance, ColumnRules.angles(all, dimension()));
    }

    /**
     * Returns one cycle, in O(n log n): each time moves by whole periods to the one that starts at the first time. A
     * copy of the first sample, of weight 0 and last in the input, marks the period's end, so the result is weighted
     * and has one more sample.
     *
     * @throws InvalidValueException unless the period is finite and well above the rounding of the times, which
     *     must not add up to a thousandth of it over all cycles
     */
    public Samples folded(double period) {
        double[] phases = provenance.unsorted(Phases.of(times, period), times[0] + period);
        Provenance cycle = provenance.foldedTo(phases);
        double[][] values = new double[columns.length][];
        for (int c = 0; c < values.length; c++) {
            values[c] = cycle.sorted(provenance.unsorted(columns[c], columns[c][0]));
        }
        double[] counts = new double[size()];
        Arrays.setAll(counts, this::weight);
        return new Samples(
                cycle.sorted(phases), values, cycle.sorted(provenance.unsorted(counts, 0)), names, axis, cycle, angles);
    }

    /** Tells whether {@link #folded} made these samples, so that the last is no measurement. */
    public boolean isFolded() {
        return provenance.isFolded();
    }

    /** Returns the range of each column that is an angle, by the column's index. */
    public Map<Integer, AngleRange> angles() {
        return angles;
    }

    /** Returns the number of samples. */
    public int size() {
        return times.length;
    }

    /** Returns the number of columns. */
    public int dimension() {
        return columns.length;
    }

    /** Returns the name of each column. */
    public List<String> names() {
        return names;
    }

    /** Returns the axis that turns these times into stamps and back. */
    public TimeAxis axis() {
        return axis;
    }

    /** Returns the time of a sample. */
    public double time(int index) {
        return times[index];
    }

    /** Returns one coordinate of a sample. */
    public double value(int column, int index) {
        return columns[column][index];
    }

    /** Returns all coordinates of a sample, in a new array. */
    public double[] point(int index) {
        double[] point = new double[columns.length];
        for (int c = 0; c < point.length; c++) {
            point[c] = columns[c][index];
        }
        return point;
    }

    /** Returns the weight of a sample, which is 1 if none were given. */
    public double weight(int index) {
        return weights == null ? 1 : weights[index];
    }

    /** Tells whether weights were given. */
    public boolean isWeighted() {
        return weights != null;
    }

    /** Returns a read-only view of the times, without copying them. */
    public DoubleBuffer times() {
        return Columns.view(times);
    }

    /** Returns a read-only view of one column, without copying it. */
    public DoubleBuffer values(int column) {
        return Columns.view(columns[column]);
    }

    /** Returns the first sample whose time repeats the one before, or -1. For input that rose strictly it takes O(1). */
    public int firstRepeatedTime() {
        for (int i = isSpaced() ? times.length : 1; i < times.length; i++) {
            if (times[i] == times[i - 1]) {
                return i;
            }
        }
        return -1;
    }

    boolean isSpaced() {
        return provenance.isSpaced();
    }

    void copyTimes(double[] into, int at) {
        System.arraycopy(times, 0, into, at, times.length);
    }

    /** Returns the number of samples whose time is below t, in O(log n). */
    public int countBefore(double t) {
        return Provenance.countBefore(times, t);
    }

    /** Returns where a sample stood in the input, before sorting. */
    public int inputIndex(int index) {
        return provenance.inputIndex(Objects.checkIndex(index, size()));
    }

    /** Names a sample for a message: "walk.csv line 412", or without a source "sample 17". */
    public String locate(int index) {
        return provenance.locate(index);
    }

    @Override
    public String toString() {
        return size() + " samples of " + names + ", time " + axis.format(times[0]) + " to "
                + axis.format(times[size() - 1]);
    }
}
