package bspline.api.solver;

import java.util.OptionalDouble;

/** The answer to a {@link LinearSystem}. Its arrays pass to the caller, who may change them. */
public final class Solution {
    private final double[][] columns;
    private final OptionalDouble condition;

    private Solution(double[][] columns, OptionalDouble condition) {
        this.columns = columns;
        this.condition = condition;
    }

    /** Wraps new arrays: one for each right-hand side, with one value for each unknown. */
    public static Solution of(double[]... columns) {
        return new Solution(columns, OptionalDouble.empty());
    }

    /** Adds an estimate of the matrix's condition number. Fits use it to warn about least-squares systems. */
    public Solution withCondition(double estimate) {
        return new Solution(columns, OptionalDouble.of(estimate));
    }

    /** Returns the solutions, as {@code [side][unknown]}. */
    public double[][] columns() {
        return columns;
    }

    /** Returns the solver's estimate of the condition number, if it made one. */
    public OptionalDouble condition() {
        return condition;
    }
}
