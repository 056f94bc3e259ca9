package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.CholeskyFactor;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Factors a positive definite band matrix as UᵀU, in O(n · width²). */
@Component(property = {"name=banded-cholesky", "service.ranking:Integer=50"})
public final class BandedCholesky implements LinearSolver {
    @Override
    public String name() {
        return "banded-cholesky";
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.POSITIVE_DEFINITE);
    }

    @Override
    public Solution solve(LinearSystem system) {
        return CholeskyFactor.solve(system);
    }

    @Override
    public boolean givesInverseBand() {
        return true;
    }
}
