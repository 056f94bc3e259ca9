package bspline.shell.make;

import bspline.api.Diagnostic;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.api.io.SavedCurve;
import bspline.shell.call.Report;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new curve, and what to say about it. */
public record ReportedCurve(SavedCurve saved, String solver, Report report, List<Diagnostic> warnings) {
    /** Reports a curve that passes through its data, so that no option has a result to show. */
    static ReportedCurve interpolated(Fit<?> made, List<Diagnostic> warnings) {
        return of(made, FitOptions.cubic(), null, warnings);
    }

    /** Reports a fit with these options. The samples are needed only to name outliers. */
    static ReportedCurve fitted(Fit<?> made, FitOptions asked, @Nullable Samples samples) {
        return of(made, asked, samples, made.report().diagnostics());
    }

    private static ReportedCurve of(
            Fit<?> made, FitOptions asked, @Nullable Samples samples, List<Diagnostic> warnings) {
        Spline curve = made.curve();
        FitReport fit = made.report();
        double[] outliers = samples == null
                ? new double[0]
                : Arrays.stream(fit.outliers()).mapToDouble(samples::time).toArray();
        List<String> places = samples == null
                ? List.of()
                : Arrays.stream(outliers).mapToObj(samples.axis()::format).toList();
        Report report = new Report();
        FitKeys.ofCurve(curve, fit, warnings, places, report);
        FitLines.ofCurve(curve, fit, asked, places, report);
        return new ReportedCurve(SavedCurve.of(made).withOutlierTimes(outliers), fit.solver(), report, warnings);
    }

    public Spline curve() {
        return saved.curve();
    }
}
