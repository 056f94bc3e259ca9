package bspline.solvers.selector;

import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.SplineException;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.NoSolverException;
import bspline.api.solver.SingularSystemException;
import bspline.api.solver.Solution;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverLease;
import bspline.api.solver.SolverSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A lease that goes on with the next suitable solver when its own fails, unless the caller named that one.
 *
 * <p>A solver is not blamed for a system that the suite's own cannot solve either, so bad data never take it out of service.
 */
final class FailoverLease implements SolverLease {
    /** Who gives the answers since the leased solver failed, and all that did fail. */
    private record Replacement(SolverInfo solver, List<SolverFault> faults) {}

    private final RankedSelector selector;
    private final SolverRequest request;
    private final SolverRegistration leased;
    private final SolverInfo info;

    /** Why the leased solver is not the first choice, if it is not. */
    private final List<Diagnostic> passedOver;

    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Replacement replacement;

    FailoverLease(
            RankedSelector selector, SolverRequest request, SolverRegistration leased, List<Diagnostic> passedOver) {
        this.selector = selector;
        this.request = request;
        this.leased = leased;
        this.info = leased.info();
        this.passedOver = passedOver;
    }

    @Override
    public SolverInfo solver() {
        Replacement now = replacement;
        return now == null ? info : now.solver;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        Replacement now = replacement;
        if (now == null) {
            return passedOver;
        }
        List<Diagnostic> all = new ArrayList<>(passedOver);
        now.faults.forEach(fault -> all.add(fault.solver().replacedBy(now.solver, fault.what())));
        return List.copyOf(all);
    }

    @Override
    public Solution solve(LinearSystem system) {
        if (closed.get()) {
            throw new IllegalStateException("the lease of " + info + " is closed");
        }
        Replacement now = replacement;
        if (now != null) {
            return solveByAnother(system, now.faults, List.of());
        }
        if (system.unknowns() > info.maxUnknowns() || !info.structures().contains(system.structure())) {
            throw new SolverRequest(info.name(), false, system.unknowns(), system.structure()).refusal(List.of(info));
        }
        try {
            return new CheckedCall(leased, system).solve(!passedOver.isEmpty());
        } catch (SolverFault fault) {
            return recover(system, fault);
        }
    }

    /** Goes on after the solver has failed on this system. */
    Solution recover(LinearSystem system, SolverFault fault) {
        if (request.isNamed()) {
            // Callers take a breakdown for the data's fault, and may recover from it.
            throw fault.isBreakdown() && isSoundForAnother(system)
                    ? CheckedCall.error(leased, "called a sound system singular", fault.error())
                    : errorOf(fault);
        }
        return solveByAnother(system, List.of(), List.of(fault));
    }

    /** A replacement is held only for the call. The earlier faults have been judged, and the fresh ones are this system's. */
    private Solution solveByAnother(LinearSystem system, List<SolverFault> earlier, List<SolverFault> fresh) {
        List<SolverFault> faults = join(earlier, fresh);
        SolverRegistration next = selector.acquire(
                request.forFormsOf(system),
                faults.stream().map(SolverFault::solver).toList());
        if (next == null) {
            fresh.stream().filter(fault -> !fault.isBreakdown()).forEach(fault -> selector.passOver(fault, false));
            throw exhausted(system, faults.get(fresh.isEmpty() ? 0 : earlier.size()));
        }
        try {
            LinearSystem restated = SolverRequest.restated(system, next.info());
            Solution solution = new CheckedCall(next, restated).solve(true);
            for (SolverFault fault : fresh) {
                judge(fault, next, restated);
            }
            replacement = new Replacement(next.info(), faults);
            return solution;
        } catch (SolverFault fault) {
            return solveByAnother(system, earlier, join(fresh, List.of(fault)));
        } finally {
            next.release();
        }
    }

    private boolean isSoundForAnother(LinearSystem system) {
        SolverRegistration judge = selector.acquire(
                new SolverRequest(SolverSelector.AUTO, false, system.unknowns()).forFormsOf(system), List.of(leased));
        if (judge == null) {
            return false;
        }
        try {
            return isWellConditioned(SolverRequest.restated(system, judge.info()), judge);
        } finally {
            judge.release();
        }
    }

    /** Sound solvers differ on which ill-conditioned systems they call singular. */
    private void judge(SolverFault fault, SolverRegistration solved, LinearSystem system) {
        if (fault.isBreakdown()) {
            if (!isWellConditioned(system, solved)) {
                return;
            }
            fault.solver().usage().countFailure();
        }
        selector.passOver(fault, true);
    }

    private static boolean isWellConditioned(LinearSystem system, SolverRegistration solver) {
        SolutionCheck check = new SolutionCheck(system);
        try {
            return check.isWellConditioned(new CheckedCall(solver, check.probe()).solve(false));
        } catch (SolverFault | InvalidValueException e) {
            return false;
        }
    }

    private static SplineException exhausted(LinearSystem system, SolverFault fault) {
        if (fault.error() instanceof InvalidValueException || fault.solver().isRetired()) {
            return errorOf(fault);
        }
        SplineException error = new NoSolverException("solver " + fault.solver().name() + " " + fault.what()
                + "; no other running solver could solve this "
                + system.structure().label()
                + " system, so start one that can");
        error.initCause(fault.error().getCause());
        return error;
    }

    private static SplineException errorOf(SolverFault fault) {
        // Callers recover from this, or blame the data, so only the log can name the solver.
        if (fault.error() instanceof SingularSystemException && fault.solver().isFirstBreakdown()) {
            SwapLog.warn("solver " + fault.solver().name()
                    + " found a system singular; if the data are sound, choose another solver");
        }
        return fault.error();
    }

    private static List<SolverFault> join(List<SolverFault> first, List<SolverFault> second) {
        List<SolverFault> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            leased.release();
        }
    }
}
