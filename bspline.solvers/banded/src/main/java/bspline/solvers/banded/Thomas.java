package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.Tridiagonal;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Solves a diagonally dominant tridiagonal system by the Thomas algorithm, in O(n). */
@Component(property = {"name=" + Thomas.NAME, "service.ranking:Integer=" + Thomas.RANKING})
public final class Thomas implements LinearSolver {
    public static final String NAME = "tridiagonal";
    public static final int RANKING = 70;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.TRIDIAGONAL);
    }

    @Override
    public Solution solve(LinearSystem system) {
        return Solution.of(Tridiagonal.solve(system.matrix(), 0, 0, system.rightHandSides()));
    }
}
