package bspline.basis.angle;

import bspline.api.internal.piece.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What the rates around a gap say of the turn within it, from a line through them. All is in whole turns over the gap.
 *
 * @param turn as a vector
 * @param gain how much faster it turns at the end of the gap than at the start
 * @param scatter of the rates about the line
 * @param isOneWay whether they all turn the way of the line
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record SteadyRate(double[] turn, double[] gain, double scatter, boolean isOneWay) {
    /** The rates of so many stretches must all turn the same way. Noise seldom does. */
    private static final int STRETCHES = 8;

    /** The rates are taken over about this share of the gap, so that noise in them grows only by its reciprocal. */
    private static final double REACH = 0.25;

    /** While the rates scatter by more than this, they are taken over up to so many times that reach. */
    private static final double CLEAR = 0.03;

    private static final int WIDEST = 16;

    /** The known steps of a side must fill this share of its time. Stamps that come in bunches do not. */
    private static final double FILLED = 0.2;

    /** A mean rate, at a time that is counted in gaps from the middle of the gap. */
    private record Stretch(double time, double[] rate) {}

    /**
     * Judges step k by both its sides, or by one if the other is too short. Returns none if they do not turn one way.
     *
     * @param steps gives the turn from one time to the next
     * @param known tells the steps that can hide no turn
     */
    static Optional<SteadyRate> around(int k, double[] times, IntFunction<double[]> steps, IntPredicate known) {
        Optional<SteadyRate> best = within(1, k, times, steps, known);
        for (int scale = 4; scale <= WIDEST && best.isPresent() && best.get().scatter > CLEAR; scale *= 4) {
            Optional<SteadyRate> wider = within(scale, k, times, steps, known).filter(best.get()::isImprovedBy);
            if (wider.isEmpty()) {
                break;
            }
            best = wider;
        }
        return best.filter(SteadyRate::isOneWay);
    }

    /** Longer stretches have less noise. They are accepted if they scatter less, and say what the nearer ones say. */
    private boolean isImprovedBy(SteadyRate wider) {
        double[] change = Points.minus(wider.turn, turn);
        return wider.scatter < scatter && Points.norm(change) < 2 * scatter;
    }

    private static Optional<SteadyRate> within(
            int scale, int k, double[] times, IntFunction<double[]> steps, IntPredicate known) {
        List<Stretch> stretches = new ArrayList<>();
        for (int each = STRETCHES / 2; each <= STRETCHES && stretches.size() < STRETCHES; each *= 2) {
            stretches.clear();
            for (int direction = -1; direction <= 1; direction += 2) {
                List<Integer> side = side(k, direction, each, scale, times, known);
                for (int s = 1; s <= each && !side.isEmpty(); s++) {
                    stretches.add(stretch(k, side, s, each, times, steps));
                }
            }
        }
        return stretches.size() < STRETCHES ? Optional.empty() : Optional.of(through(stretches));
    }

    /** Returns the known steps within reach, and at least so many of some length, or else none. */
    private static List<Integer> side(int k, int direction, int fewest, int scale, double[] times, IntPredicate known) {
        double edge = times[direction < 0 ? k : k + 1];
        List<Integer> side = new ArrayList<>();
        double filled = 0;
        double extent = 0;
        for (int j = k + direction, found = 0; j >= 0 && j + 1 < times.length; j += direction) {
            double far = Math.abs(times[direction < 0 ? j : j + 1] - edge);
            if (found >= scale * fewest && far > scale * REACH * (times[k + 1] - times[k])) {
                break;
            }
            if (known.test(j)) {
                side.add(j);
                found += times[j + 1] > times[j] ? 1 : 0;
                filled += times[j + 1] - times[j];
                extent = found >= fewest ? far : Double.POSITIVE_INFINITY;
            }
        }
        return filled > FILLED * extent ? side : List.of();
    }

    /** Weighs the steps by hat function s of so many, which averages the noise of the samples at both its ends. */
    private static Stretch stretch(
            int k, List<Integer> side, int s, int count, double[] times, IntFunction<double[]> steps) {
        double gap = times[k + 1] - times[k];
        double width = (side.size() + 1.0) / (count + 1);
        double[] turn = new double[3];
        double length = 0;
        double moment = 0;
        for (int i = (int) ((s - 1) * width); i < Math.min((s + 1) * width, side.size()); i++) {
            int j = side.get(i);
            double weight = Math.max(0, 1 - Math.abs((i + 1) / width - s));
            double step = (times[j + 1] - times[j]) / gap;
            turn = Points.plus(turn, weight, steps.apply(j));
            length += weight * step;
            moment += weight * step * ((times[j] - times[k]) / gap + step / 2 - 0.5);
        }
        return new Stretch(moment / length, Points.times(1 / length, turn));
    }

    private static SteadyRate through(List<Stretch> stretches) {
        int n = stretches.size();
        double middle = stretches.stream().mapToDouble(Stretch::time).sum() / n;
        double spread = stretches.stream()
                .mapToDouble(each -> Math.pow(each.time - middle, 2))
                .sum();
        double[] turn = new double[3];
        double[] gain = new double[3];
        for (Stretch each : stretches) {
            turn = Points.plus(turn, 1.0 / n - middle * (each.time - middle) / spread, each.rate);
            gain = Points.plus(gain, (each.time - middle) / spread, each.rate);
        }
        double squares = 0;
        boolean oneWay = true;
        for (Stretch each : stretches) {
            // A stretch of no length has a rate of NaN, and fails here too.
            oneWay &= Points.dot(each.rate, turn) > 0;
            double[] miss = Points.plus(Points.minus(each.rate, turn), -each.time, gain);
            squares += Points.dot(miss, miss);
        }
        // A line from one side is the less certain the further it is carried.
        return new SteadyRate(turn, gain, Math.sqrt(squares / (n - 2) * (1 + middle * middle / spread)), oneWay);
    }

    double turns() {
        return Points.norm(turn);
    }

    /** Returns the part of a vector that goes the way of this turn. */
    double along(double[] vector) {
        return Points.dot(vector, turn) / turns();
    }
}
