package bspline.natural;

import bspline.api.Diagnostic;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Samples;
import bspline.api.SolvedCurve;
import bspline.api.SplineException;
import bspline.api.basis.BasisFunctions;
import bspline.api.internal.AxisByAxis;
import bspline.api.internal.Places;
import bspline.api.internal.RangeCheck;
import bspline.api.internal.Rounding;
import bspline.api.interpolation.EndCondition;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.solver.SolverSelector;
import bspline.api.surface.SolvedSurface;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceInterpolator;
import bspline.api.surface.SurfaceOptions;
import bspline.api.surface.SurfaceSamples;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Interpolates a grid along one axis after another: the lines of each are the columns of one curve. */
@Component
public final class GridInterpolator implements SurfaceInterpolator {
    private static final double ROUNDING = 1e-12;

    private final BasisFunctions basis;
    private final SolverSelector selector;
    private final RangeCheck rangeCheck;

    @Activate
    public GridInterpolator(
            @Reference BasisFunctions basis, @Reference SolverSelector selector, @Reference RangeCheck rangeCheck) {
        this.basis = basis;
        this.selector = selector;
        this.rangeCheck = rangeCheck;
    }

    @Override
    public SolvedSurface interpolate(SurfaceSamples samples, SurfaceOptions options) {
        options.requireAxes(samples.axisNames());
        refuseIf(samples.isWeighted(), "takes no weights");
        refuseIf(options.isAutoSmoothing(), "takes no smoothing");
        refuseIf(options.controlsOf(0).isPresent(), "takes no number of control points");
        refuseIf(options.isRobust(), "cannot be robust");
        // A periodic axis has no corners.
        EmptyCorners.Filled filled =
                IntStream.range(0, samples.axisNames().size()).anyMatch(options::isPeriodic)
                        ? new EmptyCorners.Filled(samples, List.of())
                        : EmptyCorners.fill(samples);
        SurfaceSamples grid = filled.samples().toGrid();
        List<double[]> times = IntStream.range(0, grid.axisNames().size())
                .mapToObj(a -> timesOf(grid, a, options))
                .toList();
        Surface.requireSize(IntStream.range(0, times.size())
                .mapToLong(a -> times.get(a).length
                        + (options.isPeriodic(a) ? options.degreeOf(a).orElse(3) - 1L : 0))
                .toArray());
        KnotVector[] knots = new KnotVector[times.size()];
        Set<String> solvers = new TreeSet<>();
        Set<Diagnostic> warnings = new LinkedHashSet<>(filled.warnings());
        double[][] controls = AxisByAxis.apply(
                IntStream.range(0, grid.dimension()).mapToObj(grid::values).toList(),
                IntStream.range(0, knots.length).map(a -> grid.levels(a).length).toArray(),
                (a, lines) -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("interrupted while interpolating");
                    }
                    SolverCall solving = new SolverCall(selector, options.solver());
                    Samples keys = Samples.wrap(
                            times.get(a), options.isPeriodic(a) ? closed(lines, times.get(a).length) : lines);
                    SolvedCurve solved =
                            solving.result(new Collocation(basis, keys, along(a, keys, options), solving).solve());
                    knots[a] = solved.curve().knots();
                    solvers.add(solved.solver());
                    warnings.addAll(solved.diagnostics());
                    return solved.curve().controls();
                });
        Surface surface = Surface.wrap(List.of(knots), controls).withNames(grid.axisNames(), grid.names());
        warnings.addAll(rangeCheck.warnings(
                surface, grid, "use degree 1, which never overshoots, or for noisy data the automatic fit"));
        return SolvedSurface.ofDiagnosed(surface, String.join(", ", solvers), List.copyOf(warnings));
    }

    private static void refuseIf(boolean given, String reason) {
        if (given) {
            throw new SplineException(Diagnostic.of(
                    "options-conflict",
                    "an interpolant passes through every sample, so it {}; leave that out, or fit instead",
                    reason));
        }
    }

    /** Returns an axis's coordinates, with the end of its period if that is none of them. */
    private static double[] timesOf(SurfaceSamples grid, int axis, SurfaceOptions options) {
        double[] levels = grid.levels(axis);
        String name = grid.axisNames().get(axis);
        int last = levels.length - 1;
        if (last == 0) {
            throw new SplineException("every sample has " + Places.of(List.of(name), levels[0])
                    + ", and an axis needs two coordinates; choose other axes, or make a curve");
        }
        double span = levels[last] - levels[0];
        double period = options.periodOf(axis).orElse(span);
        double rounding = ROUNDING * period
                + 2 * Rounding.between(levels[0], levels[last]).spacing();
        if (span < period - rounding) {
            double[] times = Arrays.copyOf(levels, levels.length + 1);
            times[levels.length] = levels[0] + period;
            return times;
        }
        if (span > period + rounding) {
            throw new InvalidValueException(
                    name + " spans " + span + ", more than its period " + period
                            + "; keep one cycle, or fit instead of interpolating",
                    period);
        }
        if (options.isPeriodic(axis)) {
            requireClosed(grid, axis, levels.length);
        }
        return levels;
    }

    private static void requireClosed(SurfaceSamples grid, int axis, int count) {
        int stride = IntStream.range(axis + 1, grid.axisNames().size())
                .map(a -> grid.levels(a).length)
                .reduce(1, (a, b) -> a * b);
        for (int c = 0; c < grid.dimension(); c++) {
            double allowed = Rounding.of(grid.values(c)).error(ROUNDING, 4);
            for (int i = 0; i < grid.size(); i++) {
                int again = i + (count - 1) * stride;
                if (i / stride % count == 0 && Math.abs(grid.value(c, i) - grid.value(c, again)) > allowed) {
                    throw new InvalidValueException(
                            "a periodic axis must end as it starts, but "
                                    + grid.names().get(c) + " is " + grid.value(c, i) + " at "
                                    + grid.locate(i) + " and " + grid.value(c, again) + " at " + grid.locate(again)
                                    + "; state a longer period, or fit instead of interpolating",
                            again,
                            grid.value(c, again));
                }
            }
        }
    }

    private static double[][] closed(double[][] lines, int length) {
        for (int i = 0; i < lines.length; i++) {
            lines[i] = Arrays.copyOf(lines[i], length);
            lines[i][length - 1] = lines[i][0];
        }
        return lines;
    }

    private static InterpolationOptions along(int axis, Samples keys, SurfaceOptions options) {
        int degree = options.degreeOf(axis).orElse(3);
        if (options.isPeriodic(axis)) {
            return InterpolationOptions.ofDegree(degree).periodic();
        }
        return switch (options.endsOf(axis).orElse(SurfaceOptions.Ends.NOT_A_KNOT)) {
            case NOT_A_KNOT ->
                InterpolationOptions.ofDegree(Math.min(degree, keys.size() - 1)).ends(EndCondition.notAKnot());
            case NATURAL -> InterpolationOptions.ofDegree(degree).ends(EndCondition.natural());
            case CLAMPED ->
                InterpolationOptions.ofDegree(degree).ends(EndCondition.clamped(new double[keys.dimension()]));
        };
    }
}
