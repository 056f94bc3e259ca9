package bspline.fit.band;

/** The logarithm of a long product of factors between 1e-150 and 1e150, at one logarithm for many factors. */
public final class LogProduct {
    private double sum;
    private double product = 1;

    public void times(double factor) {
        double next = product * factor;
        product = next;
        if (!(next > 1e-150 && next < 1e150)) {
            spill();
        }
    }

    private void spill() {
        sum += Math.log(product);
        product = 1;
    }

    public double log() {
        return sum + Math.log(product);
    }
}
