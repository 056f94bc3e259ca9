package bspline.solvers.banded;

import bspline.api.BandMatrix;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.PivotedElimination;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Solves any square band system by LU with partial pivoting, in O(n · width²). */
@Component(property = {"name=" + BandedLu.NAME, "service.ranking:Integer=" + BandedLu.RANKING})
public final class BandedLu implements LinearSolver {
    public static final String NAME = "banded-lu";
    public static final int RANKING = 40;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.TRIDIAGONAL, Structure.POSITIVE_DEFINITE, Structure.BANDED);
    }

    @Override
    public Solution solve(LinearSystem system) {
        BandMatrix matrix = system.matrix();
        return Solution.of(PivotedElimination.solve(
                matrix, matrix.entries().clone(), PivotedElimination.copy(system.rightHandSides())));
    }
}
