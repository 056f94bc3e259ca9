package bspline.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The axes of three Euler angles, in the order in which they are applied. Capitals, as in {@code ZYX}, turn about the body's
 * axes, which move along. Small letters, as in {@code xyz}, turn about fixed axes. So those two are the same rotation, with the
 * angles reversed. Immutable.
 */
public final class EulerOrder {
    /** Nearer to a pole than this, in radians, only rounding tells the first angle from the third. */
    private static final double POLE = 1e-13;

    private final String letters;

    private EulerOrder(String letters) {
        this.letters = letters;
    }

    /**
     * Returns the order that three letters name, as in SciPy.
     *
     * @throws SplineException unless they are among XYZ or among xyz, and no axis follows itself
     */
    public static EulerOrder of(String letters) {
        if (!letters.matches("[XYZ]{3}|[xyz]{3}")
                || letters.charAt(0) == letters.charAt(1)
                || letters.charAt(1) == letters.charAt(2)) {
            throw new SplineException(
                    "Euler angles need three axes, of which none follows itself, got \"" + letters
                            + "\"; write capitals such as ZYX for the body's axes, or small letters such as xyz for fixed ones");
        }
        return new EulerOrder(letters);
    }

    /** Tells whether the axes are the body's, and not fixed. */
    private boolean isIntrinsic() {
        return Character.isUpperCase(letters.charAt(0));
    }

    /** Returns the axes in order, in small letters. */
    public String axes() {
        return letters.toLowerCase(Locale.ROOT);
    }

    private int axis(int place) {
        return letters.charAt(place) - (isIntrinsic() ? 'X' : 'x');
    }

    /** Tells whether the first axis is also the last, as in ZXZ. */
    private boolean isProper() {
        return axis(0) == axis(2);
    }

    Rotation rotation(double... angles) {
        Vectors.require(angles, 3, "a rotation of Euler angles");
        Rotation product = Rotation.IDENTITY;
        for (int place = 0; place < 3; place++) {
            double[] vector = new double[3];
            vector[axis(place)] = angles[place];
            product = isIntrinsic()
                    ? product.times(Rotation.exp(vector))
                    : Rotation.exp(vector).times(product);
        }
        return product;
    }

    /**
     * Returns the principal angles, of which the third is given at a pole.
     *
     * <p>Turns by α, β, γ about the fixed axes i, j, i have the quaternion (w, qᵢ) = cos β/2 · (cos σ, sin σ) and (qⱼ, ±qₖ) =
     * sin β/2 · (cos δ, sin δ), with σ = (γ + α) / 2 and δ = (γ − α) / 2. Each angle is then an arctangent, which loses no
     * digits near a pole as an arcsine would. A quarter turn about j brings the axes i, j, k to that form.
     */
    double[] angles(Rotation rotation, double thirdAtPole) {
        double[] q = rotation.toQuaternion();
        int i = axis(isIntrinsic() ? 2 : 0);
        int j = axis(1);
        double handedness = (i + 1) % 3 == j ? 1 : -1;
        double across = handedness * q[3 - i - j];
        double tilt = isProper() ? 0 : 1;
        double a = q[3] - tilt * q[j], b = q[i] + tilt * across, c = q[j] + tilt * q[3], d = across - tilt * q[i];
        double beta = 2 * Math.atan2(Math.hypot(c, d), Math.hypot(a, b));
        double sigma = Math.atan2(b, a);
        double delta = Math.atan2(d, c);
        double sign = isProper() ? 1 : handedness;
        double middle =
                isProper() ? beta : Math.atan2(2 * (q[3] * q[j] - q[i] * across), Math.hypot(a, b) * Math.hypot(c, d));
        if (beta < POLE) {
            delta = isIntrinsic() ? sigma - thirdAtPole : sign * thirdAtPole - sigma;
        } else if (beta > Math.PI - POLE) {
            sigma = isIntrinsic() ? delta + thirdAtPole : sign * thirdAtPole - delta;
        }
        double alpha = principal(sigma - delta);
        double gamma = principal(sign * (sigma + delta));
        return isIntrinsic() ? new double[] {gamma, middle + 0, alpha} : new double[] {alpha, middle + 0, gamma};
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static double principal(double angle) {
        return Math.IEEEremainder(angle, 2 * Math.PI) + 0;
    }

    /** A rotation has two sets of angles, on either side of a pole, and each angle any number of turns. */
    double[] anglesNear(Rotation rotation, double[] near) {
        Vectors.require(near, 3, "a rotation of Euler angles");
        double[] one = angles(rotation, principal(near[2]));
        double[] other = {one[0] + Math.PI, (isProper() ? 0 : Math.PI) - one[1], one[2] + Math.PI};
        for (int k = 0; k < 3; k++) {
            one[k] += 2 * Math.PI * Math.rint((near[k] - one[k]) / (2 * Math.PI));
            other[k] += 2 * Math.PI * Math.rint((near[k] - other[k]) / (2 * Math.PI));
        }
        return Vectors.distance(one, near) <= Vectors.distance(other, near) + POLE ? one : other;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EulerOrder that && letters.equals(that.letters);
    }

    @Override
    public int hashCode() {
        return letters.hashCode();
    }

    /** Returns the three letters. */
    @Override
    public String toString() {
        return letters;
    }
}
