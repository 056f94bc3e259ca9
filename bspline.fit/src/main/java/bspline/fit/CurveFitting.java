package bspline.fit;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.SampleErrors;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.fit.Constraint;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.fit.choice.CrossValidation;
import bspline.fit.choice.DistinctTimes;
import bspline.fit.choice.Outliers;
import bspline.fit.choice.Placement;
import bspline.fit.linear.Coverage;
import bspline.fit.linear.Estimate;
import bspline.fit.linear.Job;
import bspline.fit.linear.LinearProblem;
import bspline.fit.linear.Residuals;
import bspline.fit.tolerance.CurveModel;
import bspline.fit.tolerance.KnotSearch;
import bspline.fit.tolerance.Model;
import bspline.fit.tolerance.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One fit of samples in memory: outliers first, then knots and smoothing, then the report. */
final class CurveFitting {
    /** Stands for λ = 0 where the knots outnumber the times; the limit is the smoothest interpolant. */
    private static final double VANISHING = 1e-24;

    /** An estimate, the λ behind it if there is a penalty, and warnings about the choice of knots. */
    record Choice(Estimate estimate, OptionalDouble lambda, List<String> warnings) {
        FitReport.Builder describe(FitReport.Builder report) {
            if (Double.isFinite(estimate.condition())) {
                report.condition(estimate.condition());
            }
            lambda.ifPresent(value -> report.penalty(value, estimate.degreesOfFreedom()));
            return report.warnings(warnings).warnings(estimate.warnings());
        }
    }

    private final Job job;
    private final FitOptions options;
    private final Samples samples;
    private final List<Constraint> constraints;

    private final boolean periodic;

    CurveFitting(Job job, Samples samples, boolean periodic) {
        this.periodic = periodic;
        this.job = job;
        this.options = job.options();
        this.samples = samples;
        this.constraints = constraints(options, samples, samples);
        Placement.requireRange(samples.time(0), samples.time(samples.size() - 1), samples.axis());
    }

    /** Returns the options' constraints, and pins to the first sample of one set and the last of another. */
    static List<Constraint> constraints(FitOptions options, Samples first, Samples last) {
        List<Constraint> constraints = new ArrayList<>(options.constraints());
        if (options.pinsEnds()) {
            constraints.add(pin(first, 0));
            constraints.add(pin(last, last.size() - 1));
        }
        return constraints;
    }

    private static Constraint pin(Samples samples, int index) {
        return Constraint.value(
                samples.time(index),
                IntStream.range(0, samples.dimension())
                        .mapToDouble(c -> samples.value(c, index))
                        .toArray());
    }

    Fit<Curve> fit() {
        int[] outliers = outliers();
        Samples kept = Outliers.without(samples, outliers);
        if (options.knotChoice() == FitOptions.KnotChoice.TOLERANCE) {
            return withinTolerance(KnotSearch.counted(kept), outliers);
        }
        Choice choice = choose(kept);
        Estimate estimate = choice.estimate();
        SampleErrors errors = outliers.length == 0
                ? job.services().evaluator().errors(estimate.curve(), samples)
                : Outliers.summary(residuals(estimate, kept).distances(), outliers);
        Fit<Curve> fit = Fit.of(
                estimate.curve(),
                choice.describe(FitReport.builder(estimate.solver(), samples.size(), errors))
                        .outliers(outliers)
                        .build());
        double[] times = options.standardErrorTimes();
        return times.length == 0
                ? fit
                : fit.withStandardErrors(residuals(estimate, kept)
                        .standardErrors(
                                estimate,
                                job.services().basis().design(estimate.curve().knots(), times, 0)));
    }

    private Fit<Curve> withinTolerance(Samples data, int[] outliers) {
        if (options.standardErrorTimes().length > 0) {
            throw new SplineException(
                    "a fit to a tolerance is not least squares, and has no standard errors; give one of the two");
        }
        Model model = new CurveModel(job, data, constraints, options.tolerance().orElseThrow(), false);
        KnotSearch.Found found = KnotSearch.run(job, data, List.of(model));
        Curve curve = Curve.of(found.knots(), found.controls(0))
                .withNames(data.names())
                .withAxis(data.axis());
        double[] distances = new Residuals(job.services().evaluator(), curve, data).distances();
        return Fit.of(
                curve,
                FitReport.builder(model.solver(), data.size(), Outliers.summary(distances, outliers))
                        .outliers(outliers)
                        .warnings(Tolerances.shortfall(options.tolerance(), data, distances))
                        .build());
    }

    /** Fits with the same λ on other knots. */
    Choice refit(KnotVector knots, Choice choice) {
        if (knots.equals(choice.estimate().curve().knots())) {
            return choice;
        }
        double lambda = knots.degree() < 2
                ? 0
                : Math.max(choice.lambda().orElse(0), VANISHING * new DistinctTimes(samples).fineLambda());
        return new Choice(
                new LinearProblem(job, knots, samples, constraints).solve(lambda, need(true)),
                choice.lambda(),
                choice.warnings());
    }

    int[] outliers() {
        return options.isRobust()
                ? Outliers.find(
                        job,
                        samples,
                        trial -> residuals(choose(trial).estimate(), trial).distances())
                : new int[0];
    }

    private Residuals residuals(Estimate estimate, Samples data) {
        return new Residuals(job.services().evaluator(), estimate.curve(), data);
    }

    /** Fits on the knots that the options call for. For a tolerance, this is the automatic fit that finds outliers. */
    Choice choose(Samples data) {
        return switch (options.knotChoice()) {
            case UNIFORM, QUANTILE, GIVEN -> onFixedKnots(data);
            case AUTOMATIC, EACH_TIME, TOLERANCE -> onOwnKnots(data);
        };
    }

    private Choice onFixedKnots(Samples data) {
        boolean penalised = options.choosesSmoothing() || options.lambda().orElse(0) > 0;
        if (!penalised) {
            Coverage.requireEnough(options.controls() - constraints.size(), data);
        }
        KnotVector knots = Placement.fixed(options, periodic, data);
        List<String> warnings = new ArrayList<>();
        if (!penalised) {
            warnings.addAll(crowding(knots, data.size()));
            warnings.addAll(constraints.isEmpty() ? Coverage.require(knots, data) : List.of());
        }
        LinearProblem problem = new LinearProblem(job, knots, data, constraints);
        OptionalDouble lambda = options.choosesSmoothing()
                ? OptionalDouble.of(
                        new CrossValidation(job, data, new DistinctTimes(data), constraints).choose(problem))
                : options.lambda();
        return new Choice(problem.solve(lambda.orElse(0), need(lambda.isPresent())), lambda, warnings);
    }

    static List<String> crowding(KnotVector knots, long samples) {
        int controls = knots.distinctControlCount();
        return 2L * controls <= samples
                ? List.of()
                : List.of(controls + " control points are more than half of the " + samples
                        + " samples, so the curve may swing between them; use fewer, or --smooth auto");
    }

    private Choice onOwnKnots(Samples data) {
        DistinctTimes times = new DistinctTimes(data);
        int degree = options.degree();

        boolean everyTime = options.knotChoice() == FitOptions.KnotChoice.EACH_TIME || constraints.size() > 2;
        CrossValidation validation = new CrossValidation(job, data, times, constraints);
        if (degree < 2) {
            // There is no second derivative to penalise, so the number of knots does the smoothing.
            LinearProblem plain = everyTime
                    ? new LinearProblem(job, CrossValidation.knotsFor(0, times, degree, periodic), data, constraints)
                    : validation.chooseKnots(validation.choose(3, periodic), degree, periodic);
            return new Choice(plain.solve(0, need(false)), OptionalDouble.empty(), List.of());
        }
        double lambda = options.lambda().orElseGet(() -> validation.choose(degree, periodic));
        LinearProblem problem = new LinearProblem(
                job, CrossValidation.knotsFor(everyTime ? 0 : lambda, times, degree, periodic), data, constraints);
        return new Choice(
                problem.solve(Math.max(lambda, VANISHING * times.fineLambda()), need(true)),
                OptionalDouble.of(lambda),
                List.of());
    }

    private LinearProblem.Need need(boolean penalised) {
        return penalised || options.standardErrorTimes().length > 0
                ? LinearProblem.Need.STATISTICS
                : LinearProblem.Need.CURVE;
    }
}
