package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.fit.FitReport;
import bspline.fit.choice.Choice;
import bspline.fit.linear.Estimate;
import bspline.fit.smoother.Signal;
import java.util.ArrayList;
import java.util.List;

/** A choice and its solution. */
record SolvedPart(Choice choice, Estimate estimate) {
    Curve curve() {
        return estimate.curve();
    }

    /** Returns the largest column's degrees of freedom; NaN for plain least squares that nobody asked this of. */
    double degreesOfFreedom() {
        return choice.signals().isEmpty()
                ? estimate.degreesOfFreedom()
                : choice.signals().stream()
                        .mapToDouble(Signal::degreesOfFreedom)
                        .max()
                        .orElseThrow();
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(choice.warnings());
        all.addAll(estimate.warnings());
        return all;
    }

    /** Adds the condition and the penalty's figures. */
    FitReport.Builder describe(FitReport.Builder report) {
        if (Double.isFinite(estimate.condition())) {
            report.condition(estimate.condition());
        }
        choice.lambda().ifPresent(value -> report.penalty(value, degreesOfFreedom()));
        return report;
    }
}
