package bspline.fit.pipeline;

import bspline.api.Spline;
import bspline.api.fit.Constraint;
import bspline.fit.automatic.AutomaticChooser;
import bspline.fit.choice.Choice;
import bspline.fit.choice.Chooser;
import bspline.fit.choice.FixedKnots;
import bspline.fit.choice.SmoothingSpline;
import bspline.fit.linear.Estimate;
import bspline.fit.linear.Job;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.Residuals;
import bspline.fit.screen.Outliers;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleSource;
import bspline.fit.source.Source;
import java.util.Arrays;
import java.util.List;

/** The stages that curves and motions share, on every path. A fit has one part, or for a pose two. */
record Stages(Job job, Plan plan) {
    /** Returns the indices of the samples that are outliers in any part. */
    int[] screen(List<HeldSamples> parts) {
        return job.options().isRobust()
                ? parts.stream()
                        .flatMapToInt(part -> Arrays.stream(outliers(part)))
                        .distinct()
                        .sorted()
                        .toArray()
                : new int[0];
    }

    /** An adaptive fit would follow the outliers, so where the knots are ours a plain smoothing spline judges them. */
    private int[] outliers(HeldSamples part) {
        int degree = job.options().degree();
        Job search = job.search();
        Chooser pilot = plan == Plan.FIXED_KNOTS
                ? new FixedKnots(search)
                : new SmoothingSpline(search, degree < 2 ? 3 : degree);
        return Outliers.find(job, part.samples(), trial -> {
            Choice choice = pilot.choose(List.of(part.with(trial))).get(0);
            Estimate estimate = solve(search, choice, LinearProblem.Need.CURVE);
            return new Residuals(job.services().evaluator(), estimate.curve(), trial).distances();
        });
    }

    /** Chooses knots and smoothing, and solves each part with the selected solver. Not for a tolerance. */
    List<SolvedPart> chooseAndSolve(List<? extends Source> parts) {
        Chooser chooser = switch (plan) {
            case AUTOMATIC -> new AutomaticChooser(job);
            case SMOOTHING_SPLINE -> new SmoothingSpline(job, job.options().degree());
            case FIXED_KNOTS -> new FixedKnots(job);
            case TOLERANCE -> throw new IllegalStateException("the search for a tolerance solves as it chooses");
        };
        return chooser.choose(parts).stream().map(this::solve).toList();
    }

    private SolvedPart solve(Choice choice) {
        job.progress("solving", 0);
        boolean statistics = choice.signals().isEmpty()
                && (choice.lambda().isPresent() || job.options().wantsUncertainty());
        return new SolvedPart(
                choice, solve(job, choice, statistics ? LinearProblem.Need.STATISTICS : LinearProblem.Need.CURVE));
    }

    static Estimate solve(Job job, Choice choice, LinearProblem.Need need) {
        Source target = choice.target();
        return new LinearProblem(
                        job,
                        target.sums(choice.knots()),
                        target.held().map(HeldSamples::samples).orElse(null),
                        target.constraints())
                .solve(choice.penalty(), need);
    }

    /** Returns a warning if the curve, or a motion's position, leaves the range of its samples by much. */
    List<String> check(Spline curve, SampleSource source) {
        List<double[]> required = source.constraints().isEmpty()
                ? List.of()
                : source.constraints().stream()
                        .filter(constraint -> constraint.order() == 0)
                        .map(Constraint::values)
                        .toList();
        return job.services().rangeCheck().warnings(curve, source.extremes(), required, plan.remedyForSwings());
    }
}
