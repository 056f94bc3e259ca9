package bspline.api.solver;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Tracks the running {@link LinearSolver} services and lends one for each job. Thread-safe. */
@ProviderType
public interface SolverSelector {
    /** The name that leaves the choice to the selector. */
    String AUTO = "auto";

    /** The Configuration Admin PID of the selector. */
    String PID = "bspline.solvers";

    /** The configuration property that names the preferred solver. */
    String PREFERRED = "preferred";

    /**
     * Lends the named solver or, for {@link #AUTO}, the preferred one if it is suitable, else the best ranked suitable
     * one. A solver that has proved faulty comes last, unless it is named. The caller must close the lease.
     *
     * @param structures the forms in which the caller can state its problem; a suitable solver takes at least one
     * @throws NoSolverException if the named solver is absent or unsuitable, or no solver is suitable
     */
    SolverLease lease(String name, int unknowns, Structure... structures);

    /**
     * Lends a solver as for {@link #AUTO}, but one that {@link LinearSolver#givesInverseBand gives the inverse band}.
     *
     * @throws NoSolverException if no such solver is suitable
     */
    SolverLease leaseInverter(int unknowns, Structure... structures);

    /**
     * Solves one system as a {@link #lease} for it would, with the same choice, checks, counts and exceptions. For a tiny system it
     * is much the quicker.
     */
    SolverAnswer solve(String name, LinearSystem system);

    /**
     * Returns a snapshot of the running solvers, best ranked first. Of several with one name, only the best is listed.
     */
    List<SolverInfo> solvers();

    /** Returns what each solver has done since the selector started: the running ones, best ranked first, then those that left. */
    List<SolverUsage> usage();

    /** Returns the name of the preferred solver, which need not be running, or {@link #AUTO}. */
    String preferred();
}
