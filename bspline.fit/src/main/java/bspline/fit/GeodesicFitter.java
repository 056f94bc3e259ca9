package bspline.fit;

import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.MotionFitter;
import bspline.fit.linear.Job;
import bspline.fit.linear.Services;
import bspline.fit.pipeline.MotionFitting;
import bspline.fit.pipeline.Plan;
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
        Plan plan = Plan.forMotion(options, kind);
        try (Job job = new Job(services, options)) {
            return new MotionFitting(job, plan, samples, kind).fit();
        }
    }
}
