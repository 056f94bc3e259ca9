package bspline.api.fit;

import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.Remedy;
import bspline.api.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Values that each belong to an interval of time: a curve's mean over it, or its integral. Immutable.
 *
 * <p>An interval starts at its sample's time, and unless ends are given lasts until the next. The last then ends with the
 * fit's period, or is as long as the one before. On an axis of dates that length counts in months or days where it is a whole
 * number of them, and a total is an integral over seconds.
 */
public final class Intervals {
    private final Samples samples;
    private final boolean totals;

    /** In order of time; empty unless they were given. */
    private final double[] ends;

    private Intervals(Samples samples, boolean totals, double[] ends) {
        this.samples = samples;
        this.totals = totals;
        this.ends = ends;
        for (int i = 1; i < samples.size(); i++) {
            if (samples.time(i) == samples.time(i - 1) || (ends.length > 0 && samples.time(i) < ends[i - 1])) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "intervals-overlap",
                                "{sample}: the interval from {time} overlaps that of {other}; keep one value for each"
                                        + " interval, or fit each series by itself",
                                samples.locate(i),
                                samples.axis().format(samples.time(i)),
                                samples.locate(i - 1)),
                        samples.inputIndex(i),
                        samples.time(i));
            }
        }
    }

    /**
     * Takes each value for the curve's mean.
     *
     * @throws InvalidValueException if a time repeats
     */
    public static Intervals ofMeans(Samples samples) {
        return new Intervals(samples, false, new double[0]);
    }

    /**
     * Takes each value for the curve's integral, so that the curve is a rate.
     *
     * @throws InvalidValueException if a time repeats
     */
    public static Intervals ofTotals(Samples samples) {
        return new Intervals(samples, true, new double[0]);
    }

    /**
     * Returns these values with an end for each interval, in the order of the samples' input. Gaps may lie between them.
     *
     * @throws InvalidValueException unless there is an end for each sample, finite and after its start, and no intervals
     *     overlap
     */
    public Intervals endingAt(double... times) {
        if (times.length != samples.size()) {
            throw new InvalidValueException(
                    times.length + " ends for " + samples.size() + " intervals; give one for each", times.length);
        }
        double[] own = new double[times.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = times[samples.inputIndex(i)];
            if (!(own[i] > samples.time(i) && Double.isFinite(own[i]))) {
                throw new InvalidValueException(
                        samples.locate(i) + ": an interval must end at a finite time after its start, "
                                + samples.axis().format(samples.time(i)) + ", got "
                                + samples.axis().format(own[i])
                                + "; correct it",
                        samples.inputIndex(i),
                        own[i]);
            }
        }
        return new Intervals(samples, totals, own);
    }

    /**
     * Returns these values with each interval one step long, so that an absent row leaves a gap; nothing unless at least half of the
     * starts follow each other by the shortest step.
     */
    public Optional<Intervals> withEvenSteps() {
        int count = samples.size();
        double[] starts = IntStream.range(0, count).mapToDouble(samples::time).toArray();
        int shortest = 1;
        for (int i = 2; i < count; i++) {
            shortest = starts[i] - starts[i - 1] < starts[shortest] - starts[shortest - 1] ? i : shortest;
        }
        if (count < 2) {
            return Optional.empty();
        }
        double[] own = Arrays.stream(starts)
                .map(CalendarSteps.like(samples.axis(), starts, shortest))
                .toArray();
        int even = 0;
        for (int i = 1; i < count; i++) {
            // Less than half a step is no absent row, but the rounding of the times or a month's length.
            if (starts[i] - own[i - 1] < (own[i - 1] - starts[i - 1]) / 2) {
                own[i - 1] = starts[i];
                even++;
            }
        }
        return 2 * even >= count - 1 ? Optional.of(new Intervals(samples, totals, own)) : Optional.empty();
    }

    /** Returns the starts and the values. */
    public Samples samples() {
        return samples;
    }

    /** Tells whether the values are integrals, and not means. */
    public boolean areTotals() {
        return totals;
    }

    /**
     * Returns the end of each interval, in order of time, for a fit with this period or with none.
     *
     * @throws InvalidValueException if the last reaches past the period, or nothing says where it ends
     */
    public double[] ends(OptionalDouble period) {
        int last = samples.size() - 1;
        double limit = samples.time(0) + period.orElse(Double.POSITIVE_INFINITY);
        if (samples.time(last) >= limit || (ends.length > 0 && ends[last] > limit)) {
            throw new InvalidValueException(
                    Diagnostic.of(
                            "intervals-overlap",
                            "{sample}: the interval from {time} reaches past the period's end, {end}, and so overlaps the"
                                    + " first; keep one cycle, or give a longer period",
                            samples.locate(last),
                            samples.axis().format(samples.time(last)),
                            samples.axis().format(limit)),
                    samples.inputIndex(last),
                    samples.time(last));
        }
        if (ends.length > 0) {
            return ends.clone();
        }
        double[] next = new double[samples.size()];
        Arrays.setAll(next, i -> i < last ? samples.time(i + 1) : period.isPresent() ? limit : afterTheLast());
        return next;
    }

    private double afterTheLast() {
        int last = samples.size() - 1;
        if (last == 0) {
            throw new InvalidValueException(
                    Diagnostic.of(
                            "too-few-samples",
                            "one sample does not say where its interval ends; give two, or {}",
                            Remedy.choose("period")),
                    0,
                    samples.time(0));
        }
        double[] latest = IntStream.rangeClosed(Math.max(0, last - 3), last)
                .mapToDouble(samples::time)
                .toArray();
        return CalendarSteps.like(samples.axis(), latest, latest.length - 1).applyAsDouble(samples.time(last));
    }

    @Override
    public String toString() {
        return (totals ? "totals" : "means") + " over the intervals of " + samples;
    }
}
