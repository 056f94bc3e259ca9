package bspline.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.solver.LinearSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

class SisuTest {
    private static List<String> names() {
        return SolverWatcher.SOLVERS.get().stream().map(LinearSolver::name).toList();
    }

    @Test
    void aBeanGetsTheServicesForFilesShapesAndTiming() {
        Host.await("the bean", () -> WorkshopBean.INJECTED.get() != null);
        var format = Workshop.addFormat();
        try {
            WorkshopBean.INJECTED.get().get().work();
        } finally {
            format.unregister();
        }
    }

    @Test
    void aBeansListOfSolversFollowsSwaps() throws Exception {
        Host.await("the bean", () -> SolverWatcher.SOLVERS.get() != null);
        List<String> all = List.of(
                "tridiagonal", "cyclic", "banded-cholesky", "banded-lu", "banded-qr", "general-periodic", "dense-lu");
        assertEquals(all, names());
        Host.bundle("bspline.solvers.banded").stop();
        List<String> meanwhile = names();
        Host.bundle("bspline.solvers.banded").start();
        assertEquals(List.of("cyclic", "general-periodic", "dense-lu"), meanwhile);
        assertEquals(all, names());
    }
}
