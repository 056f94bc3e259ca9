package bspline.shell.scene;

import bspline.api.Spline;
import bspline.api.TimeAxis;
import bspline.api.internal.View;
import bspline.api.io.ReadOptions;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The time axis that all curves of a picture share. */
public final class TimeScale {
    private final TimeAxis axis;
    private final ZoneId zone;
    private final String name;

    /** Stamps much larger than their range would make every tick label look the same. */
    private final boolean sinceOrigin;

    private final View.Window whole;

    TimeScale(List<Spline> curves, ReadOptions.Timing timing, ZoneId zone) {
        this.zone = zone;
        this.axis = curves.stream()
                .map(Spline::axis)
                .min(Comparator.comparing(TimeAxis::origin))
                .orElseThrow();
        DoubleSummaryStatistics ends = curves.stream()
                .flatMapToDouble(curve -> DoubleStream.of(
                                curve.knots().start(), curve.knots().end())
                        .map(t -> t + after(curve.axis())))
                .summaryStatistics();
        this.name = timing == ReadOptions.Timing.ROW
                ? "row"
                : timing.isByDistance() ? "parameter" : Panel.shortened(axis.name());
        this.sinceOrigin =
                !isCalendar() && Math.abs(axis.origin().doubleValue()) > 1000 * (ends.getMax() - ends.getMin());
        this.whole = new View.Window(shiftOf(axis) + ends.getMin(), shiftOf(axis) + ends.getMax());
    }

    private double after(TimeAxis other) {
        return other.origin().subtract(axis.origin()).doubleValue();
    }

    private boolean isCalendar() {
        return axis.unit() == TimeAxis.Unit.DATE || axis.unit() == TimeAxis.Unit.CLOCK;
    }

    /** Returns where the origin of an axis is drawn. */
    double shiftOf(TimeAxis other) {
        return sinceOrigin ? after(other) : other.origin().doubleValue();
    }

    /** Returns where a time is drawn that is written as the data wrote it. */
    public double parse(String option, String word) {
        return shiftOf(axis) + Text.time(option, word, axis.withZone(zone), 0);
    }

    /** The reverse of {@link #parse}, with the digits that an axis of this length shows. */
    public String format(double drawn, double length) {
        BigDecimal offset = BigDecimal.valueOf(drawn - shiftOf(axis))
                .setScale(3 - (int) Math.floor(Math.log10(length)), RoundingMode.HALF_EVEN);
        return axis.withZone(zone).format(offset.doubleValue());
    }

    /** Returns a window as it is if it shows any of the curves, or else the whole. */
    View.Window nearest(View.Window window) {
        return window.low() < whole.high() && window.high() > whole.low() && window.length() > 0
                ? window
                : View.Window.ALL;
    }

    boolean isLeftBy(Axis shown) {
        return shown.low() < whole.low() || shown.high() > whole.high();
    }

    Axis over(View.Window window) {
        View.Window shown = window.or(whole);
        UsageException.require(shown.length() > 0, "--from must be before --to, and before the end");
        String unit = axis.unit() == TimeAxis.Unit.SECONDS || isCalendar() ? name : name + ", in seconds";
        if (isCalendar() && Math.max(-shown.low(), shown.high()) > CalendarTicks.REACH) {
            String zero = axis.unit() == TimeAxis.Unit.DATE ? "1970" : "midnight";
            return new Axis("seconds since " + zero, shown.low(), shown.high(), Optional.empty());
        }
        return new Axis(
                axis.unit() == TimeAxis.Unit.DATE
                        ? name + " (" + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()) + ")"
                        : sinceOrigin ? unit + " since " + axis.format(0) : unit,
                shown.low(),
                shown.high(),
                Optional.of(axis.withZone(zone)).filter(unused -> isCalendar() && shown.length() > 0.004));
    }
}
