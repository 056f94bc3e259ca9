package bspline.fit.motion;

import bspline.api.Motion;
import bspline.api.solver.SingularSystemException;
import bspline.fit.linear.FitSession;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gauss-Newton steps for the same values under changing weights, with no check that they help: the caller measures each
 * result. Jacobians are most of a step's work, so all steps start from one motion for as long as they are short. Not
 * thread-safe.
 */
public final class ReweightedSteps {
    /** The share of the tolerance that the terms of second order in a step may have. */
    private static final double NEGLIGIBLE = 0.05;

    private final FitSession session;
    private final ObjectiveTerm values;
    private final IntPredicate free;
    private final double tolerance;
    private final @Nullable LinearisedPart[] parts;
    private Motion base;
    private boolean guessed = true;

    /**
     * @param values whose own weights are not used
     * @param free tells which control points may move
     * @param tolerance in radians
     */
    public ReweightedSteps(
            FitSession session, ObjectiveTerm values, Motion guess, IntPredicate free, double tolerance) {
        this.session = session;
        this.values = values;
        this.free = free;
        this.tolerance = tolerance;
        parts = new LinearisedPart[LinearisedPart.count(values)];
        base = guess;
    }

    public Motion with(double[] weights) {
        BlockEquations equations = new BlockEquations(
                session.services(), base, List.of(values.withWeights(weights)), (term, k) -> part(k));
        double[] step;
        try {
            step = equations.step(
                    session.helper(equations.unknowns(), equations.structures()), GaussNewton.LEAST_DAMPING, free);
        } catch (SingularSystemException e) {
            return base;
        }
        Motion moved = GaussNewton.moved(base, step, free);
        boolean fromTheGuess = guessed;
        guessed = false;
        if (isShort(step)) {
            return moved;
        }
        base = moved;
        Arrays.fill(parts, null);
        // One step does not settle a guess that was far off.
        return fromTheGuess ? with(weights) : moved;
    }

    private LinearisedPart part(int k) {
        LinearisedPart part = parts[k];
        if (part == null) {
            part = LinearisedPart.of(session.services().jacobians(), base, values, k);
            parts[k] = part;
        }
        return part;
    }

    /** What the Jacobian leaves out is about the step's turn times its length, in which distances count by their weight. */
    private boolean isShort(double[] step) {
        int size = base.dimension() - 1;
        double perDistance = Math.sqrt(values.linear());
        double turn = 0;
        double length = 0;
        for (int i = 0; i < step.length; i++) {
            boolean angular = i % size >= size - 3;
            turn = Math.max(turn, angular ? Math.abs(step[i]) : 0);
            length = Math.max(length, Math.abs(step[i]) * (angular ? 1 : perDistance));
        }
        return turn * length <= NEGLIGIBLE * tolerance;
    }
}
