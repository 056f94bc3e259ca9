package bspline.basis.calculus;

/** A sum whose error does not grow with the number of terms (Neumaier's compensation). */
public final class RunningSum {
    private double sum;
    private double lost;

    public void add(double term) {
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    public double value() {
        return sum + lost;
    }
}
