package bspline.shell.scene;

import bspline.api.internal.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws the first two or three columns of some curves against each other, as shapes in the plane or in space. */
final class PathPanel {
    private final List<CurveTrace> traces;
    private final View view;
    private final int dimension;

    PathPanel(List<CurveTrace> traces, View view) {
        this.traces = traces;
        this.view = view;
        this.dimension = Math.min(3, traces.get(0).plainColumns());
    }

    Panel ofHeight(int height) {
        List<Panel.Series> series = new ArrayList<>();
        for (CurveTrace trace : traces) {
            VisibleTrace visible = VisibleTrace.of(trace, view.time(), traces.size());
            series.add(dots(trace, "", Panel.Style.SAMPLES, visible.inliers()));
            series.add(dots(trace, "set aside", Panel.Style.OUTLIERS, visible.outliers()));
            series.add(line(Panel.Style.CURVE, visible.values()));
            if (view.polygon()) {
                series.add(polygon(trace));
            }
            if (view.knots()) {
                series.add(line(Panel.Style.KNOTS, trace.at(trace.knots(), 0)));
            }
        }
        List<Panel.Series> shown = Panel.layered(series);
        return new Panel(
                "",
                dimension == 2 ? Panel.Shape.PLANE : Panel.Shape.SPACE,
                height,
                axes(shown),
                shown,
                Optional.empty());
    }

    /** A flat shape still gets some depth on each axis. */
    private List<Axis> axes(List<Panel.Series> shown) {
        double longest = IntStream.range(0, dimension)
                .mapToObj(c -> Axis.covering("", shown, c, Double.MIN_NORMAL))
                .mapToDouble(axis -> axis.high() - axis.low())
                .reduce(0, Math::max);
        return IntStream.range(0, dimension)
                .mapToObj(c -> Axis.covering(traces.get(0).label(c), shown, c, longest / 1000))
                .toList();
    }

    private Panel.Series dots(CurveTrace trace, String name, Panel.Style style, int[] samples) {
        double[][] points = Arrays.copyOf(trace.measured, dimension);
        int[] inside = Arrays.stream(samples)
                .filter(i -> view.across().holds(points[0][i]) && view.up().holds(points[1][i]))
                .toArray();
        return new Panel.Series(name, 0, style, Thinning.select(Thinning.dots(points, inside), points));
    }

    private Panel.Series polygon(CurveTrace trace) {
        double[][] all = trace.curve.controls();
        double[][] points = Arrays.copyOf(all, dimension);
        int[] kept = Thinning.path(points);
        Panel.Controls controls = trace.controls(IntStream.range(0, dimension).toArray(), kept, all);
        return new Panel.Series("", 0, Panel.Style.POLYGON, Thinning.select(kept, points), Optional.of(controls));
    }

    private Panel.Series line(Panel.Style style, double[][] columns) {
        double[][] points = Arrays.copyOf(columns, dimension);
        return new Panel.Series("", 0, style, Thinning.select(Thinning.path(points), points));
    }
}
