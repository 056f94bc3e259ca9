package bspline.fit.smoother;

import bspline.api.basis.CurveEvaluator;

/** An average of models, the stiffened average that gives the curve, and what that leaves at each time. */
final class SeriesFit {
    final ModelAverage models;
    final ModelAverage stiffened;

    /** {@code [component][time]}. */
    final double[][] residuals;

    /** Their weighted mean square, for each sample and independent component. */
    final double meanSquare;

    /** The correlation of neighbours. */
    final double correlation;

    SeriesFit(CurveEvaluator evaluator, ModelAverage models) {
        this.models = models;
        stiffened = models.stiffened();
        ScaledSeries series = models.data.series;
        residuals = residuals(evaluator, stiffened);
        double squares = Double.MIN_NORMAL;
        double products = 0;
        for (int c = 0; c < residuals.length; c++) {
            double before = 0;
            for (int i = 0; i < series.size(); i++) {
                double weighted = residuals[c][i] * Math.sqrt(series.weights[i]);
                squares += weighted * weighted;
                products += weighted * before;
                before = weighted;
            }
        }
        meanSquare = squares / series.samples / series.group.dimension();
        correlation = products / squares;
    }

    /** Where each cell is one sample, its row is at hand, and the curve need not be prepared. */
    private static double[][] residuals(CurveEvaluator evaluator, ModelAverage fit) {
        Observations data = fit.data;
        ScaledSeries series = data.series;
        boolean single = data.size() == series.size();
        double[][] residuals = single
                ? data.residuals(fit.coefficients)
                : evaluator.prepare(fit.curve()).evaluate(series.times);
        for (int c = 0; c < residuals.length; c++) {
            double[] left = residuals[c];
            for (int i = 0; i < left.length; i++) {
                left[i] = single ? left[i] / data.rootWeights[i] : series.values[c][i] - left[i];
            }
        }
        return residuals;
    }

    /** Returns the detail of all cells together. */
    double detail() {
        return stiffened.mean(ScoredCandidate::detail) * models.data.size();
    }
}
