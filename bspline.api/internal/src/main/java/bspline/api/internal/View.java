package bspline.api.internal;

import java.util.List;

/**
 * How to look at a scene.
 *
 * @param derivative its order, or 0 for none
 * @param time the part of a time axis to show, as that axis counts
 * @param across the part of a plane or map to show, with {@code up}
 * @param pixels the width of the picture
 * @param rest a surface's coordinates after the first two; none for their middles
 */
public record View(
        Layout layout,
        boolean knots,
        boolean polygon,
        int derivative,
        Window time,
        Window across,
        Window up,
        int pixels,
        List<Double> rest) {

    /** Returns this view of another layout and time. */
    public View with(Layout layout, Window time) {
        return new View(layout, knots, polygon, derivative, time, across, up, pixels, rest);
    }

    /** Returns this view at other coordinates on a surface's further axes. */
    public View at(List<Double> rest) {
        return new View(layout, knots, polygon, derivative, time, across, up, pixels, rest);
    }
    /** What a curve's columns are drawn against. */
    public enum Layout {
        /** An outline as a shape, a path in space both ways, and anything else against the time. */
        AUTO,
        TIME,
        PATH
    }

    /** A range, either end of which may be infinite. */
    public record Window(double low, double high) {
        public static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public boolean holds(double value) {
            return value >= low && value <= high;
        }

        /** Returns this window with another's ends where it has none. */
        public Window or(Window other) {
            return new Window(Double.isFinite(low) ? low : other.low, Double.isFinite(high) ? high : other.high);
        }

        public double length() {
            return high - low;
        }
    }
}
