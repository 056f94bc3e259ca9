package bspline.fit.smoother;

/** Sums of the short arrays of a search, for which setting up a stream would cost more than the sum. */
final class Sums {
    private Sums() {}

    static double of(double[] terms) {
        return of(terms, 0, terms.length);
    }

    static double of(double[] terms, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += terms[i];
        }
        return sum;
    }
}
