package bspline.shell.scene;

import bspline.api.Samples;
import bspline.api.basis.CurveEvaluator;
import bspline.api.internal.View;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.api.timing.RateLimits;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One curve in panels above each other, a set with small panels for each of its curves, or a set of shapes as one drawing. */
public final class CurveScene implements Scene {
    private static final int MAX_CURVES = 100;
    private static final int MAX_SHAPES = 20_000;
    private static final int MAX_PANELS = 200;

    private final Map<SeriesKey, CurveTrace> traces = new LinkedHashMap<>();
    private final int size;
    private final boolean drawing;
    private final TimeScale scale;
    private final Optional<RateLimits> limits;

    /** Takes each curve with the samples, if any, that a function gives for its key. With limits, the rates are drawn between them. */
    public CurveScene(
            CurveEvaluator evaluator,
            SeriesSet<SavedCurve> set,
            Function<SeriesKey, Optional<Samples>> samples,
            boolean hasResiduals,
            ZoneId zone,
            Optional<RateLimits> limits) {
        this.limits = limits;
        size = set.size();
        int dimension = set.asMap().values().iterator().next().curve().dimension();
        drawing = size > 1
                && (dimension == 2 || dimension == 3)
                && set.asMap().values().stream()
                        .allMatch(saved -> saved.timing() == ReadOptions.Timing.SHAPE
                                && saved.curve().dimension() == dimension);
        List<Map.Entry<SeriesKey, SavedCurve>> first = set.asMap().entrySet().stream()
                .limit(drawing ? MAX_SHAPES : MAX_CURVES)
                .toList();
        scale = new TimeScale(
                first.stream().map(member -> member.getValue().curve()).toList(),
                first.get(0).getValue().timing(),
                zone);
        first.forEach(member -> traces.put(
                member.getKey(),
                new CurveTrace(
                        evaluator,
                        member.getKey(),
                        member.getValue(),
                        scale,
                        samples.apply(member.getKey()).orElse(null),
                        hasResiduals)));
    }

    public TimeScale scale() {
        return scale;
    }

    /** Tells whether the columns can be drawn against each other. */
    public boolean hasPath() {
        return traces.values().stream().allMatch(trace -> trace.plainColumns() >= 2);
    }

    @Override
    public View nearest(View wanted) {
        boolean possible = wanted.layout() != View.Layout.PATH || hasPath();
        return wanted.with(possible ? wanted.layout() : View.Layout.AUTO, scale.nearest(wanted.time()))
                .at(List.of());
    }

    @Override
    public Figure figure(View view) {
        Axis time = scale.over(view.time());
        List<String> notes = new ArrayList<>();
        if (drawing && view.layout() != View.Layout.TIME && view.derivative() == 0 && limits.isEmpty()) {
            Panel panel = new PathPanel(List.copyOf(traces.values()), view).ofHeight(640);
            return new Figure(List.of(panel), 1, leftOut(traces.size()));
        }
        int most = traces.values().stream()
                .mapToInt(CurveTrace::plainColumns)
                .max()
                .orElseThrow();
        if (most > ColumnGroups.MAX_COLUMNS) {
            notes.add("only the first " + ColumnGroups.MAX_COLUMNS + " of " + most + " columns are drawn");
        }
        if (traces.values().stream().anyMatch(trace -> trace.curve.knots().isPeriodic()) && scale.isLeftBy(time)) {
            notes.add("a periodic curve is drawn over its first period, with later cycles folded onto that");
        }
        int columns = Math.min(
                Math.max(1, view.pixels() / 230),
                size <= 3 ? 1 : (int) Math.ceil(Math.sqrt(Math.min(size, MAX_CURVES))));
        List<Panel> panels = new ArrayList<>();
        int drawn = 0;
        for (Map.Entry<SeriesKey, CurveTrace> member : traces.entrySet()) {
            if (panels.size() >= MAX_PANELS || drawn == MAX_CURVES) {
                break;
            }
            String title = Panel.shortened(String.join(", ", member.getKey().texts()));
            for (Panel panel : new TracePanels(
                            member.getValue(), view, timeOf(member.getValue(), view), view.pixels() / columns)
                    .panels(size > 1, limits)) {
                panels.add(new Panel(
                        title,
                        panel.shape(),
                        size > 1 ? (columns > 2 ? 180 : 240) : panel.height(),
                        panel.axes(),
                        panel.series(),
                        panel.heat()));
                title = size > 1 ? title : "";
            }
            drawn++;
        }
        notes.addAll(leftOut(drawn));
        return new Figure(panels, columns, notes);
    }

    /** The curves of a set share their time axis, but for those that would be slivers on it. */
    private Axis timeOf(CurveTrace trace, View view) {
        if (!view.time().equals(View.Window.ALL) || size == 1) {
            return scale.over(view.time());
        }
        double least = ColumnGroups.FILL
                * (scale.over(view.time()).high() - scale.over(view.time()).low());
        Stream<CurveTrace> sharing = trace.domain().length() < least
                ? Stream.of(trace)
                : traces.values().stream().filter(other -> other.domain().length() >= least);
        return scale.over(sharing.map(CurveTrace::domain)
                .reduce((a, b) -> new View.Window(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                .filter(window -> window.length() > 0)
                .orElse(View.Window.ALL));
    }

    private List<String> leftOut(int drawn) {
        return drawn < size
                ? List.of("only the first " + drawn + " of " + size + " curves are drawn; choose others with --where")
                : List.of();
    }
}
