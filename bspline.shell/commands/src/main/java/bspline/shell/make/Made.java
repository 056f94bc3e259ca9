package bspline.shell.make;

import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.fit.FitReport;
import bspline.shell.call.Report;
import bspline.shell.call.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new curve, and what to say about it. */
public record Made(Spline curve, String solver, Report report, List<String> warnings) {
    private static final int LISTED = 8;

    /** The samples are needed only to name outliers. */
    static Made of(Spline curve, FitReport fit, @Nullable Samples samples) {
        Report report = new Report()
                .line("curve", curve.toString())
                .line("columns", String.join(", ", curve.names()))
                .add("solver", "solver", fit.solver())
                .key("degree", curve.degree())
                .key("controls", curve.knots().distinctControlCount())
                .add("samples", "samples", fit.samples())
                .add("meanError", "mean error", fit.meanError())
                .add("rmsError", "RMS error", fit.rmsError())
                .add("maxError", "max error", fit.maxError());
        fit.angles()
                .ifPresent(angles -> report.key("rmsAngle", angles.rms())
                        .key("maxAngle", angles.max())
                        .line("RMS angle", Text.rounded(angles.rms()) + " rad")
                        .line("max angle", Text.rounded(angles.max()) + " rad")
                        .add("iterations", "iterations", fit.iterations()));
        fit.lambda().ifPresent(lambda -> report.add("lambda", "lambda", lambda));
        fit.degreesOfFreedom().ifPresent(dof -> report.add("degreesOfFreedom", "degrees of freedom", dof));
        fit.condition().ifPresent(condition -> report.add("condition", "condition", condition));
        if (samples != null && fit.outliers().length > 0) {
            List<String> times = Arrays.stream(fit.outliers())
                    .mapToObj(i -> samples.axis().format(samples.time(i)))
                    .toList();
            report.key("outliers", times.size())
                    .key("outlierTimes", times)
                    .line(
                            "set aside",
                            times.size() + ", not counted in the errors, at "
                                    + String.join(", ", times.subList(0, Math.min(LISTED, times.size())))
                                    + (times.size() > LISTED ? ", ... (--json lists all)" : ""));
        }
        return new Made(curve, fit.solver(), report, fit.warnings());
    }
}
