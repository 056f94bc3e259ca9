package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.api.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A weighted average of models on the same observations. */
final class ModelAverage {
    private static final double SHIFT = 0.75;
    private static final int SHIFTS = 8;

    /** Mallows' 2 for each degree of freedom, and a little more for the derivatives' sake. */
    private static final double FREEDOM_PRICE = 2.5;

    /** A shift whose Cp is this far above the least has no weight. */
    private static final double NEGLIGIBLE = 12;

    private static final double SETTLED = 0.05;

    /** Keeps the s² of the model as it was scored, which a coarser basis would overstate by what it cannot follow. */
    private record Member(ScoredCandidate model, double share, double variance) {}

    final Observations data;

    /** {@code [component][index]}. */
    final double[][] coefficients;

    private final List<Member> members;

    private ModelAverage(List<Member> members) {
        this.members = members;
        data = members.get(0).model.data;
        coefficients = new double[data.targets.length][];
        Arrays.setAll(coefficients, c -> mean(model -> model.coefficients[c], data.basis.size()));
    }

    /** Leaves out the models that have no weight. */
    static ModelAverage of(List<ScoredCandidate> models, double... weights) {
        double total = Sums.of(weights);
        List<Member> members = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                members.add(new Member(models.get(k), weights[k] / total, models.get(k).variance));
            }
        }
        members.sort(Comparator.comparingDouble(member -> -member.share));
        return new ModelAverage(members);
    }

    /** Returns the model of samples on a line. Only constraints can bend it, and any stiffness lets them. */
    static ModelAverage ofLine(Observations data) {
        Roughness roughness = Roughness.of(Math.min(2, data.series.size()));
        return of(List.of(data.solve(SeriesHypothesis.stationary(roughness, 0, Autoregression.WHITE))), 1);
    }

    private ModelAverage map(UnaryOperator<ScoredCandidate> change) {
        List<Member> changed = new ArrayList<>();
        for (Member member : members) {
            changed.add(new Member(change.apply(member.model), member.share, member.variance));
        }
        return new ModelAverage(changed);
    }

    /** The likelihood smooths a little too little for the error of the curve. Refits at the shifts that Cp expects. */
    ModelAverage stiffened() {
        return data.allowsRichNoise() ? map(model -> stiffened(model).keepingItsFactor()) : this;
    }

    private static ScoredCandidate stiffened(ScoredCandidate model) {
        double[] scores = new double[SHIFTS];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        ScoredCandidate best = model;
        int least = 0;
        double freedom = 0;
        for (int k = 0; k < SHIFTS && (k == 0 || scores[k - 1] < scores[least] + NEGLIGIBLE); k++) {
            ScoredCandidate stiffer = k == 0 ? model : model.data.solve(model.hypothesis.stiffer(k * SHIFT));
            scores[k] = (Sums.of(stiffer.cellSquares()) + stiffer.slopeSquares()) / model.variance
                    + FREEDOM_PRICE * model.data.series.group.dimension() * stiffer.degreesOfFreedom();
            best = scores[k] < scores[least] ? stiffer : best;
            least = scores[k] < scores[least] ? k : least;
            if (k > 0
                    && Math.abs(scores[k] - scores[k - 1]) < SETTLED
                    && freedom - stiffer.degreesOfFreedom() < SETTLED) {
                // The model is as stiff as it can be.
                Arrays.fill(scores, k, SHIFTS, scores[k]);
                break;
            }
            freedom = stiffer.degreesOfFreedom();
        }
        double shift = ModelWeights.mean(scores, k -> k * SHIFT);
        return Math.abs(shift - least * SHIFT) > 0.01 ? model.data.solve(model.hypothesis.stiffer(shift)) : best;
    }

    ScoredCandidate best() {
        return members.get(0).model;
    }

    double mean(ToDoubleFunction<ScoredCandidate> figure) {
        double mean = 0;
        for (Member member : members) {
            mean += member.share * figure.applyAsDouble(member.model);
        }
        return mean;
    }

    private double[] mean(Function<ScoredCandidate, double[]> figures, int length) {
        double[] mean = new double[length];
        for (Member member : members) {
            double[] own = figures.apply(member.model);
            for (int i = 0; i < length; i++) {
                mean[i] += member.share * own[i];
            }
        }
        return mean;
    }

    double[] leverages() {
        return mean(model -> model.leverages().cells(), data.size());
    }

    double[] slopeLeverages() {
        return mean(model -> model.leverages().slopes(), data.slopes.size());
    }

    /** Returns the average, in the series' own units. */
    Curve curve() {
        return Curve.wrap(data.basis.knots(), coefficients);
    }

    /**
     * Returns one component's covariance, with entry (j, j + k) at {@code j * WIDTH + k}. It holds each member's own, and
     * their disagreement.
     */
    double[] covariance() {
        int n = data.basis.size();
        double[] band = new double[n * WIDTH];
        for (Member member : members) {
            member.model.addCovariance(member.share * member.variance, band);
            double share = member.share / data.series.group.dimension();
            for (int c = 0; c < coefficients.length && members.size() > 1; c++) {
                double[] own = member.model.coefficients[c];
                double[] mean = coefficients[c];
                for (int j = 0; j < n; j++) {
                    for (int k = 0; k < WIDTH && j + k < n; k++) {
                        band[j * WIDTH + k] += share * (own[j] - mean[j]) * (own[j + k] - mean[j + k]);
                    }
                }
            }
        }
        return band;
    }

    /** Returns the same models, solved in a basis whose knots are among this one's, and whose coefficients have a prior deviation. */
    ModelAverage in(WorkingBasis coarser, double deviation) {
        Observations other = data.in(coarser, mean(model -> model.variance) / (deviation * deviation));
        return map(model -> other.solve(coarsened(model.hypothesis, coarser)));
    }

    /** A coarse penalty row takes the mean variance, exp(-θ), of the fine rows under it. */
    private SeriesHypothesis coarsened(SeriesHypothesis hypothesis, WorkingBasis coarser) {
        WeightProfile profile = hypothesis.stiffness();
        if (!profile.varies()) {
            return hypothesis;
        }
        // The shares of either penalty's rows tile the domain.
        double[] fine = data.basis.penalty(hypothesis.roughness()).shares;
        double[] coarse = coarser.penalty(hypothesis.roughness()).shares;
        double[] logs = new double[coarse.length];
        double left = fine[0];
        for (int j = 0, i = 0; j < logs.length; j++) {
            double variance = 0;
            double wanted = coarse[j];
            for (; wanted > left && i + 1 < fine.length; left = fine[++i]) {
                variance += left / profile.factor(i);
                wanted -= left;
            }
            left -= wanted;
            logs[j] = Math.log(coarse[j] / (variance + wanted / profile.factor(i)));
        }
        return hypothesis.withStiffness(new WeightProfile(logs, profile.price()));
    }
}
