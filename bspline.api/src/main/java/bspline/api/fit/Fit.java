package bspline.api.fit;

import bspline.api.Spline;
import java.util.Arrays;
import java.util.List;

/**
 * A fitted curve and its report.
 *
 * @param <S> the kind of curve
 */
public final class Fit<S extends Spline> {
    private final S curve;
    private final FitReport report;
    private final List<double[]> standardErrors;

    private Fit(S curve, FitReport report, List<double[]> standardErrors) {
        this.curve = curve;
        this.report = report;
        this.standardErrors = standardErrors;
    }

    /** Returns the result with these parts. */
    public static <S extends Spline> Fit<S> of(S curve, FitReport report) {
        return new Fit<>(curve, report, List.of());
    }

    /** Adds standard errors, as {@code [column][index]}. */
    public Fit<S> withStandardErrors(double[][] columns) {
        return new Fit<>(
                curve, report, Arrays.stream(columns).map(double[]::clone).toList());
    }

    /** Returns the curve, which has the samples' axis. */
    public S curve() {
        return curve;
    }

    /** Returns how the fit went. */
    public FitReport report() {
        return report;
    }

    /**
     * Returns the standard errors at the times given to {@link FitOptions#standardErrorsAt}, as {@code [column][index]},
     * or no columns if none were asked for. They assume independent noise of variance σ² / weight, with σ estimated from
     * each column's residuals. With a penalty they are Wahba's Bayesian errors, which allow for the smoothing's bias.
     */
    public double[][] standardErrors() {
        return standardErrors.stream().map(double[]::clone).toArray(double[][]::new);
    }
}
