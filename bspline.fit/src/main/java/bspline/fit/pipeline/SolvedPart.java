package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.fit.FitReport;
import bspline.fit.choice.ChosenProblem;
import bspline.fit.linear.LinearEstimate;
import bspline.fit.source.HeldSamples;
import java.util.List;
import java.util.stream.Stream;

/** A choice, its solution, and what they say of the noise. */
record SolvedPart(ChosenProblem choice, LinearEstimate estimate, NoiseReport noise, List<Diagnostic> warnings) {
    SolvedPart(ChosenProblem choice, LinearEstimate estimate, NoiseReport noise) {
        this(
                choice,
                estimate,
                noise,
                Stream.concat(choice.warnings().stream(), estimate.warnings().stream())
                        .toList());
    }

    Curve curve() {
        return estimate.curve();
    }

    /** Returns what a motion's part was fitted to: the samples, or points of their signals. */
    HeldSamples target() {
        return choice.target().held().orElseThrow();
    }

    /** Returns the same part with a further warning. */
    SolvedPart and(Diagnostic warning) {
        return new SolvedPart(
                choice,
                estimate,
                noise,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** Adds the condition and the penalty's figures. */
    FitReport.Builder describe(FitReport.Builder report) {
        if (Double.isFinite(estimate.condition())) {
            report.condition(estimate.condition());
        }
        choice.lambda().ifPresent(value -> report.penalty(value, noise.degreesOfFreedom()));
        return report;
    }
}
