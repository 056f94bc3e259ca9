package bspline.itest;

import bspline.api.solver.LinearSolver;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javax.inject.Inject;
import javax.inject.Named;
import org.eclipse.sisu.EagerSingleton;

/** A Sisu bean, which the extender makes. */
@Named
@EagerSingleton
public final class SolverWatcher {
    static final AtomicReference<List<LinearSolver>> SOLVERS = new AtomicReference<>();

    @Inject
    public SolverWatcher(List<LinearSolver> solvers) {
        SOLVERS.set(solvers);
    }
}
