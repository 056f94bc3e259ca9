package bspline.basis.angle;

import bspline.api.Diagnostic;
import bspline.api.internal.piece.Points;
import bspline.basis.measure.CountedSamples;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Counts the turns that an angle or a rotation made in its gaps, where two samples show only the short way. The count is
 * the one nearest to the {@link SteadyRate} around the gap, if that explains the step far better than the short way does.
 * Short gaps are counted first, and then help to judge the longer ones.
 */
final class HiddenTurns {
    /** A step is a gap if it is this many times as long as one of so many on each side. */
    private static final double GAP = 1.5;

    private static final int NEIGHBOURS = 8;

    /** The short way must be this many times further from the rate's turn than the count is, and than the rate scatters. */
    private static final double BETTER = 4;

    /** A count that may be off by more than this, in turns, is warned of. */
    private static final double MAX_UNCERTAINTY = 0.25;

    /** Keys that differ by less, in turns, are a hold, unless the rate makes whole turns to within the second figure. */
    private static final double HOLD = 1e-9;

    private static final double WHOLE = 0.01;

    /** Turns between counted samples, as vectors in one frame whose length is in whole turns. */
    interface Frame {
        /** Returns the short way from sample k to the next. */
        double[] step(int k);

        /** Returns the short way to the next sample from where this turn takes sample k. */
        double[] miss(int k, double[] turn);
    }

    /**
     * A step whose short way falls half a turn short of the rate around it.
     *
     * @param frame the one in which that rate is steadiest
     * @param miss in turns, between the rate's turn and the nearest count
     * @param isCounted whether that count is accepted
     */
    record Gap(int step, int frame, SteadyRate rate, double miss, boolean isCounted) {}

    private final CountedSamples counted;
    private final double[] times;
    private final List<? extends Frame> frames;
    private final BitSet unknown = new BitSet();
    private final SortedMap<Integer, Gap> gaps = new TreeMap<>();

    /** For each counted gap, its whole turn in each frame. */
    private final SortedMap<Integer, double[][]> turns = new TreeMap<>();

    /** Counts no more than so many turns in all. */
    HiddenTurns(CountedSamples counted, List<? extends Frame> frames, double most) {
        this.counted = counted;
        this.frames = frames;
        times = IntStream.range(0, counted.size()).mapToDouble(counted::time).toArray();
        double shortest = IntStream.range(0, times.length - 1)
                .mapToDouble(this::length)
                .filter(length -> length > 0)
                .min()
                .orElse(0);
        IntStream.range(0, times.length - 1)
                .filter(k -> length(k) > GAP * shortest && mayHideATurn(k))
                .forEach(unknown::set);
        double left = most;
        for (int k : unknown.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(this::length))
                .toList()) {
            Optional<Gap> gap = judged(k, left);
            gap.ifPresent(found -> gaps.put(k, found));
            unknown.set(k, gap.isPresent() && !gap.get().isCounted);
            if (gap.isPresent() && gap.get().isCounted) {
                turns.put(k, inEachFrame(gap.get()));
                left -= gap.get().rate.turns();
            }
        }
    }

    /** For a column whose other turns were counted as in these values. */
    static HiddenTurns ofAngle(CountedSamples counted, double[] unwrapped, double period) {
        Frame frame = new Frame() {
            @Override
            public double[] step(int k) {
                return new double[] {(unwrapped[counted.index(k + 1)] - unwrapped[counted.index(k)]) / period, 0, 0};
            }

            @Override
            public double[] miss(int k, double[] turn) {
                return new double[] {TurnCounts.nearest(step(k)[0] - turn[0], 0), 0, 0};
            }
        };
        return new HiddenTurns(counted, List.of(frame), Integer.MAX_VALUE);
    }

    private double length(int k) {
        return times[k + 1] - times[k];
    }

    /** Tells whether a much shorter step nearby has a rate that would make a quarter turn in this one. */
    private boolean mayHideATurn(int k) {
        for (int j = Math.max(0, k - NEIGHBOURS); j <= k + NEIGHBOURS && j + 1 < times.length; j++) {
            if (length(j) > 0 && GAP * length(j) < length(k)) {
                double[] step = frames.get(0).step(j);
                if (4 * Points.norm(step) * length(k) > length(j)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<Gap> judged(int k, double most) {
        return IntStream.range(0, frames.size())
                .mapToObj(f -> SteadyRate.around(k, times, j -> step(f, j), j -> !unknown.get(j))
                        .flatMap(rate -> judged(k, f, rate, most)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(gap -> gap.rate.scatter()));
    }

    private Optional<Gap> judged(int k, int f, SteadyRate rate, double most) {
        double[] step = frames.get(f).step(k);
        double[] off = frames.get(f).miss(k, rate.turn());
        double miss = Points.norm(off);
        double shortfall = rate.turns() - rate.along(step);
        boolean holds = Points.dot(step, step) < HOLD * HOLD && miss > WHOLE;
        // A count within the rate's own scatter needs no other explanation.
        boolean late = miss > 2 * rate.scatter() && isLate(k, f, miss);
        boolean accepted = BETTER * Math.max(miss, rate.scatter()) < shortfall && !late && rate.turns() <= most;
        return shortfall > 0.5 && !holds ? Optional.of(new Gap(k, f, rate, miss, accepted)) : Optional.empty();
    }

    /** Tells whether a late stamp explains step k better than lost samples do: it is just like one beside it. */
    private boolean isLate(int k, int frame, double miss) {
        double[] step = frames.get(frame).step(k);
        return IntStream.of(k - 1, k + 1)
                .filter(j -> j >= 0 && j + 1 < times.length && GAP * length(j) < length(k))
                .mapToObj(j -> Points.minus(step, frames.get(frame).step(j)))
                .anyMatch(change -> BETTER * Points.norm(change) < Math.min(miss, Points.norm(step)));
    }

    private double[] step(int frame, int k) {
        double[][] whole = turns.get(k);
        return whole == null ? frames.get(frame).step(k) : whole[frame];
    }

    private double[][] inEachFrame(Gap gap) {
        double[][] whole = new double[frames.size()][];
        double size = gap.rate.turns() + gap.rate.along(frames.get(gap.frame).miss(gap.step, gap.rate.turn()));
        Arrays.setAll(whole, f -> {
            double[] turn = SteadyRate.around(gap.step, times, j -> step(f, j), j -> !unknown.get(j))
                    .orElse(gap.rate)
                    .turn();
            return Points.times(size / Points.norm(turn), turn);
        });
        return whole;
    }

    /** Returns the gaps whose turns were counted, in order of time. */
    List<Gap> countedGaps() {
        return gaps.values().stream().filter(Gap::isCounted).toList();
    }

    /** Returns the whole turns that the count adds to an angle's step k. */
    double added(int k) {
        return turns.containsKey(k) ? Math.rint(step(0, k)[0] - frames.get(0).step(k)[0]) : 0;
    }

    /** Returns the warning, if any, for an angle that takes each step as it was counted. */
    List<Diagnostic> warning(String what) {
        return warning(what, gap -> gap.rate.along(step(gap.frame, gap.step)));
    }

    /** Returns a warning if a count is uncertain, or if a curve that makes these turns falls short of the rate. */
    List<Diagnostic> warning(String what, ToDoubleFunction<Gap> made) {
        List<Gap> uncertain = gaps.values().stream()
                .filter(gap -> (gap.isCounted && gap.miss + gap.rate.scatter() > MAX_UNCERTAINTY)
                        || gap.rate.turns() - made.applyAsDouble(gap) > 0.5)
                .toList();
        return uncertain.stream()
                .limit(1)
                .map(gap -> Diagnostic.of(
                        "turns-in-gap",
                        "{column} makes {turns:.2f} turns in the gap from {from} to {to}, but at its rate around the gap it would make"
                                + " {expected:.2f}, give or take {scatter:.2f}{}; add samples, or do not use the curve in the gap",
                        what,
                        made.applyAsDouble(gap),
                        counted.stamp(gap.step),
                        counted.stamp(gap.step + 1),
                        gap.rate.turns(),
                        gap.rate.scatter(),
                        uncertain.size() == 1 ? "" : " (" + uncertain.size() + " gaps are like that)"))
                .toList();
    }
}
