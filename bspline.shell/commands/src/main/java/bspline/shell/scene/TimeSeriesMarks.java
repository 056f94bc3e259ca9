package bspline.shell.scene;

import bspline.api.KnotVector;
import bspline.api.internal.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lines and dots of one curve against the time, thinned to the width of a panel. */
final class TimeSeriesMarks {
    private static final int BAND_POINTS = 300;

    private final CurveTrace trace;
    private final VisibleTrace visible;
    private final View view;
    private final View.Window window;
    private final int pixels;

    TimeSeriesMarks(CurveTrace trace, VisibleTrace visible, View view, int pixels) {
        this.trace = trace;
        this.visible = visible;
        this.view = view;
        this.window = view.time();
        this.pixels = pixels;
    }

    List<Panel.Series> residuals(int column) {
        return samples(column, trace.residuals[column], false);
    }

    /** Returns one column of the view's derivative, with its band. */
    List<Panel.Series> derivative(int column, String name, int colour, double[] values) {
        List<Panel.Series> layers = new ArrayList<>(band(column, view.derivative()));
        layers.add(line(name, colour, Panel.Style.CURVE, trace.drawn(visible.curveTimes()), values));
        return layers;
    }

    /** Returns each part of a rate, and a line at each of its limits: in the part's colour, unless all have the same. */
    List<Panel.Series> limited(LimitedRate rate, Axis time) {
        List<Panel.Series> layers = new ArrayList<>();
        boolean shared = Arrays.stream(rate.limits()).distinct().count() == 1;
        for (int c = 0; c < rate.values().length; c++) {
            layers.add(line(
                    rate.names().get(c), c, Panel.Style.CURVE, trace.drawn(visible.curveTimes()), rate.values()[c]));
            double limit = rate.limits()[c];
            for (double level : rate.signed() ? List.of(limit, -limit) : List.of(limit)) {
                if (Double.isFinite(level) && (c == 0 || !shared)) {
                    double[][] ends = {{time.low(), time.high()}, {level, level}};
                    layers.add(new Panel.Series(
                            shared && level > 0 ? "limit" : "", shared ? Panel.NEUTRAL : c, Panel.Style.LIMIT, ends));
                }
            }
        }
        return layers;
    }

    /** Returns a column with its band, its samples and whatever else the view asks for. */
    List<Panel.Series> column(int column, boolean named) {
        List<Panel.Series> layers = new ArrayList<>(band(column, 0));
        layers.addAll(samples(column, trace.measured[column], true));
        if (view.polygon()) {
            layers.add(polygon(column));
        }
        layers.add(line(
                named ? trace.label(column) : "",
                column,
                Panel.Style.CURVE,
                trace.drawn(visible.curveTimes()),
                visible.values()[column]));
        if (view.knots()) {
            double[] knots = Arrays.stream(trace.knots())
                    .filter(t -> window.holds(t + trace.shift))
                    .toArray();
            layers.add(line("", column, Panel.Style.KNOTS, trace.drawn(knots), trace.at(knots, 0)[column]));
        }
        return layers;
    }

    private Panel.Series polygon(int column) {
        KnotVector knots = trace.curve.knots();
        double[][] all = trace.curve.controls();
        double[] x = trace.drawn(IntStream.range(0, knots.controlCount())
                .mapToDouble(knots::greville)
                .toArray());
        int[] inside =
                IntStream.range(0, x.length).filter(j -> window.holds(x[j])).toArray();
        double[][] points = Thinning.select(inside, x, all[column]);
        int[] kept = Arrays.stream(Thinning.envelope(points[0], points[1], pixels))
                .map(k -> inside[k])
                .toArray();
        return new Panel.Series(
                "",
                column,
                Panel.Style.POLYGON,
                Thinning.select(kept, x, all[column]),
                Optional.of(trace.controls(new int[] {-1, column}, kept, all)));
    }

    private List<Panel.Series> samples(int column, double[] values, boolean named) {
        int[] kept = Thinning.extremes(trace.times, values, visible.inliers(), pixels);
        // Many dots are drawn small and few large, so those that stand far apart are a series of their own too.
        double[] residuals = trace.residuals[column];
        double percentile98 = Arrays.stream(kept)
                .mapToDouble(i -> Math.abs(residuals[i]))
                .sorted()
                .skip(kept.length * 49L / 50)
                .findFirst()
                .orElse(0);
        int[] lone = Arrays.stream(kept)
                .filter(i -> Math.abs(residuals[i]) > 2 * percentile98)
                .toArray();
        return List.of(
                new Panel.Series("", column, Panel.Style.SAMPLES, Thinning.select(kept, trace.times, values)),
                new Panel.Series("", column, Panel.Style.SAMPLES, Thinning.select(lone, trace.times, values)),
                new Panel.Series(
                        named && column == 0 ? "set aside" : "",
                        column,
                        Panel.Style.OUTLIERS,
                        Thinning.select(
                                Thinning.extremes(trace.times, values, visible.outliers(), pixels),
                                trace.times,
                                values)));
    }

    /** Returns the pointwise 95% band, if the curve has standard errors. */
    private List<Panel.Series> band(int column, int order) {
        double[] own = visible.curveTimes();
        if (trace.saved.uncertainty().isEmpty() || own.length == 0 || order > trace.curve.degree()) {
            return List.of();
        }
        double[] some = IntStream.rangeClosed(0, BAND_POINTS)
                .mapToDouble(k -> own[(int) ((own.length - 1L) * k / BAND_POINTS)])
                .toArray();
        double[] middle = trace.at(some, order)[column];
        double[][] outline = new double[2][2 * some.length];
        for (int k = 0; k < some.length; k++) {
            double margin = 1.96 * trace.saved.uncertainty().get().standardErrorsAt(some[k], order)[column];
            int back = outline[0].length - 1 - k;
            outline[0][k] = some[k] + trace.shift;
            outline[0][back] = outline[0][k];
            outline[1][k] = middle[k] + margin;
            outline[1][back] = middle[k] - margin;
        }
        return List.of(
                new Panel.Series(column == 0 && order == 0 ? "95% band" : "", column, Panel.Style.BAND, outline));
    }

    private Panel.Series line(String name, int colour, Panel.Style style, double[] x, double[] y) {
        return new Panel.Series(name, colour, style, Thinning.select(Thinning.envelope(x, y, pixels), x, y));
    }
}
