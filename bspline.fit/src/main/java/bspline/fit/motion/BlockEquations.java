package bspline.fit.motion;

import bspline.api.BandMatrix;
import bspline.api.Motion;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverLease;
import bspline.api.solver.Structure;
import bspline.fit.linear.FitServices;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** The normal equations JᵀWJ δ = JᵀW r of an objective at one motion, summed in parts that do not depend on the threads. */
final class BlockEquations {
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

    BlockEquations(FitServices services, Motion motion, List<ObjectiveTerm> terms) {
        this(services, motion, terms, (term, part) -> LinearisedPart.of(services.jacobians(), motion, term, part));
    }

    /** Asks once for each part of each term, on any thread. */
    BlockEquations(
            FitServices services,
            Motion motion,
            List<ObjectiveTerm> terms,
            BiFunction<ObjectiveTerm, Integer, LinearisedPart> linearised) {
        size = motion.dimension() - 1;
        width = size * (motion.degree() + 1);
        unknowns = size * motion.knots().distinctControlCount();
        cyclic = motion.knots().isPeriodic();
        gradient = new double[size * motion.knots().controlCount()];
        upper = new double[Math.multiplyExact(gradient.length, width)];
        for (ObjectiveTerm term : terms) {
            BlockSums[] parts = new BlockSums[LinearisedPart.count(term)];
            services.workers().run(parts.length, k -> parts[k] = new BlockSums(linearised.apply(term, k), term));
            for (BlockSums part : parts) {
                cost += part.cost;
                addTo(gradient, part.offset, part.gradient);
                addTo(upper, part.offset * width, part.upper);
            }
        }
    }

    private static void addTo(double[] sums, int at, double[] terms) {
        for (int i = 0; i < terms.length; i++) {
            sums[at + i] += terms[i];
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
