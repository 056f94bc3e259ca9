package bspline.solvers.selector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bspline.api.BandMatrix;
import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.NoSolverException;
import bspline.api.solver.Solution;
import bspline.api.solver.SolverAnswer;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.SolverUsage;
import bspline.api.solver.Structure;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The call that takes no lease for a tiny system, on a solver that counts as the suite's own. */
class SingleSolveTest {
    private static final String OWN = "bspline.solvers.banded";
    private static final LinearSystem SYSTEM =
            LinearSystem.of(Structure.TRIDIAGONAL, BandMatrix.square(1, 1, new double[] {0, 2, 0}), new double[] {6});

    private record Fake(String name, DoubleSupplier answer) implements LinearSolver {
        @Override
        public Set<Structure> structures() {
            return Set.of(Structure.TRIDIAGONAL);
        }

        @Override
        public Solution solve(LinearSystem system) {
            return Solution.of(new double[] {answer.getAsDouble()});
        }
    }

    private final RankedSelector selector = new RankedSelector();

    private SolverAnswer solve() {
        return selector.solve(SolverSelector.AUTO, SYSTEM);
    }

    private static List<String> codes(SolverAnswer answer) {
        return answer.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void theChoiceFollowsEverySwapPreferenceAndName() {
        Fake better = new Fake("better", () -> 3);
        assertThrows(NoSolverException.class, this::solve);
        selector.add(new Fake("own", () -> 3), OWN, 1);
        assertEquals("own", solve().solver().name());
        selector.add(better, "stranger", 2);
        assertEquals("better", solve().solver().name());
        assertEquals("own", selector.solve("own", SYSTEM).solver().name());
        selector.remove(better);
        assertEquals("own", solve().solver().name());
        selector.prefer("better");
        assertEquals(List.of("solver-passed-over"), codes(solve()));
    }

    @Test
    void aCallEndsOnTheSolverThatItBeganWith() {
        Fake[] leaving = new Fake[1];
        leaving[0] = new Fake("leaving", () -> {
            selector.remove(leaving[0]);
            return 3;
        });
        selector.add(leaving[0], OWN, 2);
        selector.add(new Fake("staying", () -> 3), OWN, 1);
        SolverAnswer answer = solve();
        assertEquals("leaving", answer.solver().name());
        assertEquals(List.of(), codes(answer));
        assertEquals("staying", solve().solver().name());
    }

    @Test
    void aSolverThatThrowsIsReplacedAndAnAnswerThatIsNotFiniteRefused() {
        selector.add(new Fake("overflowing", () -> Double.NaN), OWN, 1);
        assertThrows(InvalidValueException.class, this::solve);
        selector.add(new Fake("sound", () -> 3), "stranger", 2);
        selector.add(
                new Fake("broken", () -> {
                    throw new NoClassDefFoundError("gone");
                }),
                OWN,
                3);
        for (int call = 0; call < 2; call++) {
            SolverAnswer answer = solve();
            assertEquals("sound", answer.solver().name());
            assertEquals(List.of("solver-replaced"), codes(answer));
        }
    }

    @Test
    void aStrangersAnswerIsStillPutIntoTheEquations() {
        selector.add(new Fake("own", () -> 3), OWN, 1);
        selector.add(new Fake("wrong", () -> 4), "stranger", 2);
        assertArrayEquals(new double[] {3}, solve().solution().columns()[0]);
    }

    @Test
    void everyCallIsCountedOnceWhileSolversComeAndGo() {
        LongAdder calls = new LongAdder();
        DoubleSupplier counting = () -> {
            calls.increment();
            return 3;
        };
        selector.add(new Fake("staying", counting), OWN, 1);
        CompletableFuture<Void> load = CompletableFuture.runAsync(
                () -> IntStream.range(0, 200_000).parallel().forEach(i -> assertEquals(List.of(), codes(solve()))));
        while (!load.isDone()) {
            Fake passing = new Fake("passing", counting);
            selector.add(passing, OWN, 2);
            selector.remove(passing);
        }
        assertFalse(load.isCompletedExceptionally());
        assertEquals(200_000, calls.sum());
        assertEquals(
                200_000, selector.usage().stream().mapToLong(SolverUsage::calls).sum());
    }
}
