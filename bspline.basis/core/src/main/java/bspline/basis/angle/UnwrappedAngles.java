package bspline.basis.angle;

import bspline.api.AngleRange;
import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.internal.Unwrapper;
import bspline.basis.calculus.OsloRefiner;
import bspline.basis.measure.CountedSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Samples whose angles have had their turns added.
 *
 * <p>The heading round a closed track gains a turn in each period, so it is a periodic curve plus a line. The line is
 * taken out for the fit. Put back, it makes the curve jump by whole turns at the seam, which knots repeated there allow.
 */
final class UnwrappedAngles implements Unwrapper.Unwrapped {
    /** Ends that differ by less than this share of a turn differ by the rounding of the turns. */
    private static final double ROUNDING = 1e-12;

    /** Noise may carry wrapped angles over this many turns. */
    private static final double WIDEST = 1.25;

    private final Map<Integer, AngleRange> angles;
    private final double start;
    private final double end;
    private final boolean steps;

    /** What each column gains in a period. */
    private final double[] gains;

    private final Samples samples;
    private final List<Diagnostic> warnings = new ArrayList<>();

    UnwrappedAngles(Samples given, int degree, boolean periodic, boolean noisy) {
        angles = given.angles();
        start = given.time(0);
        end = given.time(given.size() - 1);
        steps = degree == 0;
        gains = new double[given.dimension()];
        samples = unwrap(given, periodic && end > start, noisy);
    }

    private Samples unwrap(Samples given, boolean periodic, boolean noisy) {
        CountedSamples weighted = new CountedSamples(given);
        int[] counted = IntStream.range(0, weighted.size()).map(weighted::index).toArray();
        double[][] columns = new double[given.dimension()][given.size()];
        for (int c = 0; c < columns.length; c++) {
            double[] values = new double[given.size()];
            given.values(c).get(values);
            AngleRange range = angles.get(c);
            if (range != null) {
                TurnCounts turns = new TurnCounts(
                        Arrays.stream(counted).mapToDouble(given::time).toArray(),
                        Arrays.stream(counted)
                                .mapToDouble(i -> values[i] / range.period())
                                .toArray(),
                        noisy);
                if (IntStream.range(0, counted.length).anyMatch(k -> turns.at(k) != turns.at(0))) {
                    warnOfWidth(
                            given.names().get(c),
                            Arrays.stream(counted).mapToDouble(i -> values[i]).summaryStatistics(),
                            range);
                }
                for (int k = 0; k < counted.length; k++) {
                    values[counted[k]] += turns.at(k) * range.period();
                }
                double hidden = addHiddenTurns(weighted, given.names().get(c), values, range.period());
                gains[c] = periodic ? turns.aroundTheCycle() * range.period() + hidden : 0;
                for (int i : counted) {
                    values[i] -= drift(c, given.time(i));
                }
                placeUncounted(given, c, range, values, values[counted[0]]);
                int last = values.length - 1;
                if (periodic && (given.isFolded() || Math.abs(values[last] - values[0]) < ROUNDING * range.period())) {
                    values[last] = values[0];
                }
            }
            for (int i = 0; i < values.length; i++) {
                columns[c][given.inputIndex(i)] = values[i];
            }
        }
        return given.withValues(columns).withNames(given.names());
    }

    /** Adds the turns that were made in gaps to the values after them, and returns what that adds to the last. */
    private double addHiddenTurns(CountedSamples counted, String name, double[] values, double period) {
        HiddenTurns hidden = HiddenTurns.ofAngle(counted, values.clone(), period);
        warnings.addAll(hidden.warning(name));
        double turns = 0;
        for (int k = 1; k < counted.size(); k++) {
            turns += hidden.added(k - 1);
            values[counted.index(k)] += turns * period;
        }
        return turns * period;
    }

    /** For a column that was not unwrapped already. */
    private void warnOfWidth(String name, DoubleSummaryStatistics values, AngleRange range) {
        if (values.getMax() - values.getMin() > WIDEST * range.period()) {
            warnings.add(Diagnostic.of(
                    "angle-too-wide",
                    "{column} runs from {min} to {max}, which is more than its turn of {period}; check the angle's unit, and drop any codes that are no angles",
                    name,
                    values.getMin(),
                    values.getMax(),
                    range.period()));
        }
    }

    private void placeUncounted(Samples given, int column, AngleRange range, double[] values, double first) {
        double near = first;
        for (int i = 0; i < values.length; i++) {
            if (given.weight(i) > 0) {
                near = values[i];
            } else {
                values[i] = range.nearest(values[i] - drift(column, given.time(i)), near);
            }
        }
    }

    /** Steps cannot follow a line, and need not: they may jump at the seam as they are. */
    private double drift(int column, double time) {
        return gains[column] == 0 || (steps && time < end) ? 0 : gains[column] * ((time - start) / (end - start));
    }

    @Override
    public Samples samples() {
        return samples;
    }

    @Override
    public List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public double convert(int column, double time, int order, double value) {
        AngleRange range = angles.get(column);
        if (range == null || order > 1) {
            return value;
        }
        if (order == 1) {
            return value - (steps ? 0 : gains[column] / (end - start));
        }
        // A time outside the period stands for one inside it; that of an open curve is refused later.
        double inside =
                time >= start && time <= end ? time : time - (end - start) * Math.floor((time - start) / (end - start));
        int near = Math.min(samples.countBefore(inside), samples.size() - 1);
        return Double.isFinite(inside)
                ? range.nearest(value - drift(column, inside), samples.value(column, near))
                : value;
    }

    @Override
    public Curve restore(Curve curve) {
        Map<Integer, AngleRange> own = new HashMap<>(angles);
        own.keySet().removeIf(column -> column >= curve.dimension());
        return (steps || Arrays.stream(gains).allMatch(gain -> gain == 0) ? curve : withDrift(curve)).withAngles(own);
    }

    /** The control points of a line are its values at the Greville times. */
    private Curve withDrift(Curve periodic) {
        int d = periodic.degree();
        KnotVector old = periodic.knots();
        long copies = IntStream.range(d, old.controlCount())
                .filter(i -> old.knot(i) == old.start() || old.knot(i) == old.end())
                .count();
        double[] seam = new double[d + 1 - (int) copies];
        Arrays.fill(seam, old.start());
        Curve cut = new OsloRefiner().insertKnots(periodic, seam);
        KnotVector knots = cut.knots();
        int n = knots.distinctControlCount();
        double[][] controls = new double[cut.dimension()][n];
        for (int c = 0; c < controls.length; c++) {
            for (int i = d; i < knots.controlCount(); i++) {
                controls[c][i % n] = cut.control(c, i) + drift(c, knots.greville(i));
            }
        }
        return Curve.wrap(knots, controls).withNames(periodic.names()).withAxis(periodic.axis());
    }
}
