package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.fit.band.GivensBand;
import bspline.fit.band.InverseBlock;
import bspline.fit.band.RestrictedLikelihood;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A hypothesis solved on observations, with its score. Leverages are computed when first needed. Not thread-safe. */
final class ScoredCandidate {
    static final Comparator<ScoredCandidate> BEST_FIRST = Comparator.comparingDouble(ScoredCandidate::score);

    /** What a short series pays for a model that leaves all its variance as noise. */
    private static final double ALL_NOISE = 20;

    final Observations data;
    final SeriesHypothesis hypothesis;

    /** {@code [component][index]}. */
    final double[][] coefficients;

    /** The variance s² of the noise, for a weight of 1. */
    final double variance;

    private final ModelRows rows;
    private final PeriodicSeam seam;
    private final double score;
    private double bending = Double.NaN;
    private double residualShare = Double.NaN;
    private @Nullable GivensBand kept;
    private @Nullable Leverages leverages;
    private double @Nullable [][] residuals;

    /** The diagonal of the hat matrix. Only a walk needs that of the penalty, which is otherwise empty. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Leverages(double[] cells, double[] slopes, double[] penalty, double degreesOfFreedom) {}

    // Replicates scatter either by the noise of their means or, at a price, by one of their own, as rows that were
    // written twice do. A closed curve is the open one given that it closes, so the density of closing after the data
    // multiplies the likelihood, and the density before the data divides it.
    ScoredCandidate(Observations data, SeriesHypothesis hypothesis) {
        this.data = data;
        this.hypothesis = hypothesis;
        ScaledSeries series = data.series;
        rows = new ModelRows(data, hypothesis);
        GivensBand factor = data.factor(rows);
        coefficients = factor.solution();
        seam = new PeriodicSeam(data, hypothesis.order(), factor, coefficients);
        int dimension = series.group.dimension();
        double floor = series.noiseFloor * series.noiseFloor;
        // Two times leave a line nothing to spare, and then only replicates show the noise.
        double spare = dimension * Math.max(1e-3, data.count() - (series.periodic ? 1 : hypothesis.order()));
        double logDeterminants = factor.logDeterminant() - rows.logWeights() + rows.penalty.constant;
        if (series.periodic) {
            logDeterminants += seam.logDeterminant - Math.log(rows.totalDrift());
        }
        RestrictedLikelihood means = new RestrictedLikelihood(
                factor.residualSquares() + seam.residualSquares + floor * spare, spare, dimension * logDeterminants);
        RestrictedLikelihood together = means.and(data.replicates.with(hypothesis.precision()));
        double apart = series.replicates.length == 0 || spare < 1
                ? Double.POSITIVE_INFINITY
                : means.score() + data.replicates.flat.score() + SeriesHypothesis.PRICE;
        double own = apart < Double.POSITIVE_INFINITY ? 1 / (1 + Math.exp((apart - together.score()) / 2)) : 0;
        variance = (1 - own) * together.variance() + own * means.variance();
        score = Math.min(together.score(), apart) + hypothesis.price() + noisePrior();
    }

    /** A few samples are more likely a clean signal than mostly noise, and no model leaves much less than the rounding. */
    private double noisePrior() {
        ScaledSeries series = data.series;
        double rounding = series.steps.variance(data.cells.samples(data.size() / 2)) / 2 / variance;
        return (data.isShort() ? ALL_NOISE * residualShare() / series.totalVariance : 0)
                + (rounding > 1 ? 2.5 * data.size() * Math.pow(Math.log(rounding), 2) : 0);
    }

    /** Returns -2 log likelihood and the prices; lower is better. */
    double score() {
        return score;
    }

    /** Returns each cell's residual times the root of its weight. The array is shared. */
    double[][] residuals() {
        if (residuals == null) {
            residuals = data.residuals(coefficients);
        }
        return residuals;
    }

    /** Returns the share of the variance about the best line that is left in the residuals. */
    double residualShare() {
        if (Double.isNaN(residualShare)) {
            residualShare = Autoregression.laggedSum(residuals(), 0) / (data.totalSquares + Double.MIN_NORMAL);
        }
        return residualShare;
    }

    /** Returns the largest distance between the two curves' cells. */
    double distanceTo(ScoredCandidate other) {
        double[][] own = residuals();
        double[][] others = other.residuals();
        double largest = 0;
        for (int i = 0; i < data.size(); i++) {
            double squares = 0;
            for (int c = 0; c < own.length; c++) {
                squares += (own[c][i] - others[c][i]) * (own[c][i] - others[c][i]);
            }
            squares /= data.rootWeights[i] * data.rootWeights[i];
            largest = squares > largest ? squares : largest;
        }
        return Math.sqrt(largest);
    }

    /** Returns residuals that are independent, with variance s², if the hypothesis holds. */
    double[][] whitenedResiduals() {
        double[][] white = data.residuals(coefficients);
        for (double[] component : white) {
            rows.whiten(component);
        }
        return white;
    }

    /** Returns each cell's weighted squared residual. */
    double[] cellSquares() {
        double[][] white = whitenedResiduals();
        double[] squares = white[0];
        for (int i = 0; i < squares.length; i++) {
            squares[i] *= squares[i];
        }
        for (int c = 1; c < white.length; c++) {
            for (int i = 0; i < squares.length; i++) {
                squares[i] += white[c][i] * white[c][i];
            }
        }
        return squares;
    }

    /** Returns the weighted sum of the squared residuals of the measured slopes. */
    double slopeSquares() {
        return data.slopes.squares(coefficients[0]);
    }

    /** Returns each penalty row's weighted square. */
    double[] penaltySquares() {
        double[] squares = rows.penalty.squares(coefficients);
        for (int j = 0; j < squares.length; j++) {
            squares[j] *= rows.penaltyWeight(j);
        }
        return squares;
    }

    /** Returns the sum of (f″)² over the knots, in which gaps count for little. */
    double bending() {
        if (Double.isNaN(bending)) {
            bending = 0;
            for (double[] x : coefficients) {
                bending += data.basis.bending(x);
            }
        }
        return bending;
    }

    double degreesOfFreedom() {
        return leverages().degreesOfFreedom;
    }

    /** Returns the degrees of freedom that a spline without a cycle would need for each cell. */
    double detail() {
        double mean = degreesOfFreedom() / data.size();
        return !hypothesis.roughness().hasCycle()
                ? mean
                : mean + hypothesis.roughness().detail(data.medianStep() / (data.series.end - data.series.start));
    }

    /** Holds on to the factor, which would otherwise be computed again once another candidate is solved. */
    ScoredCandidate keepingItsFactor() {
        kept = kept == null ? data.keep(rows) : kept;
        return this;
    }

    private InverseBlock inverse() {
        return new InverseBlock(kept == null ? data.factor(rows) : kept);
    }

    Leverages leverages() {
        if (leverages == null) {
            leverages = leverages(0);
        }
        return leverages;
    }

    Leverages leveragesWithPenalty() {
        if (leverages == null || leverages.penalty.length == 0) {
            leverages = leverages(rows.penalty.size());
        }
        return leverages;
    }

    private Leverages leverages(int penaltyRows) {
        InverseBlock block = inverse();
        DerivativePenalty penalty = rows.penalty;
        SlopeRows slopes = data.slopes;
        double[] ofCells = new double[data.size()];
        double[] ofSlopes = new double[slopes.size()];
        double[] ofPenalty = new double[penaltyRows];
        double[] x = rows.cellEntries();
        int length = penalty.order + 1;
        // Closing takes one row's worth of freedom from the penalty before any data does.
        double perDrift = data.series.periodic ? 1 / rows.totalDrift() : 0;
        double freedom = 0;
        for (int j = data.basis.size() - 1, cell = ofCells.length - 1, slope = ofSlopes.length - 1; j >= 0; j--) {
            block.slide();
            if (j < ofPenalty.length) {
                ofPenalty[j] = leverage(block, j, penalty.entries, j * length, length, rows.penaltyWeight(j))
                        + (perDrift > 0 ? rows.drift(j) * perDrift : 0);
            }
            for (; slope >= 0 && slopes.first[slope] == j; slope--) {
                ofSlopes[slope] = leverage(block, j, slopes.entries, slope * WIDTH, WIDTH, 1);
                freedom += ofSlopes[slope];
            }
            for (; cell >= 0 && rows.firstOfCell(cell) == j; cell--) {
                ofCells[cell] =
                        leverage(block, j, x, rows.writeCell(cell, x), data.ends[cell] - j, rows.cellWeight(cell));
                freedom += ofCells[cell];
            }
        }
        return new Leverages(ofCells, ofSlopes, ofPenalty, freedom);
    }

    private double leverage(InverseBlock block, int first, double[] x, int from, int length, double weight) {
        double closing = data.series.periodic ? seam.variance(first, x, from, length) : 0;
        double leverage = weight * (block.variance(x, from, length) - closing);
        return leverage > 1 ? 1 : leverage > 0 ? leverage : 0;
    }

    /** Adds a multiple of the covariance for s = 1 to a band that holds entry (j, j + k) at {@code j * WIDTH + k}. */
    void addCovariance(double multiple, double[] band) {
        InverseBlock block = inverse();
        int n = data.basis.size();
        for (int j = n - 1; j >= 0; j--) {
            block.slide();
            block.addFirstRow(multiple, band, j * WIDTH);
        }
        for (double[] x : seam.directions) {
            for (int j = 0; j < n; j++) {
                for (int k = 0; k < Math.min(WIDTH, n - j); k++) {
                    band[j * WIDTH + k] -= multiple * x[j] * x[j + k];
                }
            }
        }
    }
}
