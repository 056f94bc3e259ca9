package bspline.shell.scene;

import bspline.api.KnotVector;
import bspline.api.Outside;
import bspline.api.internal.Places;
import bspline.api.internal.View;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceSamples;
import bspline.shell.call.AxisWords;
import bspline.shell.call.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map of each column of a surface over its first two axes, with the samples that lie in its plane. */
public final class SurfaceScene implements Scene {
    private static final int MAX_COLUMNS = 4;
    private static final int USUAL_HEIGHT = 640;
    private static final int LEAST_HEIGHT = 240;
    private static final double FLATTEST = 0.5;

    /** About the pixels that the axes and the colour bar take beside a map, and those that the axis takes below. */
    private static final int SIDES = 230;

    private static final int FOOT = 70;

    private final SurfaceEvaluator evaluator;
    private final Surface surface;
    private final double[][] points;
    private final double[][] values;

    public SurfaceScene(SurfaceEvaluator evaluator, Surface surface, @Nullable SurfaceSamples samples) {
        this.evaluator = evaluator;
        this.surface = surface;
        points = samples == null ? new double[surface.knots().size()][0] : samples.points();
        for (int a = 0; a < points.length; a++) {
            points[a] =
                    Arrays.stream(points[a]).map(surface.knots().get(a)::wrap).toArray();
        }
        values = new double[Math.min(MAX_COLUMNS, surface.dimension())][points[0].length];
        for (int c = 0; c < values.length && samples != null; c++) {
            samples.values(c).get(values[c]);
        }
    }

    @Override
    public Figure figure(View view) {
        List<String> notes = new ArrayList<>();
        List<String> others = surface.axisNames().subList(2, points.length);
        double[] rest = view.rest().isEmpty()
                ? middlePlane()
                : view.rest().stream().mapToDouble(Double::doubleValue).toArray();
        UsageException.require(
                rest.length == 0 || !others.isEmpty(),
                "--at is for the axes after the first two, and this surface has no more");
        AxisWords.requireOneEach("--at", rest.length, others);
        if (values.length < surface.dimension()) {
            notes.add("only the first " + values.length + " of " + surface.dimension() + " columns are drawn");
        }
        List<View.Window> windows = IntStream.range(0, points.length)
                .mapToObj(a -> windowOf(a, view, rest))
                .toList();
        double[][] axes = IntStream.range(0, points.length)
                .mapToObj(a -> a >= 2
                        ? new double[] {rest[a - 2]}
                        : evenly(windows.get(a), a == 0 ? HeatGrid.COLUMNS : HeatGrid.ROWS))
                .toArray(double[][]::new);
        double[][] heights = evaluator.evaluateGrid(surface, axes, Outside.ERROR);
        double[][] places = IntStream.range(0, points.length)
                .mapToObj(a -> placesIn(windows.get(a), a))
                .toArray(double[][]::new);
        int[] inside = IntStream.range(0, points[0].length).toArray();
        for (int a = 0; a < points.length; a++) {
            double[] coordinates = places[a];
            View.Window window = windows.get(a);
            inside = Arrays.stream(inside)
                    .filter(i -> window.holds(coordinates[i]))
                    .toArray();
        }
        String plane = rest.length > 0 ? Places.of(others, rest) : "";
        if (rest.length > 0) {
            notes.add("drawn at " + plane
                    + (points[0].length > 0 ? ", with the " + inside.length + " samples near that" : "")
                    + "; --at chooses the plane");
        }
        int[] kept = Thinning.dots(new double[][] {places[0], places[1]}, inside);
        if (kept.length < inside.length) {
            notes.add(kept.length + " of " + inside.length + " samples are drawn, spread over the map");
        }
        return new Figure(
                IntStream.range(0, values.length)
                        .mapToObj(c -> panel(
                                Panel.drawable(plane),
                                heightFor(windows, view.pixels()),
                                c,
                                heights[c],
                                windows,
                                Thinning.select(kept, places[0], places[1], values[c])))
                        .toList(),
                1,
                notes);
    }

    @Override
    public View nearest(View wanted) {
        List<Axis> further = furtherAxes();
        List<Double> rest = wanted.rest();
        boolean inside = rest.size() == further.size()
                && IntStream.range(0, rest.size())
                        .allMatch(a -> rest.get(a) >= further.get(a).low()
                                && rest.get(a) <= further.get(a).high());
        return inside ? wanted : wanted.at(Arrays.stream(middlePlane()).boxed().toList());
    }

    /** Returns the axes after the first two, on which a view chooses its plane. */
    public List<Axis> furtherAxes() {
        return IntStream.range(2, points.length)
                .mapToObj(a -> new Axis(
                        Panel.shortened(surface.axisNames().get(a)),
                        surface.knots().get(a).start(),
                        surface.knots().get(a).end(),
                        Optional.empty()))
                .toList();
    }

    /** Returns the further coordinates of the sample that is nearest to the middle in those, or else the middle's. */
    private double[] middlePlane() {
        if (points.length == 2) {
            return new double[0];
        }
        IntToDoubleFunction middle =
                a -> surface.knots().get(a).start() / 2 + surface.knots().get(a).end() / 2;
        double[] distances = new double[points[0].length];
        for (int a = 2; a < points.length; a++) {
            double centre = middle.applyAsDouble(a);
            double half = surface.knots().get(a).end() - centre;
            for (int i = 0; i < distances.length; i++) {
                // A sample outside the domain has no plane.
                distances[i] += Math.abs(points[a][i] - centre) <= half
                        ? Math.abs(points[a][i] - centre) / half
                        : Double.POSITIVE_INFINITY;
            }
        }
        Optional<Integer> nearest = IntStream.range(0, distances.length)
                .boxed()
                .filter(i -> Double.isFinite(distances[i]))
                .min(Comparator.comparingDouble(i -> distances[i]));
        return IntStream.range(2, points.length)
                .mapToDouble(a -> nearest.map(i -> points[a][i]).orElseGet(() -> middle.applyAsDouble(a)))
                .toArray();
    }

    /** Returns the samples' coordinates, on a periodic axis in the cycle that starts with the window. */
    private double[] placesIn(View.Window window, int axis) {
        KnotVector knots = surface.knots().get(axis);
        double period = knots.end() - knots.start();
        return knots.isPeriodic()
                ? Arrays.stream(points[axis])
                        .map(x -> window.holds(x) ? x : x - period * Math.floor((x - window.low()) / period))
                        .toArray()
                : points[axis];
    }

    /** Ground is drawn nearly to scale, unless it is a narrow strip. */
    private int heightFor(List<View.Window> windows, int pixels) {
        double ratio = windows.get(1).length() / windows.get(0).length();
        boolean ground = surface.axisNames().stream()
                .limit(2)
                .allMatch(name -> name.matches("(?i)(x|y|e|n|(east|north)(ing)?)([ _(\\[].*)?"));
        return ground && ratio >= FLATTEST && ratio <= 1 / FLATTEST
                ? Math.max(LEAST_HEIGHT, (int) (ratio * (pixels - SIDES)) + FOOT)
                : USUAL_HEIGHT;
    }

    private View.Window windowOf(int axis, View view, double[] rest) {
        KnotVector knots = surface.knots().get(axis);
        if (axis >= 2) {
            double near = (knots.end() - knots.start()) / 50;
            return new View.Window(knots.wrap(rest[axis - 2]) - near, knots.wrap(rest[axis - 2]) + near);
        }
        View.Window wanted = axis == 0 ? view.across() : view.up();
        if (knots.isPeriodic() && Double.isFinite(wanted.length()) && wanted.length() > 0) {
            return new View.Window(wanted.low(), Math.min(wanted.high(), wanted.low() + knots.end() - knots.start()));
        }
        View.Window inside =
                new View.Window(Math.max(knots.start(), wanted.low()), Math.min(knots.end(), wanted.high()));
        return inside.length() > 0 ? inside : new View.Window(knots.start(), knots.end());
    }

    private static double[] evenly(View.Window window, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(window.high(), window.low() + window.length() * i / (count - 1)))
                .toArray();
    }

    private Panel panel(
            String title, int height, int column, double[] heights, List<View.Window> windows, double[][] samples) {
        DoubleSummaryStatistics range = Arrays.stream(heights).summaryStatistics();
        Axis scale = Axis.around(Panel.shortened(surface.names().get(column)), range.getMin(), range.getMax(), 0);
        // A level surface would otherwise show its rounding.
        boolean level = scale.high() - scale.low() > 2 * (range.getMax() - range.getMin());
        double[] shown = level
                ? DoubleStream.generate(range::getMin).limit(heights.length).toArray()
                : heights;
        return new Panel(
                title,
                Panel.Shape.MAP,
                height,
                Stream.concat(
                                IntStream.range(0, 2)
                                        .mapToObj(a -> new Axis(
                                                Panel.shortened(
                                                        surface.axisNames().get(a)),
                                                windows.get(a).low(),
                                                windows.get(a).high(),
                                                Optional.empty())),
                                Stream.of(scale))
                        .toList(),
                List.of(new Panel.Series("", 0, Panel.Style.SAMPLES, samples)),
                Optional.of(new HeatGrid(shown, scale, Contours.levels(scale.low(), scale.high()))));
    }
}
