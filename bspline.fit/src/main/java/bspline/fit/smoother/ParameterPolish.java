package bspline.fit.smoother;

import java.util.function.DoubleFunction;

/** Moves a candidate's few numbers towards their best values, one at a time, by parabolas through three scores. */
final class ParameterPolish {
    /** In the logarithm of the bandwidth, and in atanh of a correlation. */
    private static final double[] STEPS = {0.3, 0.1};

    /** How many steps a parabola may reach. */
    private static final double REACH = 3;

    private ParameterPolish() {}

    /** Returns the candidate itself if none is better. */
    static ScoredCandidate of(ScoredCandidate start) {
        ScoredCandidate best = start;
        for (double step : STEPS) {
            if (start.hypothesis.isCorrelated() && !best.hypothesis.isCorrelated() && !start.data.isShort()) {
                // It has become the white model, which has a polish of its own.
                break;
            }
            best = level(best, step);
            best = best.hypothesis.roughness().hasCycle() ? frequency(best, step) : best;
            for (int lag = 1; lag <= best.hypothesis.noise().lags(); lag++) {
                best = correlation(best, lag, step);
            }
        }
        return best;
    }

    static ScoredCandidate level(ScoredCandidate start, double step) {
        return along(start, x -> start.data.solve(start.hypothesis.stiffer(2 * start.hypothesis.order() * step * x)));
    }

    /** A step of 1 moves the cycle by half a turn over the domain. */
    private static ScoredCandidate frequency(ScoredCandidate start, double step) {
        Roughness old = start.hypothesis.roughness();
        return along(
                start,
                x -> start.data.solve(start.hypothesis.withRoughness(
                        new Roughness(old.order(), false, old.frequency() + Math.PI * step * x))));
    }

    private static ScoredCandidate correlation(ScoredCandidate start, int lag, double step) {
        Autoregression old = start.hypothesis.noise();
        return along(start, x -> {
            Autoregression noise = start.data.allowed(
                    lag == 1
                            ? new Autoregression(moved(old.first(), step * x), old.second())
                            : new Autoregression(old.first(), moved(old.second(), step * x)));
            // At the end of its range it cannot move on.
            return noise.first() == old.first() && noise.second() == old.second()
                    ? start
                    : start.data.solve(start.hypothesis.withNoise(noise));
        });
    }

    /** Returns tanh(atanh r + shift). */
    private static double moved(double r, double shift) {
        double t = Math.tanh(shift);
        return (r + t) / (1 + r * t);
    }

    private static ScoredCandidate along(ScoredCandidate start, DoubleFunction<ScoredCandidate> line) {
        ScoredCandidate below = line.apply(-1);
        ScoredCandidate above = line.apply(1);
        double slope = (above.score() - below.score()) / 2;
        double curvature = above.score() - 2 * start.score() + below.score();
        double x = curvature * REACH > Math.abs(slope) ? -slope / curvature : -Math.signum(slope) * REACH;
        ScoredCandidate best = better(start, better(below, above));
        double promised = start.score() + x * (slope + x * curvature / 2);
        return promised < best.score() - 0.02 ? better(best, line.apply(x)) : best;
    }

    private static ScoredCandidate better(ScoredCandidate one, ScoredCandidate other) {
        return other.score() < one.score() ? other : one;
    }
}
