package bspline.fit;

import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.SplineException;
import bspline.api.fit.Constraint;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.api.fit.SampleSums;
import bspline.fit.choice.Placement;
import bspline.fit.linear.Assembly;
import bspline.fit.linear.Estimate;
import bspline.fit.linear.Job;
import bspline.fit.linear.LinearProblem;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Fits that see their samples only a batch at a time, or only as sums. */
final class StreamFitting {
    private StreamFitting() {}

    static Fit<Curve> fit(Job job, Iterable<Samples> batches) {
        FitOptions options = job.options();
        if (!options.isStreamable()) {
            throw new SplineException(
                    "a stream needs uniform or given knots, and can be neither robust nor cross-validated");
        }
        Samples first = null;
        Samples last = null;
        long count = 0;
        for (Samples batch : batches) {
            job.progress("reading the range", 0);
            first = first == null || batch.time(0) < first.time(0) ? batch : first;
            last = last == null || end(batch) >= end(last) ? batch : last;
            count += batch.size();
        }
        if (first == null || last == null) {
            throw new InvalidValueException("there are no samples; give at least one batch", 0);
        }
        Placement.requireRange(first.time(0), end(last), first.axis());
        KnotVector knots = Placement.between(options, options.isPeriodic(), first.time(0), end(last), first.axis());
        SampleSums sums = null;
        for (Samples batch : batches) {
            SampleSums more = Assembly.sum(job.services(), knots, batch);
            sums = sums == null ? more : sums.plus(more);
            job.progress("summing", (double) sums.count() / count);
        }
        if (sums == null || sums.count() != count) {
            throw new SplineException(
                    "the samples changed between two passes; give batches that can be iterated again");
        }
        CurveFitting.Choice choice = choose(job, sums, CurveFitting.constraints(options, first, last));
        Curve curve = choice.estimate().curve();
        return Fit.of(
                curve,
                choice.describe(FitReport.builder(
                                choice.estimate().solver(), count, errors(job, curve, batches, count)))
                        .build());
    }

    static SolvedCurve solve(Job job, SampleSums sums) {
        FitOptions options = job.options();
        if (options.knotChoice() != FitOptions.KnotChoice.AUTOMATIC
                || !options.controls(1).isStreamable()
                || options.pinsEnds()) {
            throw new SplineException(
                    "sums have their own knots and no samples; of the options, give only a lambda, constraints or a solver");
        }
        if (options.degree() != sums.knots().degree()
                || (options.isPeriodic() && !sums.knots().isPeriodic())) {
            throw new InvalidValueException(
                    "the options, of degree " + options.degree() + ", do not match the sums on " + sums.knots(),
                    options.degree());
        }
        CurveFitting.Choice choice = choose(job, sums, options.constraints());
        List<String> warnings = Stream.concat(choice.warnings().stream(), choice.estimate().warnings().stream())
                .toList();
        return SolvedCurve.of(choice.estimate().curve(), choice.estimate().solver(), warnings);
    }

    private static CurveFitting.Choice choose(Job job, SampleSums sums, List<Constraint> constraints) {
        OptionalDouble lambda = job.options().lambda();
        Estimate estimate = new LinearProblem(job, sums, null, constraints)
                .solve(lambda.orElse(0), lambda.isPresent() ? LinearProblem.Need.STATISTICS : LinearProblem.Need.CURVE);
        return new CurveFitting.Choice(
                estimate, lambda, lambda.orElse(0) > 0 ? List.of() : CurveFitting.crowding(sums.knots(), sums.count()));
    }

    private static SampleErrors errors(Job job, Curve curve, Iterable<Samples> batches, long count) {
        double mean = 0;
        double rms = 0;
        double max = 0;
        long seen = 0;
        for (Samples batch : batches) {
            SampleErrors errors = job.services().evaluator().errors(curve, batch);
            double share = (double) batch.size() / count;
            mean += share * errors.mean();
            rms = Math.hypot(rms, Math.sqrt(share) * errors.rms());
            max = Math.max(max, errors.max());
            seen += batch.size();
            job.progress("measuring errors", (double) seen / count);
        }
        return SampleErrors.of(mean, rms, max, -1);
    }

    private static double end(Samples batch) {
        return batch.time(batch.size() - 1);
    }
}
