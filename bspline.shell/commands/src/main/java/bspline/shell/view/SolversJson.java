package bspline.shell.view;

import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.SolverUsage;
import bspline.api.solver.Structure;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the page which solvers there are and have been, and the use of each. */
final class SolversJson {
    private SolversJson() {}

    /** They come by name, so that none changes its place in a swap. */
    static Map<String, Object> of(SolverSelector selector) {
        List<SolverInfo> running = selector.solvers();
        return Map.of(
                "preferred", selector.preferred(),
                "ranked", running.stream().map(SolverInfo::name).toList(),
                "all",
                        selector.usage().stream()
                                .sorted(Comparator.comparing(SolverUsage::name))
                                .map(used -> of(
                                        used,
                                        running.stream()
                                                .filter(each -> each.name().equals(used.name()))
                                                .findFirst()))
                                .toList());
    }

    private static Map<String, Object> of(SolverUsage used, Optional<SolverInfo> info) {
        return Map.of(
                "name", used.name(),
                "running", info.isPresent(),
                "fault", used.fault().orElse(""),
                "calls", used.calls(),
                "failures", used.failures(),
                "fallbacks", used.fallbacks(),
                "milliseconds", used.time().toNanos() / 1e6,
                "bundle", info.map(SolverInfo::bundle).orElse(""),
                "systems",
                        info.stream()
                                .flatMap(each -> each.structures().stream())
                                .map(Structure::label)
                                .toList());
    }
}
