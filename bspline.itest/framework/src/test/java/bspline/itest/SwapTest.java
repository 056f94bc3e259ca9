package bspline.itest;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.Curve;
import bspline.api.SolvedCurve;
import bspline.api.SplineException;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.NoSolverException;
import bspline.api.solver.Solution;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class SwapTest {
    @Test
    void denseLuStandsInWhileThePeriodicBundleIsStopped() throws Exception {
        SolvedCurve before = Host.ring();
        assertEquals("cyclic", before.solver());
        Host.bundle("bspline.solvers.periodic").stop();
        SolvedCurve meanwhile = Host.ring();
        Host.bundle("bspline.solvers.periodic").start();
        assertEquals("dense-lu", meanwhile.solver());
        assertClose(before.curve().controls()[0], meanwhile.curve().controls()[0], 1e-13);
        assertEquals("cyclic", Host.ring().solver());
    }

    @Test
    void useIsInForceWhenItReturns() throws Exception {
        for (int round = 0; round < 20; round++) {
            Gogo.run("bspline:use dense-lu");
            assertEquals("dense-lu", Host.fit().report().solver());
            Gogo.run("bspline:use auto");
            assertEquals("banded-cholesky", Host.fit().report().solver());
        }
    }

    @Test
    void aCfgFileSetsThePreference() throws Exception {
        Path file = Files.createDirectories(Path.of(Host.CONTEXT.getProperty("felix.fileinstall.dir")))
                .resolve(SolverSelector.PID + ".cfg");
        Files.writeString(file, "preferred=banded-qr\n");
        try {
            Host.await(
                    "the file's preference", () -> Host.fit().report().solver().equals("banded-qr"));
        } finally {
            Files.delete(file);
        }
        Host.await("no preference", () -> Host.fit().report().solver().equals("banded-cholesky"));
    }

    @Test
    void withNoSolverTheFitterStaysUpAndSaysSo() throws Exception {
        List<Bundle> bundles = Stream.of("banded", "periodic", "dense")
                .map(name -> Host.bundle("bspline.solvers." + name))
                .toList();
        for (Bundle bundle : bundles) {
            bundle.stop();
        }
        try {
            assertRefused(NoSolverException.class, Host::fit, "no solver is running");
        } finally {
            for (Bundle bundle : bundles) {
                bundle.start();
            }
        }
    }

    @Test
    void aCurveOutlivesItsFitterAndSolver() throws Exception {
        Curve curve = Host.fit().curve();
        double expected = curve.valueAt(1)[0];
        List<String> names = List.of("bspline.fit", "bspline.solvers.banded", "bspline.basis");
        for (String name : names) {
            Host.remove(name);
        }
        try {
            assertEquals(expected, curve.derivativeAt(1, 0)[0]);
            assertMentions(curve.withNames(List.of("y")).toString(), "12 control points");
            assertEquals(0, curve.derivativeAt(1, 4)[0]);
        } finally {
            for (String name : names) {
                Host.install(name);
            }
        }
    }

    private record Faulty(Supplier<Solution> answer) implements LinearSolver {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public Set<Structure> structures() {
            return Set.of(Structure.POSITIVE_DEFINITE);
        }

        @Override
        public Solution solve(LinearSystem system) {
            return answer.get();
        }
    }

    private static ServiceRegistration<LinearSolver> register(Supplier<Solution> answer, int ranking) {
        return Host.CONTEXT.registerService(
                LinearSolver.class,
                new Faulty(answer),
                FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)));
    }

    @Test
    void aFaultySolverIsNamedAndANewRankingTakesEffect() {
        ServiceRegistration<LinearSolver> faulty = register(() -> Solution.of(new double[1]), 1000);
        try {
            assertRefused(SplineException.class, Host::fit, "solver faulty", "wrong shape");
            faulty.setProperties(FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, -1)));
            assertEquals("banded-cholesky", Host.fit().report().solver());
        } finally {
            faulty.unregister();
        }
    }

    @Test
    void aHungSolverBlocksNeitherOtherCallersNorTheFrameworkForEver() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CompletableFuture<Solution> never = new CompletableFuture<>();
        ServiceRegistration<LinearSolver> hung = register(
                () -> {
                    entered.countDown();
                    return never.join();
                },
                1000);
        CompletableFuture<?> stuck = CompletableFuture.supplyAsync(Host::fit, task -> new Thread(task).start());
        entered.await();
        CompletableFuture<?> removal = CompletableFuture.runAsync(hung::unregister, task -> new Thread(task).start());
        Host.await(
                "its leaving the list",
                () -> Host.service(SolverSelector.class).solvers().size() == 7);
        assertEquals("banded-cholesky", Host.fit().report().solver());
        removal.get(30, TimeUnit.SECONDS);
        never.cancel(true);
        assertRefused(ExecutionException.class, stuck::get, "solver faulty");
    }
}
