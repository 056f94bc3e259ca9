package bspline.fit.smoother;

import static bspline.fit.smoother.Autoregression.product;
import static bspline.fit.smoother.WorkingBasis.WIDTH;

import java.util.Arrays;
import java.util.Optional;

/**
 * A second start for the walk in roughness. A narrow peak or a burst of fast cycles is too short to win over a long
 * series, and a walk from a curve that ignores it sees nothing to follow. From a curve that follows it, the walk only has
 * to tidy up.
 */
final class RoughStart {
    /** A feature is three residuals in a row on one side, each this many times their lower quartile: 2.5 σ. */
    private static final double OUTLYING = 8;

    private RoughStart() {}

    /** Returns a white model in which the penalty over a stationary one's features is no heavier than their own rows. */
    static Optional<ScoredCandidate> from(ScoredCandidate stationary) {
        Observations data = stationary.data;
        if (data.isShort()) {
            return Optional.empty();
        }
        double[][] residuals = stationary.residuals();
        double[] squares = new double[data.size()];
        Arrays.setAll(squares, i -> product(residuals, i, i));
        double[] sorted = squares.clone();
        Arrays.sort(sorted);
        double threshold = OUTLYING * OUTLYING * sorted[squares.length / 4];
        // A higher order rings beside a feature.
        Roughness roughness = Roughness.of(Math.min(stationary.hypothesis.order(), 3));
        double level = data.level(roughness, 1 / (3 * Math.max(1, stationary.degreesOfFreedom())));
        double[] norms = data.basis.penalty(roughness).squaredNorms;
        double[] logs = new double[norms.length];
        for (int i = 1; i + 1 < squares.length; i++) {
            if (squares[i] > threshold
                    && Math.min(squares[i - 1], squares[i + 1]) > threshold
                    && Math.min(product(residuals, i, i - 1), product(residuals, i, i + 1)) > 0) {
                int end = Math.min(data.first[i + 1] + WIDTH, logs.length);
                for (int j = Math.max(0, data.first[i - 1] - roughness.order()); j < end; j++) {
                    logs[j] = Math.min(0, 2 * Math.log(data.rootWeights[i]) - level - Math.log(norms[j]));
                }
            }
        }
        SeriesHypothesis plain = SeriesHypothesis.stationary(roughness, level, Autoregression.WHITE);
        return Sums.of(logs) == 0
                ? Optional.empty()
                : Optional.of(data.solve(plain.withStiffness(new WeightProfile(logs, 0))));
    }
}
