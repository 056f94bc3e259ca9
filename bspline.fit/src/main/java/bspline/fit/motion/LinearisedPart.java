package bspline.fit.motion;

import bspline.api.Motion;
import bspline.api.basis.Linearisation;
import bspline.api.basis.MotionJacobians;
import java.util.Arrays;

/**
 * The Jacobian of a motion at some consecutive times of a term, and its misses there. Neither depends on the weights.
 *
 * @param from the index in the term of the first time
 * @param misses one block for each time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record LinearisedPart(int from, Linearisation linear, double[] misses) {
    private static final int TIMES = 1024;

    /** Returns the number of a term's parts. */
    static int count(ObjectiveTerm term) {
        return (term.times().length + TIMES - 1) / TIMES;
    }

    static LinearisedPart of(MotionJacobians jacobians, Motion motion, ObjectiveTerm term, int part) {
        int from = part * TIMES;
        double[] times = Arrays.copyOfRange(term.times(), from, Math.min(from + TIMES, term.times().length));
        Linearisation linear = jacobians.linearise(motion, times, term.order());
        double[] miss = new double[linear.blockSize()];
        double[] misses = new double[times.length * miss.length];
        for (int i = 0; i < times.length; i++) {
            term.miss(from + i, linear.values(), i, miss);
            System.arraycopy(miss, 0, misses, i * miss.length, miss.length);
        }
        return new LinearisedPart(from, linear, misses);
    }
}
