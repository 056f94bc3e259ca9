package bspline.shell.viewer;

import bspline.api.Samples;
import bspline.api.TimeAxis;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The samples on show, and the few thousand of them that the page draws. */
final class Dataset {
    static final int MAX_COLUMNS = 6;
    private static final int MAX_DRAWN = 5000;
    private static final int SPIRAL_SAMPLES = 1000;

    private final String name;
    private final Samples samples;
    private final List<String> notes;
    private final int controls;

    /** With 0 control points, the first fit is the automatic one. */
    Dataset(String name, Samples samples, List<String> notes, int controls) {
        this.name = name;
        this.samples = samples;
        this.notes = notes;
        this.controls = controls;
    }

    /** A spiral on the unit sphere, to be fitted with half as many control points as samples. */
    static Dataset spiral() {
        double[] t = IntStream.range(0, SPIRAL_SAMPLES)
                .mapToDouble(i -> i / (SPIRAL_SAMPLES - 1.0))
                .toArray();
        Function<DoubleUnaryOperator, double[]> around = wave -> Arrays.stream(t)
                .map(u -> 2 * Math.sqrt(u * (1 - u)) * wave.applyAsDouble(4 * Math.PI * u))
                .toArray();
        Samples samples = Samples.of(
                t,
                around.apply(Math::cos),
                around.apply(Math::sin),
                Arrays.stream(t).map(u -> 2 * u - 1).toArray());
        return new Dataset("spiral", samples.withNames(List.of("x", "y", "z")), List.of(), SPIRAL_SAMPLES / 2);
    }

    String name() {
        return name;
    }

    Samples samples() {
        return samples;
    }

    List<String> notes() {
        return notes;
    }

    int controls() {
        return controls;
    }

    int[] drawn() {
        int count = Math.min(samples.size(), MAX_DRAWN);
        return IntStream.range(0, count)
                .map(k -> (int) ((long) k * (samples.size() - 1) / Math.max(1, count - 1)))
                .toArray();
    }

    /** Returns what to add to offsets for the time axis: the origin, unless that would drown their digits. */
    double shift() {
        double origin = samples.axis().origin().doubleValue();
        return samples.axis().unit() != TimeAxis.Unit.DATE
                        && Math.abs(origin) <= 1000 * samples.time(samples.size() - 1)
                ? origin
                : 0;
    }

    String timeLabel() {
        return shift() == 0 && samples.axis().origin().signum() != 0
                ? "seconds since " + samples.axis().format(0)
                : "time";
    }
}
