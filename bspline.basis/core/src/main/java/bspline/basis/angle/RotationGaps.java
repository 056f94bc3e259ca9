package bspline.basis.angle;

import bspline.api.Diagnostic;
import bspline.api.Motion;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.internal.piece.Points;
import bspline.basis.measure.CountedSamples;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The {@link HiddenTurns} of rotations, and a way across them. The axis of a top is steady in its own frame, and that of
 * a turntable in the world's, so both frames are tried.
 */
final class RotationGaps {
    private static final double TURN = 2 * Math.PI;

    /** Each turn costs control points, so the gaps may hold this many, and one more for each sample. */
    private static final int MOST_TURNS = 10_000;

    /** A motion is followed across a gap in so many parts for each turn, each the short way. */
    private static final int PARTS = 16;

    /** The world's frame is the body's frame of the inverse rotations. */
    private record Frame(CountedSamples counted, boolean inverse) implements HiddenTurns.Frame {
        /** Takes a rotation into this frame, or back. */
        Rotation seen(Rotation rotation) {
            return inverse ? rotation.inverse() : rotation;
        }

        Rotation at(int k) {
            return seen(counted.rotation(k));
        }

        @Override
        public double[] step(int k) {
            return shortWay(at(k), at(k + 1));
        }

        @Override
        public double[] miss(int k, double[] turn) {
            return shortWay(at(k).times(exp(1, turn)), at(k + 1));
        }
    }

    private final CountedSamples counted;
    private final List<Frame> frames;
    private final HiddenTurns turns;

    RotationGaps(Samples quaternions) {
        counted = new CountedSamples(quaternions);
        frames = List.of(new Frame(counted, false), new Frame(counted, true));
        turns = new HiddenTurns(counted, frames, (double) MOST_TURNS + counted.size());
    }

    private static double[] shortWay(Rotation from, Rotation to) {
        return Points.times(1 / TURN, from.inverse().times(to).log());
    }

    private static Rotation exp(double share, double[] turn) {
        return Rotation.exp(Points.times(share * TURN, turn));
    }

    /** Goes on with the spin in each counted gap, and spreads what that misses evenly, as a slow turn of the axis. */
    NavigableMap<Double, Rotation> bridges() {
        NavigableMap<Double, Rotation> bridges = new TreeMap<>();
        for (HiddenTurns.Gap gap : turns.countedGaps()) {
            Frame frame = frames.get(gap.frame());
            SteadyRate rate = gap.rate();
            Rotation first = frame.at(gap.step());
            Rotation spun = first.times(exp(1, rate.turn()));
            double[] miss = shortWay(spun.times(frame.at(gap.step() + 1).inverse()), Rotation.IDENTITY);
            double gain = rate.along(rate.gain());
            double start = counted.time(gap.step());
            double end = counted.time(gap.step() + 1);
            int parts = (int) Math.ceil(4 * (rate.turns() + Math.abs(gain) / 2 + gap.miss()));
            for (int p = 1; p < parts; p++) {
                double t = start + (end - start) * p / parts;
                double s = (t - start) / (end - start);
                Rotation spin = exp(s - gain / rate.turns() * s * (1 - s) / 2, rate.turn());
                if (s > 0 && s < 1) {
                    bridges.put(t, frame.seen(exp(s, miss).times(first).times(spin)));
                }
            }
        }
        return bridges;
    }

    List<Diagnostic> warning(Motion motion) {
        return turns.warning("the rotation", gap -> made(motion, gap));
    }

    private double made(Motion motion, HiddenTurns.Gap gap) {
        Frame frame = frames.get(gap.frame());
        double start = counted.time(gap.step());
        double end = counted.time(gap.step() + 1);
        int parts =
                PARTS * (1 + (int) Math.min(gap.rate().turns(), motion.knots().controlCount()));
        double sum = 0;
        Rotation before = frame.seen(motion.rotationAt(start));
        for (int p = 1; p <= parts; p++) {
            Rotation after = frame.seen(motion.rotationAt(Math.min(end, start + (end - start) * p / parts)));
            sum += gap.rate().along(shortWay(before, after));
            before = after;
        }
        return sum;
    }
}
