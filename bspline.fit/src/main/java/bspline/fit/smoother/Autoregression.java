package bspline.fit.smoother;

/**
 * Noise that follows the two values before it, given by its partial autocorrelations.
 *
 * <p>Their ranges keep the roots real, so that the noise cannot resonate and swallow a cycle of the signal.
 */
record Autoregression(double first, double second) {
    static final Autoregression WHITE = new Autoregression(0, 0);

    Autoregression {
        first = Math.max(0, Math.min(first, 0.95));
        second = Math.max(-first / (2 - first + 2 * Math.sqrt(1 - first)), Math.min(second, 0));
    }

    /** Estimates both from residuals. */
    static Autoregression of(double[][] residuals) {
        double variance = 0;
        double one = 0;
        double two = 0;
        for (double[] component : residuals) {
            double last = 0;
            double before = 0;
            for (double r : component) {
                variance += r * r;
                one += r * last;
                two += r * before;
                before = last;
                last = r;
            }
        }
        one /= variance;
        two /= variance;
        return Math.abs(one) < 1 ? new Autoregression(one, (two - one * one) / (1 - one * one)) : WHITE;
    }

    /** Returns Σ r[i] r[i + lag] over all components. */
    static double laggedSum(double[][] residuals, int lag) {
        double even = 0;
        double odd = 0;
        for (double[] r : residuals) {
            int i = lag;
            for (; i + 1 < r.length; i += 2) {
                even += r[i] * r[i - lag];
                odd += r[i + 1] * r[i + 1 - lag];
            }
            even += i < r.length ? r[i] * r[i - lag] : 0;
        }
        return even + odd;
    }

    /** Returns r[i] · r[j]. */
    static double product(double[][] residuals, int i, int j) {
        double sum = 0;
        for (double[] component : residuals) {
            sum += component[i] * component[j];
        }
        return sum;
    }

    int lags() {
        return second != 0 ? 2 : first != 0 ? 1 : 0;
    }

    /** Returns the share of the row before that is taken from a row to whiten it, if that has so many rows before it. */
    double share(int before) {
        return before == 0 ? 0 : before == 1 ? first : first * (1 - second);
    }

    /** Returns the variance of such a whitened row, where that of the noise is 1. */
    double innovation(int before) {
        return (before < 1 ? 1 : 1 - first * first) * (before < 2 ? 1 : 1 - second * second);
    }
}
