package bspline.solvers.dense;

import bspline.api.solver.LinearSolver;
import bspline.solvers.contract.SolverContract;

class DenseLuTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new DenseLu();
    }
}
