package bspline.fit.smoother;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a model takes to be white noise, and so penalises: the derivative Dᵐf, or for a signal with a cycle Dᵐ⁻²(D² + ω²)f,
 * which is zero for a sine of that frequency.
 *
 * @param warped whether derivatives are taken in the series' {@link TimeWarp}
 * @param frequency ω, in radians over the whole domain; 0 without a cycle
 */
record Roughness(int order, boolean warped, double frequency) {
    static Roughness of(int order) {
        return new Roughness(order, false, 0);
    }

    static List<Roughness> ofCycle(double frequency) {
        return List.of(new Roughness(3, false, frequency), new Roughness(4, false, frequency));
    }

    /** Returns what a spline would spend on the cycle over a share of the domain: two degrees of freedom a turn. */
    double detail(double share) {
        return frequency * share / Math.PI;
    }

    boolean leavesALineFree() {
        return !warped && order >= (hasCycle() ? 4 : 2);
    }

    /** The generated methods are slow until they are optimised, and each solve looks its penalty up. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Roughness that
                && order == that.order
                && warped == that.warped
                && frequency == that.frequency;
    }

    @Override
    public int hashCode() {
        return 31 * (int) frequency + (warped ? -order : order);
    }

    boolean hasCycle() {
        return frequency > 0;
    }
}
