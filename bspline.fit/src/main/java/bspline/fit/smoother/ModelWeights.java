package bspline.fit.smoother;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Weighs models by their likelihoods, and then by what the likelihood cannot see: a model that hides what a person would
 * miss passes a share of its weight to plainer ones. Every share is continuous in the data, so no digit flips the result.
 */
final class ModelWeights {
    /** This much is taken from every weight, so that a model leaves the average without a jump. */
    private static final double NEGLIGIBLE = 0.003;

    /** Shares of the signal's deviation: one that no picture shows, and one that is about a pixel or two. */
    private static final double INVISIBLE = 0.001;

    private static final double BARELY_VISIBLE = 0.015;

    private static final ResidualCheck[] CHECKS = ResidualCheck.values();

    private final List<ScoredCandidate> models;

    private ModelWeights(List<ScoredCandidate> models) {
        this.models = models;
    }

    static ModelAverage average(List<ScoredCandidate> models) {
        Observations data = models.get(0).data;
        ModelWeights all = new ModelWeights(models);
        double[] scores = new double[models.size()];
        Arrays.setAll(scores, k -> models.get(k).score());
        double[] weights = all.checked(scores, CHECKS.length);
        // Measured slopes show what bends.
        if (!data.isShort() && data.slopes.size() == 0) {
            all.preferLessBending(weights);
        }
        Arrays.setAll(weights, k -> Math.max(weights[k] - Math.min(NEGLIGIBLE, 0.5 / weights.length), 0));
        return ModelAverage.of(models, weights);
    }

    /** Returns the mean of a figure, weighted by {@link #shares} of a score. */
    static <T> double mean(List<T> items, ToDoubleFunction<T> score, ToDoubleFunction<T> figure) {
        double[] scores = new double[items.size()];
        Arrays.setAll(scores, k -> score.applyAsDouble(items.get(k)));
        return mean(scores, k -> figure.applyAsDouble(items.get(k)));
    }

    static double mean(double[] scores, IntToDoubleFunction figure) {
        double[] shares = shares(scores);
        double mean = 0;
        for (int k = 0; k < shares.length; k++) {
            mean += shares[k] * figure.applyAsDouble(k);
        }
        return mean;
    }

    /** Returns weights in proportion to exp(-score / 2), or zeros if no score is finite. */
    static double[] shares(double... scores) {
        double least = Double.MAX_VALUE;
        for (double score : scores) {
            least = Math.min(least, score);
        }
        double[] weights = new double[scores.length];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = Math.exp((least - scores[k]) / 2);
        }
        double total = Sums.of(weights) + Double.MIN_NORMAL;
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= total;
        }
        return weights;
    }

    /** Returns the weights of the models that have a finite score here, after so many of the checks, in their order. */
    private double[] checked(double[] scores, int checks) {
        if (checks == 0) {
            return shares(scores);
        }
        ResidualCheck check = CHECKS[checks - 1];
        double[] weights = checked(scores, checks - 1);
        double[] others = scores.clone();
        for (int k = 0; k < others.length; k++) {
            others[k] = check.concerns(models.get(k).hypothesis) ? Double.POSITIVE_INFINITY : others[k];
        }
        if (Arrays.equals(others, scores)) {
            return weights;
        }
        double[] plainer = checked(others, checks - 1);
        double left = 0;
        for (int k = 0; k < plainer.length; k++) {
            left += plainer[k] > 0 ? plainer[k] * models.get(k).residualShare() : 0;
        }
        for (int k = 0; k < weights.length && left > 0; k++) {
            if (weights[k] > NEGLIGIBLE / 1000 && check.concerns(models.get(k).hypothesis)) {
                pass(weights, k, check.loss(models.get(k), left), plainer);
            }
        }
        return weights;
    }

    private static void pass(double[] weights, int from, double share, double[] to) {
        double passed = share * weights[from];
        weights[from] -= passed;
        for (int k = 0; k < weights.length; k++) {
            weights[k] += passed * to[k];
        }
    }

    /**
     * A state estimator's tiny corrections and a tracker's glitches are real, so the likelihood follows them, and they ruin
     * derivatives. Hence each model, the roughest first, gives way to those that look the same and bend less. They may
     * differ by more, the more it costs the second derivative to follow: a jump costs most.
     */
    private void preferLessBending(double[] weights) {
        Integer[] roughestFirst = new Integer[models.size()];
        Arrays.setAll(roughestFirst, k -> k);
        Arrays.sort(
                roughestFirst, Comparator.comparingDouble(k -> -models.get(k).bending()));
        for (int k : roughestFirst) {
            if (weights[k] > NEGLIGIBLE / 1000) {
                giveWay(weights, k);
            }
        }
    }

    private void giveWay(double[] weights, int from) {
        ScoredCandidate rough = models.get(from);
        double[] scores = new double[weights.length];
        double most = 0;
        for (int j = 0; j < scores.length; j++) {
            ScoredCandidate other = models.get(j);
            double ratio = rough.bending() / other.bending();
            double allowed = Math.min(INVISIBLE * Math.sqrt(ratio), BARELY_VISIBLE);
            double share = ResidualCheck.ramp(ratio, 1.15, 1.3);
            share *= share > 0 ? ResidualCheck.ramp(allowed / rough.distanceTo(other), 0.7, 1) : 0;
            scores[j] = other.score() - 2 * Math.log(share);
            most = Math.max(most, share);
        }
        pass(weights, from, most, shares(scores));
    }
}
