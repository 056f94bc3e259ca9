package bspline.fit.motion;

import bspline.api.BandMatrix;
import bspline.api.Motion;
import bspline.api.basis.Linearisation;
import bspline.api.basis.MotionJacobians;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverLease;
import bspline.api.solver.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The normal equations JᵀWJ δ = JᵀW r of an objective at one motion, summed a batch at a time. */
final class BlockEquations {
    private static final int BATCH = 1024;

    /** Keeps a control point that nothing touches from making the system singular. */
    private static final double FLOOR = 1e-9;

    private final int size;
    private final int width;
    private final int unknowns;
    private final boolean cyclic;

    /** Row i holds the entries (i, i) to (i, i + width - 1), before any wrapping. */
    private final double[] upper;

    private final double[] gradient;
    private double cost;

    BlockEquations(MotionJacobians jacobians, Motion motion, List<Term> terms) {
        size = motion.dimension() - 1;
        width = size * (motion.degree() + 1);
        unknowns = size * motion.knots().distinctControlCount();
        cyclic = motion.knots().isPeriodic();
        gradient = new double[size * motion.knots().controlCount()];
        upper = new double[Math.multiplyExact(gradient.length, width)];
        for (Term term : terms) {
            for (int from = 0; from < term.times().length; from += BATCH) {
                double[] times = Arrays.copyOfRange(term.times(), from, Math.min(from + BATCH, term.times().length));
                add(term, from, times.length, jacobians.linearise(motion, times, term.order()));
            }
        }
    }

    private void add(Term term, int from, int count, Linearisation linear) {
        double[] rows = linear.jacobian().entries();
        double[] miss = new double[size];
        for (int i = 0; i < count; i++) {
            term.miss(from + i, linear.values(), i, miss);
            for (int r = 0; r < size; r += 3) {
                double weight = term.weights()[from + i] * (r < size - 3 ? term.linear() : term.angular());
                addThreeRows(rows, (i * size + r) * width, size * linear.firstControl(i), weight, miss, r);
            }
        }
    }

    private void addThreeRows(double[] rows, int at, int first, double weight, double[] miss, int r) {
        cost += weight * (miss[r] * miss[r] + miss[r + 1] * miss[r + 1] + miss[r + 2] * miss[r + 2]);
        for (int j = 0; j < width; j++) {
            double x = weight * rows[at + j];
            double y = weight * rows[at + width + j];
            double z = weight * rows[at + 2 * width + j];
            gradient[first + j] += x * miss[r] + y * miss[r + 1] + z * miss[r + 2];
            int row = (first + j) * width - j;
            for (int k = j; k < width; k++) {
                upper[row + k] += x * rows[at + k] + y * rows[at + width + k] + z * rows[at + 2 * width + k];
            }
        }
    }

    double cost() {
        return cost;
    }

    int unknowns() {
        return unknowns;
    }

    /** Returns the forms that the system can take; the first is the better. */
    Structure[] structures() {
        return cyclic
                ? new Structure[] {Structure.CYCLIC_POSITIVE_DEFINITE, Structure.CYCLIC_BANDED}
                : new Structure[] {Structure.POSITIVE_DEFINITE, Structure.BANDED};
    }

    /** Returns the step with Marquardt's damping, which is zero for the control points that are not free. */
    double[] step(SolverLease solver, double damping, IntPredicate free) {
        int full = 2 * width - 1;
        double[] band = new double[Math.multiplyExact(unknowns, full)];
        double[] side = new double[unknowns];
        double[] typical = new double[size];
        boolean[] moves = new boolean[gradient.length];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = free.test(i % unknowns / size);
            typical[i % size] += upper[i * width] * size / unknowns;
        }
        for (int i = 0; i < moves.length; i++) {
            int row = i % unknowns;
            double diagonal = upper[i * width];
            band[row * full + width - 1] += diagonal + damping * (diagonal + FLOOR * typical[i % size]);
            side[row] += moves[i] ? gradient[i] : 0;
            for (int k = 1; k < width && i + k < moves.length && moves[i]; k++) {
                if (moves[i + k]) {
                    band[row * full + width - 1 + k] += upper[i * width + k];
                    band[(i + k) % unknowns * full + width - 1 - k] += upper[i * width + k];
                }
            }
        }
        BandMatrix matrix = BandMatrix.square(width - 1, width - 1, band);
        Structure structure = structures()[solver.solver().structures().contains(structures()[0]) ? 0 : 1];
        return solver.solve(LinearSystem.of(structure, cyclic ? matrix.cyclic(unknowns) : matrix, side))
                .columns()[0];
    }

    /** Returns about how much a step should lower the cost. */
    double promise(double[] step) {
        double sum = 0;
        for (int i = 0; i < gradient.length; i++) {
            sum += gradient[i] * step[i % unknowns];
        }
        return sum;
    }
}
