package bspline.natural;

import bspline.api.BandMatrix;
import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.SolvedCurve;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.SolverAnswer;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import java.util.List;
import java.util.stream.Stream;

/** Sends one interpolation's system to the selector, and remembers who solved it. */
final class SolverCall {
    private final SolverSelector selector;
    private final String wanted;
    private List<Diagnostic> warnings = List.of();
    private String ran = SolvedCurve.NO_SOLVER;

    SolverCall(SolverSelector selector, String wanted) {
        this.selector = selector;
        this.wanted = wanted;
    }

    double[][] solve(Structure structure, BandMatrix matrix, double[][] sides) {
        SolverAnswer answer = selector.solve(wanted, LinearSystem.of(structure, matrix, sides));
        ran = answer.solver().name();
        warn(answer.diagnostics());
        return answer.solution().columns();
    }

    void warn(List<Diagnostic> more) {
        // Even an empty list is copied, which a tiny interpolation would feel.
        if (!more.isEmpty()) {
            warnings = Stream.concat(warnings.stream(), more.stream()).toList();
        }
    }

    SolvedCurve result(Curve curve) {
        if (!wanted.equals(SolverSelector.AUTO) && ran.equals(SolvedCurve.NO_SOLVER)) {
            warn(List.of(Diagnostic.of(
                    "solver-not-needed",
                    "this method solves no linear system, so solver {solver} did not run",
                    wanted)));
        }
        return SolvedCurve.ofDiagnosed(curve, ran, warnings);
    }
}
