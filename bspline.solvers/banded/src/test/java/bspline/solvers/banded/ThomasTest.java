package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.solvers.contract.SolverContract;

class ThomasTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new Thomas();
    }
}
