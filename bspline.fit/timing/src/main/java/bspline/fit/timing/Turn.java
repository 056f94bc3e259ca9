package bspline.fit.timing;

import bspline.api.Rotation;
import bspline.api.internal.MotionParts;
import bspline.api.internal.piece.Bernstein;
import bspline.api.internal.piece.Points;
import java.util.Arrays;

/**
 * A cumulative quintic Bézier segment of rotations, R₀ Π exp(λⱼ dⱼ), with given angular velocities and accelerations at its ends, and
 * bounds on its rates. At the start ω = 5 d₁ / T and α = 20 (d₂ − d₁) / T², likewise at the end once d₄ is
 * turned by the last factor, and d₃ closes the gap.
 */
final class Turn {
    private static final int DEGREE = 5;

    /** The Bernstein coefficients of each λⱼ. */
    private static final double[][] CUMULATIVE = new double[DEGREE][DEGREE + 1];

    /** The terms of ω with up to this many rotations of a dⱼ are taken exactly. */
    private static final int EXACT = 2;

    static {
        for (int j = 0; j < DEGREE; j++) {
            Arrays.fill(CUMULATIVE[j], j + 1, DEGREE + 1, 1);
        }
    }

    private final Rotation[] controls = new Rotation[DEGREE + 1];
    private final double[][] steps = new double[DEGREE][];
    private final double duration;

    /** The rates are the last three columns of each. */
    Turn(double duration, Piece.State from, Piece.State to) {
        this.duration = duration;
        double[] leaving = Points.times(duration / 5, angular(from.velocity()));
        double[] arriving = Points.times(duration / 5, angular(to.velocity()));
        double squared = duration * duration / 20;
        controls[0] = MotionParts.rotation(from.point());
        controls[1] = controls[0].times(Rotation.exp(leaving));
        controls[2] = controls[1].times(Rotation.exp(Points.plus(leaving, squared, angular(from.acceleration()))));
        controls[5] = MotionParts.rotation(to.point());
        controls[4] = controls[5].times(Rotation.exp(arriving).inverse());
        double[] fourth = Rotation.exp(arriving).apply(Points.plus(arriving, -squared, angular(to.acceleration())));
        controls[3] = controls[4].times(Rotation.exp(fourth).inverse());
        // From the control points, since those are what is kept.
        Arrays.setAll(steps, j -> controls[j].inverse().times(controls[j + 1]).log());
    }

    private static double[] angular(double[] rates) {
        return Arrays.copyOfRange(rates, rates.length - 3, rates.length);
    }

    Rotation control(int k) {
        return controls[k];
    }

    Rotation middle() {
        Rotation rotation = controls[0];
        for (int j = 0; j < DEGREE; j++) {
            rotation = rotation.times(Rotation.exp(Points.times(Bernstein.value(CUMULATIVE[j], 0.5), steps[j])));
        }
        return rotation;
    }

    /**
     * Returns ω as {@code [axis][k]}, but for the {@link #remainder}. Each factor turns the rate so far, and adds its own:
     * ω ← exp(−λ d) ω + λ′ d, where exp(−λ d) ω = ω − λ d × ω + λ²/2 d × (d × ω) − ….
     */
    double[][] velocity() {
        double[][][] terms = new double[EXACT + 1][3][];
        for (int m = 0; m <= EXACT; m++) {
            int length = DEGREE * (m + 1);
            Arrays.setAll(terms[m], axis -> new double[length]);
        }
        for (int j = 0; j < DEGREE; j++) {
            for (int m = EXACT - 1; m >= 0 && j > 0; m--) {
                double[][] turned = terms[m];
                for (int more = 1; m + more <= EXACT; more++) {
                    turned = crossed(j, turned, -1.0 / more);
                    for (int axis = 0; axis < 3; axis++) {
                        terms[m + more][axis] = Points.plus(terms[m + more][axis], 1, turned[axis]);
                    }
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                terms[0][axis][j] += DEGREE / duration * steps[j][axis];
            }
        }
        double[][] sum = terms[EXACT];
        for (int axis = 0; axis < 3; axis++) {
            for (int m = 0; m < EXACT; m++) {
                sum[axis] = Points.plus(sum[axis], 1, Bernstein.raised(terms[m][axis], sum[axis].length - 1));
            }
        }
        return sum;
    }

    /** Returns factor · λⱼ dⱼ × v. */
    private double[][] crossed(int j, double[][] v, double factor) {
        double[] d = Points.times(factor, steps[j]);
        double[][] result = new double[3][];
        Arrays.setAll(result, axis -> {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            return Bernstein.product(CUMULATIVE[j], Points.plus(Points.times(d[next], v[last]), -d[last], v[next]));
        });
        return result;
    }

    /**
     * Bounds what the {@link #velocity} leaves out of the rate of an order. The terms that turn dⱼ m times add up to at most
     * Σₖ|dₖ × dⱼ| Θᵐ⁻¹ / (m − 1)!, for the whole angle Θ, times a polynomial of degree 5m + 4 whose coefficients are within 0 to 5.
     */
    double remainder(int order) {
        double angle = 0;
        double crosses = 0;
        for (int j = 0; j < DEGREE; j++) {
            angle += Points.norm(steps[j]);
            for (int k = j + 1; k < DEGREE; k++) {
                crosses += Points.norm(steps[k]) * Points.norm(Points.across(steps[j], Points.unit(steps[k])));
            }
        }
        double sum = 0;
        double power = 1;
        for (int m = 2; m < 30; m++) {
            power *= angle / (m - 1);
            double degree = DEGREE * m + DEGREE - 1;
            sum += m > EXACT ? power * (order == 1 ? 1 : order == 2 ? degree : 2 * degree * degree) : 0;
        }
        return DEGREE * crosses * sum / Math.pow(duration, order);
    }
}
