package bspline.shell.scene;

import bspline.api.set.SeriesKey;
import bspline.shell.call.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One chart's worth of lines and dots, already thinned to what a picture can show.
 *
 * @param axes across, up, and in space the third or on a map the colours
 * @param height in pixels, for a picture of the usual size
 */
public record Panel(
        String title, Shape shape, int height, List<Axis> axes, List<Series> series, Optional<HeatGrid> heat) {
    /** The last of the eight colours, which is a grey. */
    static final int NEUTRAL = 7;

    /** What the axes are. */
    public enum Shape {
        TIME,
        /** Two coordinates at equal scales. */
        PLANE,
        SPACE,
        MAP
    }

    /** How points are drawn. */
    public enum Style {
        /** The outline of an area. */
        BAND,
        SAMPLES,
        POLYGON,
        ZERO,
        /** A level that a rate must not pass. */
        LIMIT,
        CURVE,
        KNOTS,
        OUTLIERS
    }

    /** Points in one colour, as {@code [axis][point]}. Only a series with a name is in the legend. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Series(String name, int colour, Style style, double[][] points, Optional<Controls> controls) {
        public Series(String name, int colour, Style style, double[][] points) {
            this(name, colour, style, points, Optional.empty());
        }
    }

    /**
     * Which control points a polygon shows, for those who would move them.
     *
     * @param key that of their curve
     * @param columns for each axis of the panel, the curve's column; -1 for the time
     * @param indices one for each point of the series
     * @param all the curve's control points, as {@code [column][index]}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    public record Controls(SeriesKey key, int[] columns, int[] indices, double[][] all) {}

    /** Returns the series that have points, in the order of painting. */
    static List<Series> layered(List<Series> series) {
        return series.stream()
                .filter(each -> each.points()[0].length > 0)
                .sorted(Comparator.comparing(Series::style))
                .toList();
    }

    /** Replaces the characters that a picture cannot hold. */
    public static String drawable(String text) {
        return Text.printable(text).replaceAll("[\\p{Cs}\\p{Cn}]", "?");
    }

    /** Returns a user's text as a label can show it. */
    public static String shortened(String text) {
        String name = drawable(text);
        return name.length() > 30 ? name.substring(0, name.offsetByCodePoints(0, 14)) + "..." : name;
    }
}
