package bspline.solvers.selector;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.SolverInfo;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A solver and the count of its open leases. */
final class Registration {
    private final LinearSolver solver;
    private volatile SolverInfo info;
    private int leases;
    private boolean retired;

    Registration(LinearSolver solver, SolverInfo info) {
        this.solver = solver;
        this.info = info;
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

    void describe(SolverInfo changed) {
        info = changed;
    }

    synchronized boolean acquire() {
        if (!retired) {
            leases++;
        }
        return !retired;
    }

    synchronized void release() {
        if (--leases == 0 && retired) {
            notifyAll();
        }
    }

    /** Refuses new leases and waits for the open ones. The limit keeps a hung solver from blocking the framework. */
    synchronized void retire(Duration patience) {
        retired = true;
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (long left = patience.toNanos(); leases > 0 && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
