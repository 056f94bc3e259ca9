package bspline.fit;

import bspline.api.Rotation;
import bspline.oracle.RandomData;
import java.util.Arrays;

/** Times and values that make an unguarded spline swing. */
final class AwkwardKeys {
    private AwkwardKeys() {}

    /** Returns even times, times with long gaps, or steps that range over six decades. */
    static double[] times(RandomData random, int count) {
        int pattern = random.below(3);
        double[] times = new double[count];
        for (int i = 1; i < count; i++) {
            double gap = random.below(5) == 0 ? 300 : 1;
            times[i] = times[i - 1] + (pattern == 0 ? 1 : pattern == 1 ? gap : Math.pow(10, random.between(-3, 3)));
        }
        return times;
    }

    /** Returns values of about size 1: noise, or levels that are held for a while. */
    static double[] values(RandomData random, int count) {
        double[] values = random.gaussians(count);
        boolean holds = random.below(2) == 0;
        for (int i = 1; i < count && holds; i++) {
            values[i] = random.below(3) == 0 ? values[i] : values[i - 1];
        }
        return values;
    }

    /** Returns rotations that are each this far from the one before, about any axis. */
    static Rotation[] rotations(RandomData random, int count, double turn) {
        Rotation[] keys = new Rotation[count];
        Arrays.setAll(keys, i -> i == 0 ? Rotation.IDENTITY : keys[i - 1].times(Rotation.exp(vector(random, turn))));
        return keys;
    }

    static double[] vector(RandomData random, double length) {
        double[] axis = random.gaussians(3);
        double norm = Math.sqrt(Arrays.stream(axis).map(x -> x * x).sum());
        return Rig.map(axis, x -> x * length / norm);
    }
}
