package bspline.fit.linear;

import bspline.api.fit.FitOptions;
import bspline.api.solver.NoSolverException;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverLease;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** One call of a fitter: its services, its options, and the solvers that it holds until it ends. Not thread-safe. */
public final class Job implements AutoCloseable {
    private final Services services;
    private final FitOptions options;
    private final List<SolverLease> leases = new ArrayList<>();

    public Job(Services services, FitOptions options) {
        this.services = services;
        this.options = options;
    }

    public Services services() {
        return services;
    }

    public FitOptions options() {
        return options;
    }

    /** Tells the listener, and stops the job if its thread was interrupted. */
    public void progress(String stage, double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted while " + stage);
        }
        options.listener().progress(stage, Math.min(share, 1));
    }

    /** Returns the solver for a main system: the one that the options name, else the same one each time. */
    public SolverLease solver(int unknowns, Structure... structures) {
        String name = options.solver();
        return held(
                        unknowns,
                        structures,
                        info -> name.equals(SolverSelector.AUTO) || info.name().equals(name))
                .orElseGet(() -> hold(name, unknowns, structures));
    }

    /** Returns a solver for a side system, which the named solver need not be able to take. */
    public SolverLease helper(int unknowns, Structure... structures) {
        return held(unknowns, structures, info -> true)
                .orElseGet(() -> hold(SolverSelector.AUTO, unknowns, structures));
    }

    /** Returns a solver that gives the band of the inverse. */
    SolverLease inverter(int unknowns, Structure... structures) {
        return held(unknowns, structures, SolverInfo::givesInverseBand).orElseGet(() -> {
            SolverInfo able = services.selector().solvers().stream()
                    .filter(info -> info.givesInverseBand() && suits(info, unknowns, structures))
                    .findFirst()
                    .orElseThrow(
                            () -> new NoSolverException(
                                    "no running solver gives the inverse band that smoothing and standard"
                                            + " errors need; start bspline.solvers.banded, and bspline.solvers.periodic for closed curves"));
            try {
                return hold(able.name(), unknowns, structures);
            } catch (NoSolverException leftMeanwhile) {
                return inverter(unknowns, structures);
            }
        });
    }

    private Optional<SolverLease> held(int unknowns, Structure[] structures, Predicate<SolverInfo> wanted) {
        for (SolverLease lease : leases) {
            if (wanted.test(lease.solver()) && suits(lease.solver(), unknowns, structures)) {
                return Optional.of(lease);
            }
        }
        return Optional.empty();
    }

    private SolverLease hold(String name, int unknowns, Structure[] structures) {
        SolverLease lease = services.selector().lease(name, unknowns, structures);
        leases.add(lease);
        return lease;
    }

    private static boolean suits(SolverInfo info, int unknowns, Structure[] structures) {
        return unknowns <= info.maxUnknowns() && !Collections.disjoint(info.structures(), Arrays.asList(structures));
    }

    @Override
    public void close() {
        leases.forEach(SolverLease::close);
    }
}
