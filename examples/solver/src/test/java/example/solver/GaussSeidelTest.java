package example.solver;

import bspline.api.solver.LinearSolver;
import bspline.solvers.contract.SolverContract;

class GaussSeidelTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new GaussSeidel();
    }
}
