package bspline.shell.scene;

import bspline.api.Motion;
import bspline.api.timing.RateLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A rate of a timed path, beside the limits on it.
 *
 * @param names one for each part, such as a joint
 * @param values as {@code [part][time]}
 * @param limits one for each part, and infinite where there is none
 * @param signed whether the limits hold on both sides of 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record LimitedRate(String label, List<String> names, double[][] values, double[] limits, boolean signed) {
    private static final List<String> ORDERS = List.of("velocity", "acceleration", "jerk");

    /** Returns each rate that has a limit. */
    static List<LimitedRate> of(CurveTrace trace, double[] times, RateLimits limits) {
        int linear = trace.plainColumns();
        int count = linear + (trace.curve instanceof Motion ? 3 : 0);
        List<LimitedRate> rates = new ArrayList<>();
        List<double[][]> orders = IntStream.rangeClosed(1, 3)
                .mapToObj(order -> trace.at(times, order))
                .toList();
        List<String> names = IntStream.range(0, Math.min(linear, ColumnGroups.MAX_COLUMNS))
                .mapToObj(trace::label)
                .toList();
        for (int k = 0; k < ORDERS.size(); k++) {
            double[] each = limits.perColumn(k + 1, count);
            rates.add(parts(ORDERS.get(k), names, orders.get(k), each, 0));
            if (count > linear) {
                rates.add(parts("angular " + ORDERS.get(k), List.of("x", "y", "z"), orders.get(k), each, linear));
            }
        }
        double[][] v = Arrays.copyOf(orders.get(0), linear);
        double[][] a = Arrays.copyOf(orders.get(1), linear);
        double[][] spin = Arrays.copyOfRange(orders.get(0), linear, count);
        rates.add(length("speed", times.length, i -> Math.sqrt(dot(v, v, i)), limits.speed()));
        rates.add(length("lateral acceleration", times.length, i -> across(v, a, i), limits.lateral()));
        rates.add(length("angular speed", times.length, i -> Math.sqrt(dot(spin, spin, i)), limits.angularSpeed()));
        rates.removeIf(rate -> Arrays.stream(rate.limits).noneMatch(Double::isFinite));
        return rates;
    }

    private static LimitedRate parts(String label, List<String> names, double[][] values, double[] limits, int from) {
        int to = from + names.size();
        return new LimitedRate(
                label, names, Arrays.copyOfRange(values, from, to), Arrays.copyOfRange(limits, from, to), true);
    }

    private static LimitedRate length(String label, int times, IntToDoubleFunction at, double limit) {
        double[][] values = {IntStream.range(0, times).mapToDouble(at).toArray()};
        return new LimitedRate(label, List.of(""), values, new double[] {limit}, false);
    }

    /** The part of a that is not along v. It is v²κ, and so vanishes at rest, where rounding gives v any direction. */
    private static double across(double[][] v, double[][] a, int i) {
        double speed2 = dot(v, v, i);
        double along = dot(v, a, i);
        double whole2 = dot(a, a, i);
        return speed2 <= 1e-16 * whole2 ? 0 : Math.sqrt(Math.max(0, whole2 - along * along / speed2));
    }

    private static double dot(double[][] p, double[][] q, int i) {
        return IntStream.range(0, p.length).mapToDouble(c -> p[c][i] * q[c][i]).sum();
    }
}
