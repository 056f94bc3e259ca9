package bspline.api.solver;

import bspline.api.Diagnostic;
import java.util.List;

/**
 * What {@link SolverSelector#solve} gives for one system.
 *
 * @param solver the one that gave the solution
 * @param diagnostics which solvers were passed over, as in {@link SolverLease#diagnostics()}
 */
public record SolverAnswer(Solution solution, SolverInfo solver, List<Diagnostic> diagnostics) {}
