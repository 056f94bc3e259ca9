package bspline.fit.smoother;

import static bspline.fit.smoother.WorkingBasis.WIDTH;

import bspline.fit.band.GivensBand;
import bspline.fit.band.LogProduct;
import java.util.Arrays;

/** The weighted rows that a hypothesis makes of observations: whitened cells, slopes, the penalty and the constraints. */
final class ModelRows {
    /** The most that a penalty row may outweigh the data; beyond it rounding would take over. */
    private static final double STIFFEST = 1e20;

    private static final double EXACT = 1e24;
    private static final double[] ONE = {1};

    final DerivativePenalty penalty;

    private final Observations data;
    private final WeightProfile stiffness;
    private final WeightProfile precision;
    private final double level;
    private final double stiffest;
    private final int lags;

    /** By the number of cells before: the weight of a whitened row, and the shares of the two before that it loses. */
    private final double[] whiteWeights = new double[3];

    private final double[] firstShares = new double[3];
    private final double secondShare;
    private double logWeights;

    ModelRows(Observations data, SeriesHypothesis hypothesis) {
        this.data = data;
        penalty = data.basis.penalty(hypothesis.roughness());
        stiffness = hypothesis.stiffness();
        precision = hypothesis.precision();
        level = Math.exp(hypothesis.level());
        stiffest = STIFFEST * Math.max(1, data.cells.samples(data.size() / 2));
        Autoregression noise = hypothesis.noise();
        lags = noise.lags();
        for (int before = 0; before < 3; before++) {
            whiteWeights[before] = 1 / noise.innovation(before);
            firstShares[before] = noise.share(before);
        }
        secondShare = noise.second();
    }

    double cellWeight(int i) {
        return precision.factor(i) * whiteWeights[data.before[i]];
    }

    double penaltyWeight(int j) {
        double weight = level * stiffness.factor(j) * penalty.squaredNorms[j];
        return weight > stiffest ? stiffest : weight < 1 / EXACT ? 1 / EXACT : weight;
    }

    int firstOfCell(int i) {
        return data.first[i - Math.min(lags, data.before[i])];
    }

    /** Returns the length of the longest row. */
    int width() {
        return data.widths[lags];
    }

    /** Returns the array that holds the row of each cell, at {@link #writeCell}. */
    double[] cellEntries() {
        return lags == 0 ? data.entries : new double[2 * WIDTH];
    }

    /** Whitens the row of a cell, and returns where it starts in the {@link #cellEntries}. */
    int writeCell(int i, double[] x) {
        return lags == 0 ? i * WIDTH : whiten(i, x);
    }

    /** The cell's own entries are the last, so the row starts the earlier, the more spans the noise remembers. */
    private int whiten(int i, double[] x) {
        double[] entries = data.entries;
        int[] first = data.first;
        int before = data.before[i];
        int from = i * WIDTH;
        x[0] = x[1] = x[2] = x[3] = x[4] = x[5] = 0;
        x[6] = entries[from];
        x[7] = entries[from + 1];
        x[8] = entries[from + 2];
        x[9] = entries[from + 3];
        x[10] = entries[from + 4];
        x[11] = entries[from + 5];
        int at = WIDTH;
        for (int lag = 1; lag <= lags && lag <= before; lag++) {
            double share = lag == 1 ? firstShares[before] : secondShare;
            at = WIDTH - (first[i] - first[i - lag]);
            from -= WIDTH;
            x[at] -= share * entries[from];
            x[at + 1] -= share * entries[from + 1];
            x[at + 2] -= share * entries[from + 2];
            x[at + 3] -= share * entries[from + 3];
            x[at + 4] -= share * entries[from + 4];
            x[at + 5] -= share * entries[from + 5];
        }
        return at;
    }

    /** Returns a value of cell i, with what the two before it foretell taken out. */
    private double whitened(double[] values, int i) {
        int before = data.before[i];
        return before == 0
                ? values[i]
                : values[i] - firstShares[before] * values[i - 1] - (before > 1 ? secondShare * values[i - 2] : 0);
    }

    /** Makes the cells' residuals independent and of one variance, if the hypothesis holds. */
    void whiten(double[] residuals) {
        for (int i = residuals.length - 1; i >= 0 && (lags > 0 || precision.varies()); i--) {
            residuals[i] = whitened(residuals, i) * Math.sqrt(cellWeight(i));
        }
    }

    /** Reduces all rows into a band, in the order of their last columns. */
    void reduce(GivensBand band) {
        band.clear(width());
        double[][] targets = data.targets;
        int[] ends = data.ends;
        double[] x = cellEntries();
        double[] y = new double[targets.length];
        LogProduct weights = new LogProduct();
        int length = penalty.order + 1;
        boolean further = data.ridge > 0 || !data.exact.isEmpty() || data.slopes.size() > 0;
        FurtherRows others = new FurtherRows();
        for (int end = 1, cell = 0, size = data.basis.size(); end <= size; end++) {
            int j = end - length;
            if (j >= 0) {
                for (int c = 0; c < y.length; c++) {
                    y[c] = penalty.target(c, j);
                }
                double weight = penaltyWeight(j);
                weights.times(weight);
                band.add(j, penalty.entries, j * length, length, weight, y);
            }
            if (further) {
                others.add(end, band, y);
            }
            for (; cell < ends.length && ends[cell] <= end; cell++) {
                for (int c = 0; c < y.length; c++) {
                    y[c] = lags == 0 ? targets[c][cell] : whitened(targets[c], cell);
                }
                double weight = cellWeight(cell);
                weights.times(weight);
                int first = firstOfCell(cell);
                band.add(first, x, writeCell(cell, x), ends[cell] - first, weight, y);
            }
        }
        logWeights = weights.log() + data.slopes.logWeights();
    }

    /** Returns the sum of the logarithms of the weights, once the rows are reduced. */
    double logWeights() {
        return logWeights;
    }

    /** The rows that most series do not have. */
    private final class FurtherRows {
        private int exact;
        private int slope;

        /** Adds those that end before a column. */
        void add(int end, GivensBand band, double[] y) {
            if (data.ridge > 0) {
                Arrays.fill(y, 0);
                band.add(end - 1, ONE, 0, 1, data.ridge, y);
            }
            int first = end - WIDTH;
            for (; exact < data.exact.size() && data.exact.get(exact).first() == first; exact++) {
                Observations.ExactRow row = data.exact.get(exact);
                band.add(first, row.entries(), 0, WIDTH, EXACT, row.targets().clone());
            }
            for (; slope < data.slopes.size() && data.slopes.first[slope] == first; slope++) {
                y[0] = data.slopes.targets[slope];
                band.add(first, data.slopes.entries, slope * WIDTH, WIDTH, 1, y);
            }
        }
    }

    /** Returns the variance that penalty row j gives, before any data, to the change of the derivative one order lower. */
    double drift(int j) {
        return penalty.shares[j] * penalty.squaredNorms[j] / penaltyWeight(j);
    }

    double totalDrift() {
        double total = 0;
        for (int j = 0; j < penalty.size(); j++) {
            total += drift(j);
        }
        return total;
    }
}
