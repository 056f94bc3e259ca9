package bspline.natural;

import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.Remedy;
import bspline.api.Samples;
import bspline.api.internal.Rounding;
import bspline.api.interpolation.EndCondition;

/** What interpolation asks of its samples. */
final class KeySamples {
    /** Enough for a sine of a few hundred radians, relative to the column's scale. */
    private static final double ROUNDING = 1e-13;

    private KeySamples() {}

    static void requireDistinct(Samples samples) {
        if (samples.size() < 2) {
            throw new InvalidValueException(
                    "interpolation needs at least 2 samples, got " + samples.size(), samples.size());
        }

        int i = samples.firstRepeatedTime();
        if (i >= 0) {
            throw new InvalidValueException(
                    Diagnostic.of(
                            "repeated-time",
                            "{sample}: time {time} repeats {earlier}; interpolation needs distinct times (fit and smooth accept repeats)",
                            samples.locate(i),
                            samples.axis().format(samples.time(i)),
                            samples.locate(i - 1)),
                    samples.inputIndex(i),
                    samples.time(i));
        }
    }

    static void requireClosed(Samples samples) {
        int last = samples.size() - 1;
        for (int c = 0; c < samples.dimension(); c++) {
            double first = samples.value(c, 0);
            double again = samples.value(c, last);
            if (first != again
                    && Math.abs(first - again) > Rounding.of(samples.values(c)).error(ROUNDING, 4)) {
                throw new InvalidValueException(
                        Diagnostic.of(
                                "ends-differ",
                                "periodic data must end as it starts, but {column} is {first} at {start} and {last} at {end}; state the"
                                        + " period, or repeat the first row one period later, or fit with {}",
                                samples.names().get(c),
                                first,
                                samples.locate(0),
                                again,
                                samples.locate(last),
                                Remedy.of("periodic")),
                        samples.inputIndex(last),
                        again);
            }
        }
    }

    static double largest(Samples samples, int column) {
        double largest = 0;
        for (int i = 0; i < samples.size(); i++) {
            double size = Math.abs(samples.value(column, i));
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    static void requireDimension(EndCondition condition, String end, Samples samples) {
        if (condition.equals(EndCondition.natural())) {
            return;
        }
        condition.derivatives().forEach((order, values) -> {
            if (values.length != samples.dimension()) {
                throw new InvalidValueException(
                        "the " + end + (order == 1 ? " slope" : " derivative " + order) + " has " + values.length
                                + " values; give one for each of the " + samples.dimension() + " columns "
                                + samples.names(),
                        values.length);
            }
        });
    }

    static double step(Samples samples, int i) {
        return samples.time(i + 1) - samples.time(i);
    }

    /** Returns the slope of the chord from sample i to the next. */
    static double chord(Samples samples, int column, int i) {
        return (samples.value(column, i + 1) - samples.value(column, i)) / step(samples, i);
    }

    /** As {@link #chord}, with the first value standing in for the last. */
    static double closedChord(Samples samples, int column, int i) {
        return (samples.value(column, i + 2 == samples.size() ? 0 : i + 1) - samples.value(column, i))
                / step(samples, i);
    }
}
