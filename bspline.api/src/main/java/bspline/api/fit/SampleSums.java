package bspline.api.fit;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a least-squares fit on fixed knots needs to know of its samples: the normal equations AᵀWA and AᵀWP,
 * and the {@linkplain #squares() squares} that show their noise.
 *
 * <p>Immutable, and as large as the knots whatever the number of samples. Sums of different batches add up, in any order.
 */
public final class SampleSums implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int MAGIC = 0x42535331;

    private final transient Curve sides;
    private final transient double[] band;
    private final transient double[] support;
    private final transient long count;
    private final transient @Nullable SampleSquares squares;

    private SampleSums(Curve sides, double[] band, double[] support, long count, Optional<SampleSquares> squares) {
        int n = sides.knots().distinctControlCount();
        if (band.length != (long) n * (2 * sides.degree() + 1) || support.length != n || count < 0) {
            throw new SplineException("these sums do not have the shape of " + sides.knots());
        }
        if (!Arrays.stream(band).allMatch(Double::isFinite)
                || !Arrays.stream(support).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
            throw new SplineException(
                    "sums must be finite, with no negative weight, and these are not; rescale the weights, or sum the samples again");
        }
        this.sides = sides;
        this.band = band;
        this.support = support;
        this.count = count;
        this.squares = squares.orElse(null);
    }

    /**
     * Returns sums with a copy of these parts; for fitters. See the methods that return them.
     *
     * @throws SplineException if their sizes do not match the knots, a number is not finite, or the count or a support
     *     is negative
     */
    public static SampleSums of(Curve sides, double[] band, double[] support, long count) {
        return new SampleSums(sides, band.clone(), support.clone(), count, Optional.empty());
    }

    /**
     * Takes these for the sums of values less a level for each column, and returns those of the values themselves, with
     * their squares; for fitters.
     *
     * @param totals each column's Σ w (value − level)²
     * @param counted the number of samples of positive weight
     * @throws SplineException unless there is a level and a total for each column, or if a sum overflows
     */
    public SampleSums raised(double[] levels, double[] totals, long counted) {
        if (levels.length != sides.dimension() || totals.length != levels.length) {
            throw new SplineException("these sums need " + sides.dimension() + " levels and totals, got "
                    + levels.length + " and " + totals.length);
        }
        double[] mass = mass();
        double[][] columns = sides.controls();
        List<SampleSquares.Column> parts = new ArrayList<>();
        for (int c = 0; c < columns.length; c++) {
            parts.add(new SampleSquares.Column(levels[c], totals[c], Arrays.copyOf(columns[c], mass.length)));
            columns[c] = parts.get(c).about(0, mass).sides();
        }
        return new SampleSums(withSides(columns), band, support, count, SampleSquares.of(counted, parts));
    }

    /** Returns AᵀW1, which is the band's row sums, as the basis sums to 1. */
    private double[] mass() {
        int width = 2 * sides.degree() + 1;
        double[] mass = new double[support.length];
        for (int i = 0; i < band.length; i++) {
            mass[i / width] += band[i];
        }
        return mass;
    }

    private Curve withSides(double[][] columns) {
        return Curve.of(knots(), columns).withNames(sides.names()).withAxis(sides.axis());
    }

    SampleSums withZone(ZoneId zone) {
        return new SampleSums(sides.withAxis(sides.axis().withZone(zone)), band, support, count, squares());
    }

    /**
     * Returns the sums of both sets of samples, in time linear in the knots.
     *
     * @throws SplineException unless the knots, column names and origin are the same, or if a total overflows
     */
    public SampleSums plus(SampleSums other) {
        if (!knots().equals(other.knots())
                || sides.dimension() != other.sides.dimension()
                || sides.axis().origin().compareTo(other.sides.axis().origin()) != 0) {
            throw new SplineException("sums add up only on the same knots, dimension and origin, but these are of a "
                    + sides + " and a " + other.sides);
        }
        if (!sides.names().equals(other.sides.names())) {
            throw new SplineException("sums add up only for the same columns, but these are of " + sides.names()
                    + " and " + other.sides.names() + "; give the samples the same names, in the same order");
        }
        double[][] columns = other.sides.controls();
        double[][] own = sides.controls();
        for (int c = 0; c < columns.length; c++) {
            columns[c] = add(own[c], columns[c]);
        }
        return new SampleSums(
                withSides(columns),
                add(band, other.band),
                add(support, other.support),
                count + other.count,
                squares == null || other.squares == null
                        ? Optional.empty()
                        : squares.plus(mass(), other.squares, other.mass()));
    }

    private static double[] add(double[] a, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + b[i]);
        if (!Arrays.stream(sum).allMatch(Double::isFinite)) {
            throw new SplineException("the total of these sums overflows; rescale the values or weights");
        }
        return sum;
    }

    /** Returns the knots. */
    public KnotVector knots() {
        return sides.knots();
    }

    /** Returns what the times count from. Samples that are to be added must be read on this axis. */
    public TimeAxis axis() {
        return sides.axis();
    }

    /** Returns the number of samples. It includes those of weight 0 that {@link CurveFitter#sum} was given. */
    public long count() {
        return count;
    }

    /** Returns AᵀWP, as the control points of a curve that also carries the samples' names and axis. */
    public Curve sides() {
        return sides;
    }

    /** Returns a copy of AᵀWA: 2 · degree + 1 entries for each distinct control point, as in a centred band matrix. */
    public double[] band() {
        return band.clone();
    }

    /** Returns, for each distinct control point, the total weight of the samples in its spans. The array is a copy. */
    public double[] support() {
        return support.clone();
    }

    /**
     * Returns what a choice of smoothing and standard errors need. Sums lack it if any part of them was saved by release
     * 1.0 or 1.1, or if the values' squares are beyond the range of a double.
     */
    public Optional<SampleSquares> squares() {
        return Optional.ofNullable(squares);
    }

    /** Returns these sums in a portable binary form, with every bit and a checksum, but without the axis's zone. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CRC32 checksum = new CRC32();
        try (DataOutputStream out = new DataOutputStream(new CheckedOutputStream(bytes, checksum))) {
            out.writeInt(MAGIC);
            out.writeLong(count);
            out.writeUTF(sides.axis().origin().toString());
            out.writeUTF(sides.axis().unit().name());
            out.writeInt(sides.degree());
            out.writeBoolean(knots().isPeriodic());
            write(out, knots().toArray());
            write(out, band);
            write(out, support);
            out.writeInt(sides.dimension());
            double[][] columns = sides.controls();
            for (int c = 0; c < columns.length; c++) {
                out.writeUTF(sides.names().get(c));
                write(out, columns[c]);
            }
            // Last, where a reader that knows no squares has stopped.
            if (squares != null) {
                out.writeLong(squares.counted());
                for (int c = 0; c < columns.length; c++) {
                    out.writeDouble(squares.level(c));
                    out.writeDouble(squares.total(c));
                    write(out, squares.sides(c));
                }
            }
            out.writeInt((int) checksum.getValue());
        } catch (IOException e) {
            throw new SplineException("cannot save these sums: " + e.getMessage(), e);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads what {@link #toBytes()} wrote.
     *
     * @throws SplineException if the bytes are damaged or of another format
     */
    public static SampleSums fromBytes(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, Math.max(0, bytes.length - Integer.BYTES));
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != MAGIC
                    || ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES) != (int) checksum.getValue()) {
                throw new IOException("the mark or the checksum is wrong");
            }
            long count = in.readLong();
            TimeAxis axis = TimeAxis.of(new BigDecimal(in.readUTF()), TimeAxis.Unit.valueOf(in.readUTF()));
            int degree = in.readInt();
            KnotVector knots =
                    in.readBoolean() ? KnotVector.of(degree, read(in)).asPeriodic() : KnotVector.of(degree, read(in));
            double[] band = read(in);
            double[] support = read(in);
            List<String> names = new ArrayList<>();
            List<double[]> columns = new ArrayList<>();
            for (int c = in.readInt(); c > 0; c--) {
                names.add(in.readUTF());
                columns.add(read(in));
            }
            Curve sides = Curve.of(knots, columns.toArray(double[][]::new))
                    .withNames(names)
                    .withAxis(axis);
            return new SampleSums(
                    sides,
                    band,
                    support,
                    count,
                    in.available() > Integer.BYTES ? readSquares(in, sides) : Optional.empty());
        } catch (IOException | IllegalArgumentException e) {
            throw new SplineException(
                    Diagnostic.of(
                            "damaged-sums",
                            "these {bytes} bytes are not saved sums, or are damaged; send them again",
                            bytes.length),
                    e);
        }
    }

    private static Optional<SampleSquares> readSquares(DataInputStream in, Curve sides) throws IOException {
        long counted = in.readLong();
        List<SampleSquares.Column> columns = new ArrayList<>();
        for (int c = 0; c < sides.dimension(); c++) {
            columns.add(new SampleSquares.Column(in.readDouble(), in.readDouble(), read(in)));
            if (counted < 0 || columns.get(c).sides().length != sides.knots().distinctControlCount()) {
                throw new IOException("the squares do not match the sums");
            }
        }
        return SampleSquares.of(counted, columns);
    }

    private static void write(DataOutputStream out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static double[] read(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available() / Double.BYTES) {
            throw new IOException("an array is longer than the data");
        }
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }

    private Object writeReplace() {
        return new SerialSums(toBytes(), sides.axis().zone().getId());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("only the serial form can be read, which is checked");
    }
}
