package bspline.fit;

import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.MotionFitter;
import bspline.fit.linear.Job;
import bspline.fit.linear.Services;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Fits rotations and poses. */
@Component
public final class GeodesicFitter implements MotionFitter {
    private final Services services;

    @Activate
    public GeodesicFitter(@Reference Services services) {
        this.services = services;
    }

    @Override
    public Fit<Motion> fit(Samples samples, Motion.Kind kind, FitOptions options) {
        if (!options.constraints().isEmpty() || options.standardErrorTimes().length > 0) {
            throw new SplineException("constraints and standard errors apply to plain curves, not to kind "
                    + kind.label() + "; pinned ends do apply");
        }
        if (options.pinsEnds() && options.isPeriodic()) {
            throw new SplineException("a periodic motion has no ends to pin; give one of the two");
        }
        try (Job job = new Job(services, options)) {
            return new MotionFitting(job, samples, kind).fit();
        }
    }
}
