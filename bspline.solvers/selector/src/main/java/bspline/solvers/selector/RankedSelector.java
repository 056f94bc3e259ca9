package bspline.solvers.selector;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverLease;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses among solvers that may come and go at any time. Choosing takes no lock. */
public class RankedSelector implements SolverSelector {
    private final Duration patience;
    private final Object changes = new Object();
    private volatile List<Registration> registrations = List.of();
    private volatile String preferred = AUTO;

    /** Creates a selector that waits up to 10 s for a leaving solver's calls. */
    public RankedSelector() {
        this(Duration.ofSeconds(10));
    }

    RankedSelector(Duration patience) {
        this.patience = patience;
    }

    /** Adds a solver, or gives one that is present a new ranking. */
    public final void add(LinearSolver solver, String bundle, int ranking) {
        SolverInfo info = SolverInfo.of(solver, bundle, ranking);
        synchronized (changes) {
            List<Registration> next = new ArrayList<>(registrations);
            next.stream()
                    .filter(known -> known.isOf(solver))
                    .findAny()
                    .ifPresentOrElse(known -> known.describe(info), () -> next.add(new Registration(solver, info)));
            next.sort(
                    Comparator.comparingInt((Registration known) -> known.info().ranking())
                            .reversed());
            registrations = List.copyOf(next);
        }
    }

    /** Removes a solver, and returns once its leases are closed or patience has run out. */
    public final void remove(LinearSolver solver) {
        List<Registration> leaving;
        synchronized (changes) {
            leaving = registrations.stream().filter(known -> known.isOf(solver)).toList();
            registrations =
                    registrations.stream().filter(known -> !known.isOf(solver)).toList();
        }
        leaving.forEach(known -> known.retire(patience));
    }

    /** Sets the preferred solver; blank or {@link #AUTO} means none. */
    public final void prefer(String name) {
        preferred = name.isBlank() ? AUTO : name.strip();
    }

    @Override
    public final String preferred() {
        return preferred;
    }

    @Override
    public final List<SolverInfo> solvers() {
        return registrations.stream().map(Registration::info).toList();
    }

    @Override
    public final SolverLease lease(String name, int unknowns, Structure... structures) {
        Request request = new Request(name, unknowns, List.of(structures));
        while (true) {
            // A solver retires only after it has left the list, so the next round makes progress.
            Registration chosen = choose(registrations, request);
            if (chosen.acquire()) {
                return new CheckedLease(chosen);
            }
        }
    }

    private Registration choose(List<Registration> present, Request request) {
        boolean named = !request.name().equals(AUTO);
        String wanted = named ? request.name() : preferred;
        Registration best = null;
        for (Registration candidate : present) {
            if (request.suits(candidate.info())) {
                if (candidate.info().name().equals(wanted)) {
                    return candidate;
                }
                best = best == null ? candidate : best;
            }
        }
        if (named || best == null) {
            throw request.refusal(present.stream().map(Registration::info).toList());
        }
        return best;
    }
}
