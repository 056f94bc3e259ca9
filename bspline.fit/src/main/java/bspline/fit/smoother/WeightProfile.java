package bspline.fit.smoother;

/** How the logarithm of a weight varies from row to row, and what that freedom costs in the score. Immutable. */
final class WeightProfile {
    static final WeightProfile FLAT = new WeightProfile(new double[0], 0);

    private final double[] logs;
    private final double[] factors;
    private final double price;

    WeightProfile(double[] logs, double price) {
        this.logs = logs;
        this.price = price;
        factors = new double[logs.length];
        for (int i = 0; i < logs.length; i++) {
            factors[i] = Math.exp(logs[i]);
        }
    }

    boolean varies() {
        return logs.length > 0;
    }

    /** Returns the logarithms for so many rows. The array may be shared. */
    double[] logs(int rows) {
        return varies() ? logs : new double[rows];
    }

    double log(int row) {
        return logs.length == 0 ? 0 : logs[row];
    }

    double factor(int row) {
        return logs.length == 0 ? 1 : factors[row];
    }

    double mean() {
        return varies() ? Sums.of(logs) / logs.length : 0;
    }

    double price() {
        return price;
    }
}
