package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.solvers.contract.SolverContract;

class BandedQrTest extends SolverContract {
    @Override
    protected LinearSolver solver() {
        return new BandedQr();
    }
}
