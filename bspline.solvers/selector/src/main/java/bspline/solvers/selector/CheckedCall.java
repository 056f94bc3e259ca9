package bspline.solvers.selector;

import bspline.api.BandMatrix;
import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.Remedy;
import bspline.api.SplineException;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of a solver, which is counted, and lets no fault through as a result. */
record CheckedCall(SolverRegistration registration, LinearSystem system) {
    /** A system of so few values is solved in a few microseconds. */
    private static final int TINY = 1000;

    static boolean isTiny(LinearSystem system) {
        return (long) system.matrix().rows() * (system.matrix().width() + system.rightHandSides().length) <= TINY;
    }

    /**
     * Returns the answer. Where one of the suite's own solvers finds the system singular or overflows, the system is at fault,
     * and the exception is the caller's.
     *
     * @param fallback whether the solver stands in for another
     */
    Solution solve(boolean fallback) throws SolverFault {
        UsageCounter usage = registration.usage();
        FlightEvents.Solve event = FlightEvents.solveBegins();
        int weight = usage.weightOfTime(registration.isOurs() && isTiny(system));
        long start = weight == 0 ? 0 : System.nanoTime();
        String outcome = "abandoned";
        try {
            Solution solution = checked(answer());
            outcome = "solved";
            return solution;
        } catch (SingularSystemException e) {
            outcome = "singular";
            if (registration.isOurs()) {
                throw e;
            }
            throw new SolverFault(registration, "called a system singular", e);
        } catch (SolverFault fault) {
            outcome = "failed";
            usage.countFailure();
            throw fault;
        } finally {
            usage.countCall(weight == 0 ? 0 : weight * (System.nanoTime() - start), fallback);
            if (event != null) {
                event.end(registration.name(), system, outcome, fallback);
            }
        }
    }

    private @Nullable Solution answer() throws SolverFault {
        LinearSystem given = registration.isOurs() ? system : copyOfSystem();
        try {
            return registration.solver().solve(given);
        } catch (SingularSystemException e) {
            throw e;
        } catch (Throwable e) {
            // These two are the caller's own affair, however a solver words an interrupt.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted while solving");
            }
            if (e instanceof OutOfMemoryError full && registration.isOurs()) {
                throw full;
            }
            throw fault("failed: " + e, e);
        }
    }

    /** A solver that works in place would spoil the caller's arrays, and the equations that its answer is checked by. */
    private LinearSystem copyOfSystem() {
        BandMatrix matrix = system.matrix();
        double[] entries = matrix.entries().clone();
        BandMatrix copy = matrix.isCentred()
                ? BandMatrix.square(matrix.width() / 2, matrix.width() / 2, entries)
                : BandMatrix.ofRows(
                        matrix.columns(),
                        matrix.width(),
                        IntStream.range(0, matrix.rows())
                                .map(matrix::firstColumn)
                                .toArray(),
                        entries);
        LinearSystem own = LinearSystem.of(
                system.structure(),
                matrix.isCyclic() ? copy.cyclic(matrix.columns()) : copy,
                Arrays.stream(system.rightHandSides()).map(double[]::clone).toArray(double[][]::new));
        return system.wantsInverseBand() ? own.withInverseBand() : own;
    }

    private Solution checked(@Nullable Solution solution) throws SolverFault {
        int sides = system.rightHandSides().length;
        if (solution == null || !hasShape(solution.columns(), sides)) {
            throw fault("returned the wrong shape: not " + sides + " arrays of " + system.unknowns() + " values", null);
        }
        BandMatrix inverse =
                system.wantsInverseBand() && registration.info().givesInverseBand() ? inverseBandOf(solution) : null;
        for (double[] column : solution.columns()) {
            requireFinite(column);
        }
        Optional<String> wrong = registration.isOurs()
                ? Optional.empty()
                : new SolutionCheck(system).faultOf(solution.columns(), inverse);
        if (wrong.isPresent()) {
            throw fault("returned " + wrong.get(), null);
        }
        return solution;
    }

    private boolean hasShape(double @Nullable [][] columns, int sides) {
        if (columns == null) {
            return false;
        }
        for (double[] column : columns) {
            if (column == null || column.length != system.unknowns()) {
                return false;
            }
        }
        return columns.length == sides;
    }

    private BandMatrix inverseBandOf(Solution solution) throws SolverFault {
        int rowWidth = system.matrix().width();
        int width = system.structure().isLeastSquares() ? 2 * rowWidth - 1 : rowWidth;
        return solution.inverseBand()
                .filter(band -> band.rows() == system.unknowns() && band.width() == width)
                .orElseThrow(() -> fault("returned no inverse band of width " + width, null));
    }

    private void requireFinite(double[] column) throws SolverFault {
        // A finite sum has only finite terms. Four streams keep more of memory in flight than one.
        int quarter = column.length / 4;
        double sum = 0;
        for (int i = 0; i < quarter; i++) {
            sum += (column[i] + column[i + quarter]) + (column[i + 2 * quarter] + column[i + 3 * quarter]);
        }
        for (int i = Double.isFinite(sum) ? 4 * quarter : 0; i < column.length; i++) {
            if (!(Math.abs(column[i]) <= Double.MAX_VALUE)) {
                String what = "returned " + column[i] + " for unknown " + i;
                InvalidValueException error = new InvalidValueException(
                        Diagnostic.of(
                                "solver-failed",
                                "solver {solver} {fault}; rescale very large or small data, or choose another solver",
                                registration.name(),
                                what),
                        i,
                        column[i]);
                if (registration.isOurs()) {
                    throw error;
                }
                throw new SolverFault(registration, what, error);
            }
        }
    }

    private SolverFault fault(String what, @Nullable Throwable cause) {
        return new SolverFault(registration, what, error(registration, what, cause));
    }

    static SplineException error(SolverRegistration solver, String what, @Nullable Throwable cause) {
        Diagnostic failed = Diagnostic.of("solver-failed", "solver {solver} {fault}; ", solver.name(), what);
        SplineException error = new SplineException(
                solver.isRetired()
                        ? failed.and("it was stopped or updated meanwhile, so retry")
                        : failed.and("choose another solver with {}", Remedy.choose("solver")));
        error.initCause(cause);
        return error;
    }
}
