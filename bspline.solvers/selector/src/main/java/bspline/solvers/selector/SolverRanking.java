package bspline.solvers.selector;

import bspline.api.Diagnostic;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The solvers in use and the preference between two swaps, and the rule by which one is chosen. */
final class SolverRanking {
    private static final String DENSE = "dense-lu";
    private static final int LARGE = 1000;

    /** Best first: of several with one name, only the best. */
    private final List<SolverRegistration> solvers = new ArrayList<>();

    private final String preferred;
    private final boolean prefersNone;
    private final boolean anyFaulty;
    private final Map<Structure, String> choices = new EnumMap<>(Structure.class);

    /** Who takes a tiny system of each structure, if that needs neither a word of explanation nor a lease. */
    private final Map<Structure, SolverRegistration> unleased = new EnumMap<>(Structure.class);

    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    SolverRanking(List<SolverRegistration> bestFirst, String preferred) {
        Set<String> names = new HashSet<>();
        boolean faulty = false;
        for (SolverRegistration known : bestFirst) {
            if (names.add(known.name())) {
                solvers.add(known);
                faulty |= known.fault() != null;
            }
        }
        this.anyFaulty = faulty;
        this.preferred = preferred;
        this.prefersNone = preferred.equals(SolverSelector.AUTO);
        for (Structure structure : Structure.values()) {
            SolverRegistration chosen = choose(new SolverRequest(SolverSelector.AUTO, false, 1, structure), List.of());
            choices.put(structure, chosen == null ? "no solver" : chosen.name());
            if (prefersNone && !anyFaulty && chosen != null && chosen.outlivesItsBundle()) {
                unleased.put(structure, chosen);
            }
        }
    }

    /** Returns the choice for a tiny system, which was made at the last swap, or null if the solver must be leased. */
    @Nullable
    SolverRegistration unleased(Structure structure) {
        return unleased.get(structure);
    }

    String preferred() {
        return preferred;
    }

    boolean isEmpty() {
        return solvers.isEmpty();
    }

    List<SolverInfo> infos() {
        return solvers.stream().map(SolverRegistration::info).toList();
    }

    Optional<SolverRegistration> named(String name) {
        return solvers.stream().filter(known -> known.name().equals(name)).findFirst();
    }

    /** Returns who takes a small system of each structure. */
    Map<Structure, String> choices() {
        return choices;
    }

    /** Returns the named solver, else the preferred one, else the best ranked. A faulty one is still better than none. */
    @Nullable
    SolverRegistration choose(SolverRequest request, List<SolverRegistration> excluded) {
        boolean named = request.isNamed();
        SolverRegistration best = null;
        SolverRegistration faulty = null;
        for (SolverRegistration candidate : solvers) {
            if (!request.suits(candidate.info()) || excluded.contains(candidate)) {
                continue;
            }
            if (named) {
                best = candidate.name().equals(request.name()) ? candidate : best;
            } else if (candidate.fault() != null) {
                faulty = faulty == null ? candidate : faulty;
            } else if (prefersNone || candidate.name().equals(preferred)) {
                return candidate;
            } else if (best == null) {
                best = candidate;
            }
        }
        return best == null ? faulty : best;
    }

    /** Says which solvers the chosen one stands in for. What an operator can mend is also logged, once between swaps. */
    List<Diagnostic> explain(SolverRequest request, SolverRegistration chosen) {
        if (request.isNamed() || chosen.name().equals(preferred)) {
            return List.of();
        }
        if (request.unknowns() > LARGE && chosen.name().equals(DENSE) && logged.add(DENSE)) {
            SwapLog.warn("a system of " + request.unknowns() + " unknowns falls back to " + DENSE
                    + ", which is slow at that size; start bspline.solvers.banded and bspline.solvers.periodic");
        }
        return prefersNone && !anyFaulty ? List.of() : passedOver(request, chosen);
    }

    private List<Diagnostic> passedOver(SolverRequest request, SolverRegistration chosen) {
        List<Diagnostic> reasons = new ArrayList<>();
        for (int rank = 0; rank < solvers.size(); rank++) {
            SolverRegistration other = solvers.get(rank);
            String fault = other.fault();
            boolean isPreferred = other.name().equals(preferred);
            if (!request.suits(other.info())) {
                if (isPreferred) {
                    reasons.add(preferredOne(request.obstacle(other.info()), chosen));
                }
            } else if (fault != null && (isPreferred || rank < solvers.indexOf(chosen))) {
                reasons.add(other.replacedBy(chosen.info(), fault));
            }
        }
        if (!prefersNone && named(preferred).isEmpty()) {
            Diagnostic absent = preferredOne("is not running", chosen).and("; start it, or correct the name");
            reasons.add(absent);
            if (logged.add(SolverSelector.AUTO)) {
                SwapLog.warn(absent.text(), null, true);
            }
        }
        return List.copyOf(reasons);
    }

    private Diagnostic preferredOne(String obstacle, SolverRegistration chosen) {
        return Diagnostic.of(
                "solver-passed-over",
                "the preferred solver \"{solver}\" {reason}, so {replacement} ran in its place",
                preferred,
                obstacle,
                chosen.name());
    }
}
