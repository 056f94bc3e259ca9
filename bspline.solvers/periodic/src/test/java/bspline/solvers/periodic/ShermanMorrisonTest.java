package bspline.solvers.periodic;

import bspline.api.solver.LinearSolver;
import bspline.solvers.contract.SolverContract;

class ShermanMorrisonTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new ShermanMorrison();
    }
}
