package bspline.shell.make;

import bspline.api.Spline;
import bspline.api.fit.ColumnReport;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.api.surface.Surface;
import bspline.shell.call.Report;
import bspline.shell.call.Text;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A fit's report for people: first what came of the options that they gave, then the result, how near it is to the data, and
 * the solver. A figure that calls for no decision is left to the JSON.
 */
final class FitLines {
    private static final int LISTED = 8;

    /** Above this, an error in the data can be a thousand times as large in the control points. */
    private static final double HIGH_CONDITION = 1e3;

    private FitLines() {}

    static void ofCurve(Spline curve, FitReport fit, FitOptions asked, List<String> outliers, Report report) {
        addTolerances(fit, asked, report);
        addLoss(asked, report);
        if (asked.isCrossValidated() || asked.lambda().isPresent()) {
            addSmoothing(fit, asked, report);
        }
        if (!asked.shape().isFree()) {
            report.line("shape", asked.shape());
        }
        if (asked.isRobust()) {
            addSetAside(outliers, report);
        }
        report.line("curve", curve);
        addData(curve.names(), fit, report);
        // A baseline or a quantile is not meant to be near its samples.
        if (asked.loss() == FitOptions.Loss.SQUARES) {
            addErrors(fit, asked, report);
        }
        // With a penalty, the condition grows with λ and says nothing about the data.
        if (fit.lambda().isEmpty() && fit.condition().orElse(0) > HIGH_CONDITION) {
            report.line(
                    "condition",
                    Text.rounded(fit.condition().getAsDouble())
                            + ", which is high: the samples barely determine some control points");
        }
        report.line("solver", fit.solver());
    }

    static void ofSurface(Surface surface, FitReport fit, Report report) {
        report.line("surface", surface.toString().replaceFirst("surface ", ""));
        addData(surface.names(), fit, report);
        report.line("RMS error", fit.rmsError())
                .line("max error", fit.maxError())
                .line("solver", fit.solver());
    }

    /** Adds the line that counts the outliers, and names the first of their places. */
    static void addSetAside(List<String> places, Report report) {
        report.line(
                "outliers",
                places.isEmpty()
                        ? "none"
                        : places.size() + " set aside, at "
                                + String.join(", ", places.subList(0, Math.min(LISTED, places.size())))
                                + (places.size() > LISTED ? ", ... (--json lists all)" : ""));
    }

    private static void addTolerances(FitReport fit, FitOptions asked, Report report) {
        if (asked.tolerance().isPresent()) {
            report.line("max error", beside(fit.maxError(), asked.tolerance().getAsDouble(), ""));
        }
        OptionalDouble angle = asked.angleTolerance();
        if (angle.isPresent()) {
            fit.angles()
                    .ifPresent(angles -> report.line("max angle", beside(angles.max(), angle.getAsDouble(), " rad")));
        }
    }

    static String beside(double error, double tolerance, String unit) {
        return Text.rounded(error) + unit + ", for a tolerance of " + Text.exact(tolerance);
    }

    private static void addLoss(FitOptions asked, Report report) {
        asked.quantile()
                .ifPresent(share ->
                        report.line("quantile", Text.exact(share) + ", the share of the samples below the curve"));
        if (asked.loss() == FitOptions.Loss.PEAKS || asked.loss() == FitOptions.Loss.DIPS) {
            report.line("baseline", asked.loss() == FitOptions.Loss.PEAKS ? "beneath the peaks" : "above the dips");
        }
    }

    private static void addSmoothing(FitReport fit, FitOptions asked, Report report) {
        String source = asked.lambda().isPresent() ? ", as given" : ", chosen by cross-validation";
        fit.lambda().ifPresent(lambda -> report.line("lambda", Text.rounded(lambda) + source));
        fit.rotationLambda().ifPresent(lambda -> report.line("rotation lambda", Text.rounded(lambda) + source));
        fit.degreesOfFreedom().ifPresent(dof -> report.line("degrees of freedom", dof));
    }

    private static void addData(List<String> names, FitReport fit, Report report) {
        report.line("columns", String.join(", ", names)).line("samples", fit.samples());
        List<ColumnReport> columns = fit.columns();
        for (ColumnReport column : columns.subList(0, Math.min(LISTED, columns.size()))) {
            report.line(
                    "noise in " + column.name(),
                    Text.rounded(column.noise())
                            + (column.isCorrelated()
                                    ? ", correlated (" + Text.rounded(column.correlation()) + ")"
                                    : ", independent"));
        }
        if (columns.size() > LISTED) {
            report.line("noise in the rest", "... (--json lists all)");
        }
    }

    /** Leaves out the largest errors that a tolerance has put first. */
    private static void addErrors(FitReport fit, FitOptions asked, Report report) {
        report.line("RMS error", fit.rmsError());
        if (asked.tolerance().isEmpty()) {
            report.line("max error", fit.maxError());
        }
        fit.angles().ifPresent(angles -> {
            report.line("RMS angle", Text.rounded(angles.rms()) + " rad");
            if (asked.angleTolerance().isEmpty()) {
                report.line("max angle", Text.rounded(angles.max()) + " rad");
            }
        });
    }
}
