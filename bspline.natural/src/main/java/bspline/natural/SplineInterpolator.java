package bspline.natural;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.basis.BasisFunctions;
import bspline.api.internal.RangeCheck;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.Interpolator;
import bspline.api.solver.SolverSelector;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks the samples and hands them to a method. */
@Component
public final class SplineInterpolator implements Interpolator {
    private final BasisFunctions basis;
    private final SolverSelector selector;
    private final RangeCheck rangeCheck;

    @Activate
    public SplineInterpolator(
            @Reference BasisFunctions basis, @Reference SolverSelector selector, @Reference RangeCheck rangeCheck) {
        this.rangeCheck = rangeCheck;
        this.basis = basis;
        this.selector = selector;
    }

    @Override
    public SolvedCurve interpolate(Samples samples, InterpolationOptions options) {
        Keys.requireDistinct(samples);
        if (options.isPeriodic()) {
            Keys.requireClosed(samples);
        }
        Keys.requireDimension(options.start(), "start", samples);
        Keys.requireDimension(options.end(), "end", samples);
        Solving solving = new Solving(selector, options.solver());
        Curve curve = switch (options.method()) {
            case PIECES ->
                options.isPeriodic()
                        ? Hermite.periodic(samples, SlopeSystem.periodic(samples, solving))
                        : Hermite.smooth(samples, SlopeSystem.open(samples, options.start(), options.end(), solving));
            case BLOCKS -> Hermite.periodic(samples, BlockSystem.slopes(samples, solving));
            case PCHIP -> Hermite.kinked(samples, LocalSlopes.pchip(samples));
            case MAKIMA -> Hermite.kinked(samples, LocalSlopes.makima(samples));
            case BSPLINE -> new Collocation(basis, samples, options, solving).solve();
        };
        Curve named = curve.withNames(samples.names()).withAxis(samples.axis());
        rangeCheck
                .warnings(
                        named,
                        samples,
                        List.of(),
                        "use method pchip, which never overshoots, or for noisy data the automatic fit")
                .forEach(solving::warn);
        return solving.result(named);
    }
}
