package bspline.natural;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.basis.BasisFunctions;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.Interpolator;
import bspline.api.solver.SolverSelector;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks the samples and hands them to a method. */
@Component
public final class SplineInterpolator implements Interpolator {
    private final BasisFunctions basis;
    private final SolverSelector selector;

    @Activate
    public SplineInterpolator(@Reference BasisFunctions basis, @Reference SolverSelector selector) {
        this.basis = basis;
        this.selector = selector;
    }

    @Override
    public SolvedCurve interpolate(Samples samples, InterpolationOptions options) {
        double[] times = Keys.times(samples);
        if (options.isPeriodic()) {
            Keys.requireClosed(samples);
        }
        Keys.requireDimension(options.start(), "start", samples);
        Keys.requireDimension(options.end(), "end", samples);
        Solving solving = new Solving(selector, options.solver());
        Curve curve = switch (options.method()) {
            case PIECES ->
                options.isPeriodic()
                        ? Hermite.periodic(samples, times, SlopeSystem.periodic(samples, times, solving))
                        : Hermite.smooth(
                                samples,
                                times,
                                SlopeSystem.open(samples, times, options.start(), options.end(), solving));
            case BLOCKS -> Hermite.periodic(samples, times, BlockSystem.slopes(samples, times, solving));
            case PCHIP -> Hermite.kinked(samples, times, LocalSlopes.pchip(samples, times));
            case MAKIMA -> Hermite.kinked(samples, times, LocalSlopes.makima(samples, times));
            case BSPLINE -> new Collocation(basis, samples, times, options, solving).solve();
        };
        return solving.result(curve.withNames(samples.names()).withAxis(samples.axis()));
    }
}
