package bspline.solvers.selector;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverAnswer;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverLease;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.SolverUsage;
import bspline.api.solver.Structure;
import bspline.solvers.selector.Swap.Change;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lends solvers that may come and go at any time. Lending takes no lock, and nothing is logged under one. */
public class RankedSelector implements SolverSelector {
    private final StopAllowance patience;

    /** Guards every change. */
    private final List<SolverRegistration> all = new ArrayList<>();

    private final Map<String, UsageCounter> counters = new TreeMap<>();
    private volatile SolverRanking ranking = new SolverRanking(List.of(), AUTO);
    private long arrivals;

    /** Creates a selector that waits up to 10 s for the calls of a leaving bundle's solvers. */
    public RankedSelector() {
        this(Duration.ofSeconds(10));
    }

    RankedSelector(Duration patience) {
        this.patience = new StopAllowance(patience);
    }

    /** Returns the level of a swap. With no container, the program has made it itself, and needs no word of its start. */
    Level levelOf(Swap swap) {
        return swap.change() == Change.ARRIVED && swap.bundle().startsWith(SolverRegistration.OURS)
                ? Level.OFF
                : Level.DEBUG;
    }

    /**
     * Adds a solver, or gives one that is present a new ranking and a new chance. Among equal rankings, the first to come wins.
     */
    public final void add(LinearSolver solver, String bundle, int rank) {
        add(null, solver, bundle, rank);
    }

    /** Removes a solver, and returns once its leases are closed or patience has run out. */
    public final void remove(LinearSolver solver) {
        idOf(solver).ifPresent(id -> remove(id, null));
    }

    private Optional<Long> idOf(LinearSolver solver) {
        synchronized (all) {
            return all.stream().filter(known -> known.isOf(solver)).findAny().map(SolverRegistration::id);
        }
    }

    private @Nullable SolverRegistration find(long id) {
        return all.stream().filter(known -> known.id() == id).findAny().orElse(null);
    }

    /** The id of a service orders equal rankings. With none, the object itself tells whether it is known. */
    final void add(@Nullable Long service, LinearSolver solver, String bundle, int rank) {
        SolverInfo info = SolverInfo.of(solver, bundle, rank);
        if (info.name().isBlank() || info.name().equals(AUTO)) {
            SwapLog.warn("a solver of " + bundle + " is named \"" + info.name()
                    + "\", which stands for no choice, and is not used; rename it");
            return;
        }
        patience.renew(bundle);
        Swap swap;
        Optional<String> namesakes;
        synchronized (all) {
            long id = service != null ? service : idOf(solver).orElseGet(() -> arrivals++);
            UsageCounter usage = counters.computeIfAbsent(info.name(), name -> new UsageCounter());
            SolverRegistration known = find(id);
            if (known == null) {
                all.add(new SolverRegistration(id, solver, info, usage));
            } else {
                known.renew(info);
            }
            swap = publish(known == null ? Change.ARRIVED : Change.RERANKED, info);
            namesakes = known == null ? namesakes(info.name(), solver) : Optional.empty();
        }
        SwapLog.write(swap, levelOf(swap));
        namesakes.ifPresent(SwapLog::warn);
    }

    /** Takes a solver out of the choice, and waits for its calls out of the allowance of its bundle, or of another that stops. */
    final void remove(long id, @Nullable String stopping) {
        SolverRegistration leaving;
        Swap swap;
        synchronized (all) {
            leaving = find(id);
            if (leaving == null) {
                return;
            }
            all.remove(leaving);
            swap = publish(Change.LEFT, leaving.info());
        }
        SwapLog.write(swap, levelOf(swap));
        patience.retire(leaving, stopping == null ? leaving.info().bundle() : stopping);
    }

    /** Puts a solver behind all sound ones, until it is registered again. If it was replaced, a report says so too. */
    final void passOver(SolverFault fault, boolean replaced) {
        SolverRegistration faulty = fault.solver();
        Swap swap;
        synchronized (all) {
            if (faulty.fault() != null || !all.contains(faulty)) {
                return;
            }
            faulty.blame(fault.what());
            swap = publish(Change.FAULTY, faulty.info());
        }
        SwapLog.warn(
                "solver " + faulty.name() + " " + fault.what() + SolverRegistration.UNTIL_RENEWED,
                fault.error().getCause(),
                replaced);
        SwapLog.write(swap, levelOf(swap));
    }

    /** Sets the preferred solver; blank or {@link #AUTO} means none. */
    public final void prefer(String name) {
        String preferred = name.isBlank() ? AUTO : name.strip();
        Swap swap;
        synchronized (all) {
            SolverRanking before = ranking;
            if (preferred.equals(before.preferred())) {
                return;
            }
            ranking = new SolverRanking(all, preferred);
            swap = new Swap(Change.PREFERRED, preferred, "", 0, before, ranking);
        }
        SwapLog.write(swap, levelOf(swap));
    }

    private Swap publish(Change change, SolverInfo solver) {
        SolverRanking before = ranking;
        all.sort(SolverRegistration.BEST_FIRST);
        ranking = new SolverRanking(all, before.preferred());
        return new Swap(change, solver.name(), solver.bundle(), solver.ranking(), before, ranking);
    }

    private Optional<String> namesakes(String name, LinearSolver arrived) {
        List<SolverRegistration> alike =
                all.stream().filter(known -> known.name().equals(name)).toList();
        if (alike.size() == 1) {
            return Optional.empty();
        }
        SolverInfo best = alike.get(0).info();
        return Optional.of((alike.stream().filter(known -> known.isOf(arrived)).count() > 1
                        ? "the solver " + name + " is registered more than once"
                        : alike.size() + " solvers are named " + name)
                + "; that of " + best.bundle() + " with ranking " + best.ranking() + " is used until it leaves");
    }

    @Override
    public final String preferred() {
        return ranking.preferred();
    }

    @Override
    public final List<SolverInfo> solvers() {
        return ranking.infos();
    }

    @Override
    public final List<SolverUsage> usage() {
        synchronized (all) {
            Set<String> names = new LinkedHashSet<>();
            all.forEach(known -> names.add(known.name()));
            names.addAll(counters.keySet());
            return names.stream()
                    .map(name -> {
                        Optional<SolverRegistration> running = ranking.named(name);
                        return counters.getOrDefault(name, new UsageCounter())
                                .snapshot(name, running.isPresent(), running.map(SolverRegistration::fault));
                    })
                    .toList();
        }
    }

    @Override
    public final SolverLease lease(String name, int unknowns, Structure... structures) {
        return lease(new SolverRequest(name, false, unknowns, structures));
    }

    @Override
    public final SolverLease leaseInverter(int unknowns, Structure... structures) {
        return lease(new SolverRequest(AUTO, true, unknowns, structures));
    }

    /** Counting a lease in and out takes two atomic writes, which all threads share. A tiny call of our own needs none. */
    @Override
    public final SolverAnswer solve(String name, LinearSystem system) {
        SolverRegistration solver =
                name.equals(AUTO) && CheckedCall.isTiny(system) ? ranking.unleased(system.structure()) : null;
        if (solver == null) {
            return solveOnLease(name, system);
        }
        try {
            return new SolverAnswer(new CheckedCall(solver, system).solve(false), solver.info(), List.of());
        } catch (SolverFault fault) {
            SolverRequest request = new SolverRequest(name, false, system.unknowns(), system.structure());
            FailoverLease failover = new FailoverLease(this, request, solver, List.of());
            return new SolverAnswer(failover.recover(system, fault), failover.solver(), failover.diagnostics());
        }
    }

    private SolverAnswer solveOnLease(String name, LinearSystem system) {
        try (SolverLease lease = lease(name, system.unknowns(), system.structure())) {
            return new SolverAnswer(lease.solve(system), lease.solver(), lease.diagnostics());
        }
    }

    private SolverLease lease(SolverRequest request) {
        while (true) {
            // A solver retires only after it has left the ranking, so the next round makes progress.
            SolverRanking now = ranking;
            SolverRegistration chosen = now.choose(request, List.of());
            if (chosen == null) {
                throw request.refusal(now.infos());
            }
            FailoverLease lease = new FailoverLease(this, request, chosen, now.explain(request, chosen));
            if (chosen.acquire()) {
                return lease;
            }
        }
    }

    /** Returns the solver for the first request that any can meet, but these. The caller must release it. */
    final @Nullable SolverRegistration acquire(List<SolverRequest> requests, List<SolverRegistration> failed) {
        for (SolverRequest request : requests) {
            for (SolverRegistration next; (next = ranking.choose(request, failed)) != null; ) {
                if (next.acquire()) {
                    return next;
                }
            }
        }
        return null;
    }
}
