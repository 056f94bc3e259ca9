package bspline.api;

import bspline.api.support.Columns;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A curve and how it was solved for, where distances to samples were not measured. Immutable. */
public final class SolvedCurve {
    /** The solver named for a method that needs no linear system. */
    public static final String NO_SOLVER = "none";

    private static final double[][] NO_ERRORS = {};

    private final Curve curve;
    private final String solver;
    private final List<Diagnostic> warnings;
    private final OptionalDouble lambda;
    private final @Nullable Uncertainty uncertainty;
    private final double[][] standardErrors;

    private SolvedCurve(
            Curve curve,
            String solver,
            List<Diagnostic> warnings,
            OptionalDouble lambda,
            @Nullable Uncertainty uncertainty,
            double[][] standardErrors) {
        this.curve = curve;
        this.solver = solver;
        this.warnings = warnings;
        this.lambda = lambda;
        this.uncertainty = uncertainty;
        this.standardErrors = standardErrors;
    }

    /** Returns the result with these parts. */
    public static SolvedCurve of(Curve curve, String solver, List<String> warnings) {
        return ofDiagnosed(
                curve, solver, warnings.stream().map(Diagnostic::ofText).toList());
    }

    /** As {@link #of}, for warnings that have codes. */
    public static SolvedCurve ofDiagnosed(Curve curve, String solver, List<Diagnostic> warnings) {
        return new SolvedCurve(curve, solver, List.copyOf(warnings), OptionalDouble.empty(), null, NO_ERRORS);
    }

    /** Returns this result with the λ of its penalty; for fitters. */
    public SolvedCurve withLambda(double value) {
        return new SolvedCurve(curve, solver, warnings, OptionalDouble.of(value), uncertainty, standardErrors);
    }

    /** Returns this result with its uncertainty, and a copy of the standard errors that were asked for; for fitters. */
    public SolvedCurve withUncertainty(Uncertainty other, double[][] errors) {
        return new SolvedCurve(curve, solver, warnings, lambda, other, Columns.copy(errors));
    }

    /** Returns the curve. */
    public Curve curve() {
        return curve;
    }

    /** Returns the name of the solver that ran, or {@link #NO_SOLVER}. */
    public String solver() {
        return solver;
    }

    /** Returns what the user should know about the result, in sentences. */
    public List<String> warnings() {
        return warnings.stream().map(Diagnostic::text).toList();
    }

    /** Returns the {@link #warnings()} with their codes, arguments and remedies. */
    public List<Diagnostic> diagnostics() {
        return warnings;
    }

    /** Returns the λ that was given or chosen, if there is smoothing. */
    public OptionalDouble lambda() {
        return lambda;
    }

    /** Returns the standard errors at any time, if the options asked for any. */
    public Optional<Uncertainty> uncertainty() {
        return Optional.ofNullable(uncertainty);
    }

    /** Returns a copy of the standard errors at the options' times, as {@code [column][index]}; empty if they gave none. */
    public double[][] standardErrors() {
        return Columns.copy(standardErrors);
    }
}
