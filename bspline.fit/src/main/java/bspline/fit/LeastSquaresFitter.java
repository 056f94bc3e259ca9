package bspline.fit;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.SplineException;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.SampleSums;
import bspline.fit.linear.Assembly;
import bspline.fit.linear.Job;
import bspline.fit.linear.Services;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Fits curves of independent columns. */
@Component
public final class LeastSquaresFitter implements CurveFitter {
    private final Services services;

    @Activate
    public LeastSquaresFitter(@Reference Services services) {
        this.services = services;
    }

    @Override
    public Fit<Curve> fit(Samples samples, FitOptions options) {
        if (options.angleTolerance().isPresent()) {
            throw new SplineException(
                    "an angle tolerance applies to rotations and poses; give the kind, or a plain tolerance");
        }
        try (Job job = new Job(services, options)) {
            return new CurveFitting(job, samples, options.isPeriodic()).fit();
        }
    }

    @Override
    public Fit<Curve> fit(Iterable<Samples> batches, FitOptions options) {
        try (Job job = new Job(services, options)) {
            return StreamFitting.fit(job, batches);
        }
    }

    @Override
    public SampleSums sum(KnotVector knots, Samples samples) {
        return Assembly.sum(services, knots, samples);
    }

    @Override
    public SolvedCurve solve(SampleSums sums, FitOptions options) {
        try (Job job = new Job(services, options)) {
            return StreamFitting.solve(job, sums);
        }
    }
}
