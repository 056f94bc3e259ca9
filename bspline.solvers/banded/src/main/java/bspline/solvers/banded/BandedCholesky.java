package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.CholeskyFactor;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Factors a positive definite band matrix as UᵀU, in O(n · width²). */
@Component(property = {"name=" + BandedCholesky.NAME, "service.ranking:Integer=" + BandedCholesky.RANKING})
public final class BandedCholesky implements LinearSolver {
    public static final String NAME = "banded-cholesky";
    public static final int RANKING = 50;

    @Override
    public String name() {
        return NAME;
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
