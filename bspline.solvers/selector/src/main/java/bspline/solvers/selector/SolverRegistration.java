package bspline.solvers.selector;

import bspline.api.Diagnostic;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.SolverInfo;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A solver, the count of its open leases, and its fault if it has one. */
final class SolverRegistration {
    /** The highest ranking comes first, and among equals the lowest id, as in OSGi. */
    static final Comparator<SolverRegistration> BEST_FIRST = Comparator.comparingInt(
                    (SolverRegistration known) -> known.info.ranking())
            .reversed()
            .thenComparingLong(known -> known.id);

    static final String OURS = "bspline.solvers.";
    static final String UNTIL_RENEWED = "; it is passed over until it is registered again";

    private static final int RETIRED = Integer.MIN_VALUE;

    private final long id;
    private final LinearSolver solver;
    private final boolean ours;
    private final UsageCounter usage;
    private volatile SolverInfo info;
    private volatile @Nullable String fault;

    /** The number of open leases, and the sign bit once it is retired. */
    private final AtomicInteger state = new AtomicInteger();

    private boolean brokeDown;

    SolverRegistration(long id, LinearSolver solver, SolverInfo info, UsageCounter usage) {
        this.id = id;
        this.usage = usage;
        this.solver = solver;
        this.info = info;
        this.ours =
                info.bundle().startsWith(OURS) && solver.getClass().getName().startsWith(OURS);
    }

    long id() {
        return id;
    }

    /** Tells whether it is one of this suite's solvers, whose answers the build has tested. */
    boolean isOurs() {
        return ours;
    }

    /**
     * Tells whether a call may go on after its bundle has stopped. These solvers hold nothing and take any size, and all their
     * classes are loaded as they stop.
     */
    boolean outlivesItsBundle() {
        return ours && (info.bundle().equals(OURS + "banded") || info.bundle().equals(OURS + "periodic"));
    }

    boolean isRetired() {
        return state.get() < 0;
    }

    /** Records that it found a system singular, and tells whether that is the first time. */
    synchronized boolean isFirstBreakdown() {
        boolean first = !brokeDown;
        brokeDown = true;
        return first;
    }

    LinearSolver solver() {
        return solver;
    }

    @SuppressWarnings("ReferenceEquality") // A service is this one object, whatever its equals says.
    boolean isOf(LinearSolver other) {
        return solver == other;
    }

    SolverInfo info() {
        return info;
    }

    String name() {
        return info.name();
    }

    UsageCounter usage() {
        return usage;
    }

    /** Returns what it did, if it is passed over. Only the words are kept, as an exception would hold class loaders. */
    @Nullable
    String fault() {
        return fault;
    }

    void blame(String what) {
        fault = what;
    }

    void renew(SolverInfo changed) {
        info = changed;
        fault = null;
    }

    Diagnostic replacedBy(SolverInfo other, String what) {
        return Diagnostic.of(
                "solver-replaced",
                "{replacement} ran in place of solver {solver}, which {reason}{}",
                other.name(),
                name(),
                what,
                fault == null ? "" : UNTIL_RENEWED);
    }

    boolean acquire() {
        if (state.incrementAndGet() > 0) {
            return true;
        }
        release();
        return false;
    }

    void release() {
        if (state.decrementAndGet() == RETIRED) {
            synchronized (this) {
                notifyAll();
            }
        }
    }

    /** Refuses new leases and waits for the open ones until this {@code nanoTime}. The limit keeps a hung solver from blocking the framework. */
    synchronized void retire(long deadline) {
        state.updateAndGet(leases -> leases | RETIRED);
        try {
            for (long left = deadline - System.nanoTime();
                    state.get() != RETIRED && left > 0;
                    left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
