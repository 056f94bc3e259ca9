package bspline.api.fit;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.live.CellWindow;
import bspline.api.live.GlitchScreen;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes samples as they arrive, and gives the sums of a fit of them at any moment: {@code fitter.solve(live.sums(),
 * options)}. Thread-safe. It holds no service, so it outlives any swap or update of one.
 *
 * <p>The domain runs from the earliest sample that is held to the latest, and they may come in any order. The knots are the
 * multiples of a spacing, but a span is joined to its neighbour while it has fewer than degree + 1 different times, or is
 * at an end and under half a spacing long. A sample takes constant time, and memory grows only with the spans.
 *
 * <p>With a window, a sample is held back if it is ahead of the latest time by more than two spacings and four of the usual
 * steps. It joins when the others reach it, or when three in a row are ahead, as after a pause. It is dropped if the
 * others go on in order for a window's time without it. If too-old samples in a row outnumber a window that is not yet half full, the window
 * goes back to them.
 */
public final class LiveSums {
    /** The highest degree. Beyond it, sums of powers would lose too many digits. */
    public static final int MAX_DEGREE = 5;

    /** Beyond this many spacings, a double can hardly tell the times of one span apart. */
    private static final double MAX_CELL = 0x1p46;

    private final int degree;
    private final double spacing;
    private final double window;
    private final CellWindow held;
    private boolean robust;
    private @Nullable GlitchScreen screen;
    private List<String> names = List.of();
    private int dimension;
    private TimeAxis axis = TimeAxis.PLAIN;

    private LiveSums(int degree, double spacing, double window) {
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new InvalidValueException("a live fit has degree 0 to " + MAX_DEGREE + ", got " + degree, degree);
        }
        if (!(spacing >= Double.MIN_NORMAL && spacing <= Double.MAX_VALUE)) {
            throw new InvalidValueException(
                    "the spacing of the knots must be positive and finite, got " + spacing, spacing);
        }
        if (!(window >= spacing)) {
            throw new InvalidValueException(
                    "the window must be at least the spacing, " + spacing + ", got " + window, window);
        }
        this.degree = degree;
        this.spacing = spacing;
        this.window = window;
        this.held = new CellWindow(degree, spacing, window);
    }

    /**
     * Returns empty sums that keep every sample. On an axis of dates, the spacing is in seconds.
     *
     * @throws InvalidValueException unless the degree is 0 to {@value #MAX_DEGREE} and the spacing is positive and
     *     finite
     */
    public static LiveSums growing(int degree, double spacing) {
        return new LiveSums(degree, spacing, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns empty sums that forget the samples between two grid points once both lie a window before the latest time.
     * The window is in the unit of the spacing.
     *
     * @throws InvalidValueException as {@link #growing} does, or if the window is NaN or shorter than the spacing
     */
    public static LiveSums windowed(int degree, double spacing, double window) {
        return new LiveSums(degree, spacing, window);
    }

    /** As {@link #growing(int, double)}, for times that count seconds. */
    public static LiveSums growing(int degree, Duration spacing) {
        return growing(degree, TimeAxis.secondsOf(spacing));
    }

    /** As {@link #windowed(int, double, double)}, for times that count seconds. */
    public static LiveSums windowed(int degree, Duration spacing, Duration window) {
        return windowed(degree, TimeAxis.secondsOf(spacing), TimeAxis.secondsOf(window));
    }

    /**
     * Makes these sums set glitches aside, and returns them. The samples should come roughly in order of time.
     *
     * <p>A glitch is a run of up to three samples that miss the line of the eight before by over five standard deviations,
     * in any column, or whose stamps are far ahead of those around them or far before the earliest. Such samples are held back until a later one
     * tells, so a true step shows three samples late. The first 16 wait to show the noise.
     *
     * @throws SplineException if samples have been added
     */
    public synchronized LiveSums robust() {
        if (dimension > 0) {
            throw new SplineException("sums cannot take glitches out again; call robust() before adding samples");
        }
        robust = true;
        held.screenStamps();
        return this;
    }

    /**
     * Adds a sample of weight 1. The first sets the number of columns. The time is on the axis of the first batch, if a
     * batch came first.
     *
     * @return false if it is older than the window, or is held back for now
     * @throws InvalidValueException if a number is not finite, the time is more than 2⁴⁶ spacings from 0, or the number
     *     of columns differs; nothing is then added
     */
    public synchronized boolean add(double time, double... point) {
        requireTime(time);
        for (int c = 0; c < point.length; c++) {
            if (!Double.isFinite(point[c])) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "not-finite",
                                "values must be finite, but column {column} has {value} at time {time}; drop the sample",
                                c,
                                point[c],
                                axis.format(time)),
                        c,
                        point[c]);
            }
        }
        requireDimension(point.length);
        return take(time, 1, point);
    }

    /** As {@link #add(double, double...)}, at an instant. If that is the first sample, the times print as dates. */
    public synchronized boolean add(Instant time, double... point) {
        axis = dimension == 0 ? TimeAxis.of(BigDecimal.ZERO, TimeAxis.Unit.DATE) : axis;
        return add(axis.offsetOf(time), point);
    }

    /**
     * Adds samples, with their weights, in the order of their input. The first to come set the names and the axis; later
     * ones may have other origins.
     *
     * @return how many were taken at once: all but those of weight 0, older than the window, or held back
     * @throws SplineException if they have other columns, hold angles, or have a time more than 2⁴⁶ spacings from 0;
     *     nothing is then added
     */
    public synchronized int add(Samples batch) {
        if (!batch.angles().isEmpty()) {
            throw new SplineException(
                    "unwrapping angles needs all samples at once; unwrap them as they arrive, or fit their sine and cosine");
        }
        if (!names.isEmpty() && !names.equals(batch.names())) {
            throw new SplineException("these sums are of the columns " + names + ", and the samples have "
                    + batch.names() + "; give the same, in the same order");
        }
        TimeAxis own = dimension == 0 ? batch.axis() : axis;
        double shift = batch.axis().origin().subtract(own.origin()).doubleValue();
        requireTime(batch.time(0) + shift);
        requireTime(batch.time(batch.size() - 1) + shift);
        requireDimension(batch.dimension());
        axis = own;
        names = batch.names();
        double[] point = new double[dimension];
        int taken = 0;
        int[] order = new int[batch.size()];
        for (int i = 0; i < order.length; i++) {
            order[batch.inputIndex(i)] = i;
        }
        // Sorted, the false stamps of a batch would come together, and confirm each other.
        for (int i : order) {
            for (int c = 0; c < dimension; c++) {
                point[c] = batch.value(c, i);
            }
            taken += batch.weight(i) > 0 && take(batch.time(i) + shift, batch.weight(i), point) ? 1 : 0;
        }
        return taken;
    }

    private void requireTime(double time) {
        if (!(Math.abs(time) <= MAX_CELL * spacing && Double.isFinite(time))) {
            throw new InvalidValueException(
                    "a time must be finite and within " + MAX_CELL * spacing + " of 0, for knots " + spacing
                            + " apart, got " + time + "; count from a nearer origin",
                    time);
        }
    }

    private void requireDimension(int given) {
        if (given == 0 || (dimension > 0 && given != dimension)) {
            throw new InvalidValueException(
                    "a sample needs "
                            + (dimension == 0 ? "at least one value" : dimension + " values, as the first had")
                            + ", got " + given,
                    given);
        }
        dimension = given;
    }

    private boolean take(double time, double weight, double[] point) {
        if (!robust) {
            return held.take(time, weight, point);
        }
        if (screen == null) {
            screen = new GlitchScreen(
                    dimension,
                    CellWindow.REACH_IN_SPACINGS * spacing,
                    sample -> held.take(sample.time(), sample.weight(), sample.point()));
        }
        return screen.offer(new GlitchScreen.Sample(time, weight, point.clone()));
    }

    /** Returns the number of samples that {@link #sums()} holds. */
    public synchronized long count() {
        return held.count();
    }

    /** Returns how many samples {@link #robust()} has set aside for their values, or among the first 16 for their stamps. */
    public synchronized long glitches() {
        return screen == null ? 0 : screen.glitches();
    }

    /** Tells whether the samples determine a curve: they have at least degree + 1 different times, and at least two. */
    public synchronized boolean isReady() {
        return held.determinesCurve();
    }

    /**
     * Returns the sums of the samples that are held, in time linear in the spans. Later samples do not change them.
     *
     * @throws SplineException unless {@link #isReady()}, or if the sums overflow
     */
    public synchronized SampleSums sums() {
        if (!isReady()) {
            throw new SplineException(Diagnostic.of(
                    "too-few-samples",
                    "degree {degree} needs {needed} different times, and the {samples} samples that are held have fewer; wait until isReady, or widen the window",
                    degree,
                    Math.max(2, degree + 1),
                    held.count()));
        }
        KnotVector knots = held.knots();
        double[] levels = new double[dimension];
        Arrays.setAll(
                levels,
                c -> held.cells().stream()
                        .mapToDouble(cell -> cell.firstValue(c))
                        .reduce(SampleSquares::levelBetween)
                        .orElseThrow());
        double[] squares = new double[dimension];
        Arrays.setAll(
                squares,
                c -> held.cells().stream()
                        .mapToDouble(cell -> cell.squaresAbout(c, levels[c]))
                        .sum());
        double[] band = new double[knots.controlCount() * (2 * degree + 1)];
        double[] support = new double[knots.controlCount()];
        double[][] sides = new double[dimension][knots.controlCount()];
        held.cells().forEach(cell -> cell.addTo(knots, levels, band, support, sides));
        try {
            Curve curve = Curve.wrap(knots, sides).withAxis(axis);
            return SampleSums.of(names.isEmpty() ? curve : curve.withNames(names), band, support, held.count())
                    .raised(levels, squares, held.count());
        } catch (InvalidValueException e) {
            throw new SplineException("the sums of the weighted values overflow; rescale the values or weights", e);
        }
    }

    @Override
    public synchronized String toString() {
        return "live sums of " + held.count() + " samples, degree " + degree + ", spacing " + spacing
                + (Double.isFinite(window) ? ", window " + window : "");
    }
}
