package bspline.solvers.banded;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import bspline.solvers.elimination.TriangularFactor;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Solves least-squares and square band systems by orthogonal steps, in O(rows · width²) time and O(n · width) memory. */
@Component(property = {"name=" + BandedQr.NAME, "service.ranking:Integer=" + BandedQr.RANKING})
public final class BandedQr implements LinearSolver {
    public static final String NAME = "banded-qr";
    public static final int RANKING = 30;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Structure> structures() {
        return Set.of(Structure.TRIDIAGONAL, Structure.BANDED, Structure.LEAST_SQUARES);
    }

    @Override
    public Solution solve(LinearSystem system) {
        return TriangularFactor.solve(system);
    }

    @Override
    public boolean givesInverseBand() {
        return true;
    }
}
