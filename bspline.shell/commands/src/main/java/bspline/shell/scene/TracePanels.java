package bspline.shell.scene;

import bspline.api.Motion;
import bspline.api.internal.View;
import bspline.api.timing.RateLimits;
import bspline.shell.call.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays one curve out in panels, for one view. */
final class TracePanels {
    private static final int MAX_LABEL = 32;

    private final CurveTrace trace;
    private final View view;
    private final Axis time;
    private final VisibleTrace visible;
    private final TimeSeriesMarks marks;

    TracePanels(CurveTrace trace, View view, Axis time, int pixels) {
        UsageException.require(
                view.layout() != View.Layout.PATH || trace.plainColumns() >= 2,
                "--path needs two columns of positions, and the curve has " + trace.curve.names());
        this.trace = trace;
        this.view = view;
        this.time = time;
        this.visible = VisibleTrace.of(trace, view.time(), 1);
        this.marks = new TimeSeriesMarks(trace, visible, view, pixels);
    }

    /** With {@code brief}, there are no residuals, and no path beside the columns. */
    List<Panel> panels(boolean brief, Optional<RateLimits> limits) {
        boolean auto = view.layout() == View.Layout.AUTO;
        boolean pathOnly = view.layout() == View.Layout.PATH || (auto && isOutline(limits.isPresent()));
        List<Panel> panels = new ArrayList<>();
        if (pathOnly || (auto && !brief && isNamedXyz())) {
            panels.add(new PathPanel(List.of(trace), view).ofHeight(limits.isPresent() ? 300 : pathOnly ? 520 : 400));
        }
        List<int[]> groups = ColumnGroups.of(trace);
        boolean several = groups.size() > 1;
        int height = groups.size() > 2 || limits.isPresent() ? 200 : groups.size() + panels.size() == 1 ? 420 : 260;
        for (int[] group : groups) {
            boolean quaternion = group[0] >= trace.plainColumns();
            String label = quaternion ? "quaternion" : labelOf(group);
            if (!pathOnly) {
                panels.add(panel(label, height, 0, marksOf(group, c -> marks.column(c, group.length > 1))));
            }
            if (trace.hasResiduals && !brief && !(pathOnly && quaternion)) {
                String name = quaternion ? "angle error (rad)" : pathOnly && several ? label + " residual" : "residual";
                panels.add(residuals(quaternion ? new int[] {group[0]} : group, name, several ? 130 : 200));
            }
        }
        limits.ifPresent(given -> panels.addAll(limitedRates(given)));
        if (view.derivative() > 0) {
            double[][] rates = trace.at(visible.curveTimes(), view.derivative());
            panels.addAll(trace.curve instanceof Motion ? motionRates(rates) : derivatives(groups, rates));
        }
        return panels;
    }

    /** A timed path counts as one, as its rates have panels of their own. */
    private boolean isOutline(boolean timed) {
        return (timed || trace.saved.timing().isByDistance())
                && (trace.plainColumns() == 2 || trace.plainColumns() == 3);
    }

    private boolean isNamedXyz() {
        return trace.plainColumns() == 3
                && IntStream.range(0, 3)
                        .allMatch(c -> trace.label(c).matches("(?i)(t|p|.*[._ ])?" + "xyz".charAt(c) + "\\b.*"));
    }

    private String labelOf(int[] group) {
        String names = Arrays.stream(group).mapToObj(trace::label).collect(Collectors.joining(", "));
        return names.length() > MAX_LABEL ? "value" : names;
    }

    private Panel residuals(int[] group, String label, int height) {
        List<Panel.Series> series = new ArrayList<>(marksOf(group, marks::residuals));
        series.add(new Panel.Series("", 0, Panel.Style.ZERO, new double[][] {{time.low(), time.high()}, {0, 0}}));
        // An interpolant's rounding would otherwise fill the panel, and pass for errors.
        double size = Arrays.stream(trace.measured[group[0]])
                .limit(1000)
                .map(Math::abs)
                .max()
                .orElse(0);
        return panel(label, height, 1e-11 * size, series);
    }

    private List<Panel> derivatives(List<int[]> groups, double[][] rates) {
        IntFunction<List<Panel.Series>> column =
                c -> marks.derivative(c, rates.length > 1 ? trace.label(c) : "", c, rates[c]);
        return groups.stream()
                .map(group -> panel("derivative " + view.derivative(), 200, 0, marksOf(group, column)))
                .toList();
    }

    /** A motion's rates come in threes, and the angular ones last. */
    private List<Panel> motionRates(double[][] rates) {
        IntFunction<List<Panel.Series>> column =
                c -> marks.derivative(c, String.valueOf("xyz".charAt(c % 3)), c % 3, rates[c]);
        List<Panel> panels = new ArrayList<>();
        for (int x = 0; x < rates.length; x += 3) {
            String label = (x + 3 == rates.length ? "angular " : "") + "derivative " + view.derivative();
            panels.add(panel(label, 200, 0, marksOf(new int[] {x, x + 1, x + 2}, column)));
        }
        return panels;
    }

    private List<Panel> limitedRates(RateLimits limits) {
        return LimitedRate.of(trace, visible.curveTimes(), limits).stream()
                .map(rate -> panel(rate.label(), 170, 0, marks.limited(rate, time)))
                .toList();
    }

    private static List<Panel.Series> marksOf(int[] group, IntFunction<List<Panel.Series>> ofColumn) {
        return Arrays.stream(group).mapToObj(ofColumn).flatMap(List::stream).toList();
    }

    private Panel panel(String label, int height, double leastRange, List<Panel.Series> series) {
        List<Panel.Series> shown = Panel.layered(series);
        return new Panel(
                "",
                Panel.Shape.TIME,
                height,
                List.of(time, Axis.covering(label, shown, 1, leastRange)),
                shown,
                Optional.empty());
    }
}
