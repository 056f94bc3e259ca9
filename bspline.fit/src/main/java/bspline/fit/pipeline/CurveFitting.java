package bspline.fit.pipeline;

import bspline.api.Curve;
import bspline.api.OutsideDomainException;
import bspline.api.SolvedCurve;
import bspline.api.Uncertainty;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.FitReport;
import bspline.fit.linear.Job;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.SampleSource;
import bspline.fit.source.Source;
import bspline.fit.tolerance.ToleranceFit;
import java.util.List;

/** Takes a curve of independent columns through the stages, whatever its source. */
public final class CurveFitting {
    private final Job job;
    private final Stages stages;

    public CurveFitting(Job job, Plan plan) {
        this.job = job;
        this.stages = new Stages(job, plan);
    }

    /** Sums cannot be screened or checked, and leave no errors to report. */
    public SolvedCurve solve(Source sums) {
        SolvedPart part = stages.chooseAndSolve(List.of(sums)).get(0);
        return SolvedCurve.of(part.curve(), part.estimate().solver(), part.warnings());
    }

    public Fit<Curve> fit(SampleSource given) {
        SampleSource source =
                given instanceof HeldSamples held ? held.without(stages.screen(List.of(held)), job.options()) : given;
        return stages.plan() == Plan.TOLERANCE ? withinTolerance(source.held().orElseThrow()) : leastSquares(source);
    }

    private Fit<Curve> leastSquares(SampleSource source) {
        SolvedPart part = stages.chooseAndSolve(List.of(source)).get(0);
        Curve curve = part.curve();
        SampleSource.Misfit misfit = source.misfit(curve, NoiseReport.needsNorms(job, part));
        NoiseReport noise = new NoiseReport(job, part, misfit);
        FitReport.Builder report = FitReport.builder(part.estimate().solver(), source.count(), misfit.errors())
                .columns(noise.columns())
                .warnings(part.warnings());
        Fit<Curve> fit = checked(curve, source, part.describe(report));
        return job.options().wantsUncertainty() ? withErrors(fit, noise.uncertainty(), job.options()) : fit;
    }

    private Fit<Curve> withinTolerance(HeldSamples source) {
        ToleranceFit<Curve> found = ToleranceFit.ofCurve(job, source);
        return checked(
                found.curve(),
                source,
                FitReport.builder(
                                found.solver(),
                                source.count(),
                                source.misfit(found.curve(), false).errors())
                        .warnings(found.warnings()));
    }

    private Fit<Curve> checked(Curve curve, SampleSource source, FitReport.Builder report) {
        return Fit.of(
                curve,
                report.outliers(source.outliers())
                        .warnings(stages.check(curve, source))
                        .build());
    }

    private static Fit<Curve> withErrors(Fit<Curve> fit, Uncertainty uncertainty, FitOptions options) {
        double[] times = options.standardErrorTimes();
        double[][] errors = new double[times.length == 0 ? 0 : fit.curve().dimension()][times.length];
        for (int i = 0; i < times.length; i++) {
            try {
                double[] found = uncertainty.standardErrorsAt(times[i]);
                for (int c = 0; c < errors.length; c++) {
                    errors[c][i] = found[c];
                }
            } catch (OutsideDomainException e) {
                throw new OutsideDomainException(
                        i, times[i], fit.curve().knots(), fit.curve().axis());
            }
        }
        return fit.withUncertainty(uncertainty).withStandardErrors(errors);
    }
}
