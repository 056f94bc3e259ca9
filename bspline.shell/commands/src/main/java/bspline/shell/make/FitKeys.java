package bspline.shell.make;

import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.Spline;
import bspline.api.fit.ColumnReport;
import bspline.api.fit.FitReport;
import bspline.api.surface.Surface;
import bspline.shell.call.Report;
import bspline.shell.call.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A fit's report for scripts: every figure, under a key that later releases keep. */
final class FitKeys {
    private FitKeys() {}

    static void ofCurve(Spline curve, FitReport fit, List<Diagnostic> warnings, List<String> outliers, Report report) {
        report.key("solver", fit.solver())
                .key("degree", curve.degree())
                .key("controls", curve.knots().distinctControlCount());
        addErrors(fit, report);
        fit.angles()
                .ifPresent(angles -> report.key("rmsAngle", angles.rms())
                        .key("maxAngle", angles.max())
                        .key("iterations", fit.iterations()));
        fit.lambda().ifPresent(lambda -> report.key("lambda", lambda));
        fit.rotationLambda().ifPresent(lambda -> report.key("rotationLambda", lambda));
        fit.degreesOfFreedom().ifPresent(dof -> report.key("degreesOfFreedom", dof));
        fit.condition().ifPresent(condition -> report.key("condition", condition));
        addColumns(fit.columns(), report);
        addWarnings(warnings, report);
        if (!outliers.isEmpty()) {
            report.key("outliers", outliers.size()).key("outlierTimes", outliers);
        }
    }

    static void ofSurface(Surface surface, FitReport fit, Report report) {
        report.key("solver", fit.solver())
                .key("axes", surface.axisNames())
                .key("degrees", surface.knots().stream().map(KnotVector::degree).toList())
                .key(
                        "controls",
                        surface.knots().stream()
                                .map(KnotVector::distinctControlCount)
                                .toList());
        addErrors(fit, report);
        addWarnings(fit.diagnostics(), report);
        addColumns(fit.columns(), report);
    }

    private static void addErrors(FitReport fit, Report report) {
        report.key("samples", fit.samples())
                .key("meanError", fit.meanError())
                .key("rmsError", fit.rmsError())
                .key("maxError", fit.maxError());
    }

    /** Scripts get each warning's code and arguments beside its text. */
    private static void addWarnings(List<Diagnostic> warnings, Report report) {
        if (!warnings.isEmpty()) {
            report.key("warnings", warnings.stream().map(Wording::of).toList())
                    .key("diagnostics", warnings.stream().map(FitKeys::parts).toList());
        }
    }

    private static Map<String, Object> parts(Diagnostic warning) {
        Map<String, Object> parts = new LinkedHashMap<>(Map.of("code", warning.code()));
        parts.put("arguments", warning.arguments());
        parts.put("remedies", Wording.flags(warning));
        return parts;
    }

    private static void addColumns(List<ColumnReport> columns, Report report) {
        if (!columns.isEmpty()) {
            report.key("perColumn", columns.stream().map(FitKeys::figures).toList());
        }
    }

    private static Map<String, Object> figures(ColumnReport column) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("name", column.name());
        figures.put("noise", column.noise());
        figures.put("degreesOfFreedom", column.degreesOfFreedom());
        figures.put("correlated", column.isCorrelated());
        figures.put("correlation", column.correlation());
        return figures;
    }
}
