package bspline.fit.motion;

import bspline.api.Motion;
import bspline.api.Pose;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.SolverLease;
import bspline.fit.linear.FitSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Damped Gauss-Newton (Levenberg-Marquardt) for a motion of kind rotation or se3. Each step is one band system.
 *
 * @param free tells which control points may move
 */
public record GaussNewton(FitSession session, List<ObjectiveTerm> terms, IntPredicate free) {
    static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e8;

    /** A step that promises less than this share of the cost cannot be told from rounding. */
    private static final double SETTLED = 1e-13;

    /** Where the search ended. */
    public record Result(Motion motion, String solver, int iterations, boolean converged, double cost) {
        public Result with(Motion other) {
            return new Result(other, solver, iterations, converged, cost);
        }
    }

    /** Minimises from the best of the starts. */
    public Result minimise(List<Motion> starts, int maxIterations, boolean report) {
        Motion motion = starts.get(0);
        BlockEquations equations = new BlockEquations(session.services(), motion, terms);
        for (Motion other : starts.subList(1, starts.size())) {
            BlockEquations there = new BlockEquations(session.services(), other, terms);
            motion = there.cost() < equations.cost() ? other : motion;
            equations = there.cost() < equations.cost() ? there : equations;
        }
        SolverLease solver = session.solver(equations.unknowns(), equations.structures());
        double damping = LEAST_DAMPING;
        boolean converged = false;
        int iterations = 0;
        while (!converged && iterations < maxIterations && damping < MOST_DAMPING) {
            if (report) {
                session.progress("fitting rotations", iterations / (iterations + 3.0));
            }
            iterations++;
            double[] step = step(equations, solver, damping);
            Motion trial = step == null ? motion : moved(motion, step, free);
            if (step != null
                    && damping < 1e-3
                    && (equations.promise(step) <= SETTLED * equations.cost() || isNegligible(step, motion))) {
                return new Result(trial, solver.solver().name(), iterations, true, equations.cost());
            }
            BlockEquations there = step == null ? equations : new BlockEquations(session.services(), trial, terms);
            if (there.cost() < equations.cost()) {
                motion = trial;
                equations = there;
                damping = Math.max(LEAST_DAMPING, damping / 10);
            } else {
                // Near the optimum the cost's own rounding can hide a true gain.
                converged = step != null && damping < 1e-3 && equations.promise(step) <= roundingOf(equations.cost());
                damping = Math.max(1e-5, damping * 10);
            }
        }
        return new Result(motion, solver.solver().name(), iterations, converged, equations.cost());
    }

    /** Returns the error of a cost. Positions far from the origin are rounded coarsely, and each miss with them. */
    private double roundingOf(double cost) {
        double squares = 0;
        for (ObjectiveTerm term : terms) {
            for (int c = 0; term.order() == 0 && c < term.targets().length - 4; c++) {
                for (int i = 0; i < term.times().length; i++) {
                    squares += term.linear() * term.weights()[i] * Math.pow(Math.ulp(term.targets()[c][i]), 2);
                }
            }
        }
        return Math.max(1e3 * SETTLED * cost, Math.sqrt(cost * squares));
    }

    private double @Nullable [] step(BlockEquations equations, SolverLease solver, double damping) {
        try {
            return equations.step(solver, damping, free);
        } catch (SingularSystemException e) {
            return null;
        }
    }

    private static boolean isNegligible(double[] step, Motion motion) {
        int size = motion.dimension() - 1;
        for (int i = 0; i < step.length; i++) {
            double scale = i % size < size - 3
                    ? Arrays.stream(motion.controlPoses().get(i / size).position())
                            .map(Math::abs)
                            .sum()
                    : 1;
            if (Math.abs(step[i]) > 1e-13 * scale) {
                return false;
            }
        }
        return true;
    }

    static Motion moved(Motion motion, double[] step, IntPredicate free) {
        int size = motion.dimension() - 1;
        List<Pose> poses = new ArrayList<>();
        double[] twist = new double[6];
        for (int j = 0; j < step.length / size; j++) {
            System.arraycopy(step, j * size, twist, 6 - size, size);
            Pose pose = motion.controlPoses().get(j);
            poses.add(free.test(j) ? pose.times(Pose.exp(twist)) : pose);
        }
        return MotionGuesses.motion(motion.kind(), motion.knots(), poses, motion.axis());
    }
}
