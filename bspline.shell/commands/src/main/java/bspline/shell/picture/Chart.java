package bspline.shell.picture;

import bspline.api.TimeAxis;
import bspline.shell.scene.Axis;
import bspline.shell.scene.Panel;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws one panel with XChart, and adds what that library lacks: calendar ticks, bands, maps and a view of space. */
final class Chart {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    /** After Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x555555
    };

    private static final Color GRID = new Color(0xeeeeee);
    private static final double LEGEND_HEIGHT = 32;

    private final Panel panel;
    private final XYChart chart = new XYChart(1, 1);
    private final List<SpaceProjection.Label> labels = new ArrayList<>();
    private final boolean small;
    private Axis across;
    private Axis up;

    /** A small one has no legend for its marks, and names its time axis only if asked. */
    Chart(Panel given, boolean small, boolean namesTime) {
        this.panel = given.shape() == Panel.Shape.SPACE ? SpaceProjection.flat(given, labels) : given;
        this.small = small;
        across = panel.axes().get(0);
        up = panel.axes().get(1);
        chart.setTitle(panel.title());
        chart.setYAxisTitle(up.label());
        boolean named = namesTime || panel.shape() != Panel.Shape.TIME;
        chart.setXAxisTitle(across.label());
        setLook();
        setTicks(named);
        // Uneven points keep the library from putting its ticks on evenly spaced samples.
        XYSeries corners = chart.addSeries("#", unevenly(across), unevenly(up));
        corners.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                .setMarker(SeriesMarkers.NONE)
                .setShowInLegend(false);
        panel.series().stream().filter(series -> panel.heat().isEmpty()).forEach(this::add);
    }

    private void setLook() {
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setPlotBorderColor(new Color(0xcccccc))
                .setChartTitleVisible(!panel.title().isEmpty())
                .setChartTitleFont(FONT.deriveFont(Font.BOLD))
                .setChartTitlePadding(2)
                .setChartPadding(small ? 6 : 10);
        style.setLegendPosition(Styler.LegendPosition.InsideNE)
                .setLegendLayout(Styler.LegendLayout.Horizontal)
                .setLegendFont(FONT)
                .setLegendPadding(4)
                .setLegendBorderColor(new Color(0xdddddd))
                .setLegendVisible(panel.series().stream().anyMatch(this::isInLegend));
        style.setPlotGridLinesColor(GRID)
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setLocale(Locale.ROOT)
                .setTimezone(TimeZone.getTimeZone(ZoneOffset.UTC))
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotContentSize(0.96);
        style.setMarkerSize(7);
    }

    private void setTicks(boolean named) {
        XYStyler style = chart.getStyler();
        style.setXAxisTitleVisible(named && across.calendar().isEmpty());
        style.setxAxisTickLabelsFormattingFunction(value -> across.calendar().isPresent() ? " " : across.text(value));
        style.setyAxisTickLabelsFormattingFunction(value -> up.text(value));
        style.setXAxisTickMarkSpacingHint(small ? 60 : 74).setYAxisTickMarkSpacingHint(panel.height() < 250 ? 30 : 44);
        if (across.calendar().isPresent()) {
            style.setPlotGridVerticalLinesVisible(false)
                    .setXAxisTickMarksColor(Color.WHITE)
                    .setXAxisTickLabelsColor(Color.WHITE);
        }
        if (!labels.isEmpty() || panel.heat().isPresent()) {
            style.setPlotGridLinesVisible(false)
                    .setAxisTicksVisible(labels.isEmpty())
                    .setAxisTitlesVisible(labels.isEmpty())
                    .setPlotBorderVisible(false);
        }
    }

    private boolean isInLegend(Panel.Series series) {
        return !series.name().isEmpty() && (!small || series.style() == Panel.Style.CURVE);
    }

    private static double[] unevenly(Axis axis) {
        return new double[] {axis.low(), axis.low() + (axis.high() - axis.low()) / Math.PI, axis.high()};
    }

    private void add(Panel.Series series) {
        // The library wants each name to be different, and shows trailing blanks as nothing.
        String name = series.name().isEmpty() ? "#" + chart.getSeriesMap().size() : series.name();
        while (chart.getSeriesMap().containsKey(name)) {
            name += " ";
        }
        Panel.Style kind = series.style();
        int count = kind == Panel.Style.BAND ? 1 : series.points()[0].length;
        XYSeries drawn = chart.addSeries(
                name, Arrays.copyOf(series.points()[0], count), Arrays.copyOf(series.points()[1], count));
        boolean dots = kind == Panel.Style.SAMPLES || kind == Panel.Style.KNOTS || kind == Panel.Style.OUTLIERS;
        drawn.setXYSeriesRenderStyle(dots ? XYSeries.XYSeriesRenderStyle.Scatter : XYSeries.XYSeriesRenderStyle.Line);
        drawn.setShowInLegend(isInLegend(series));
        drawn.setLineColor(
                kind == Panel.Style.CURVE || kind == Panel.Style.LIMIT
                        ? colour(series, 255)
                        : kind == Panel.Style.BAND ? colour(series, 60) : Color.GRAY);
        drawn.setLineStyle(new BasicStroke(
                kind == Panel.Style.CURVE ? 1.6f : kind == Panel.Style.BAND ? 7 : 0.7f,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                kind == Panel.Style.LIMIT ? new float[] {6, 4} : null,
                0));
        drawn.setMarkerColor(
                switch (kind) {
                    case SAMPLES -> colour(series, count > 200 ? 130 : 200);
                    case KNOTS -> Color.BLACK;
                    case OUTLIERS -> new Color(0xd01020);
                    default -> Color.GRAY;
                });
        drawn.setMarker(
                switch (kind) {
                    case CURVE, ZERO, LIMIT, BAND -> SeriesMarkers.NONE;
                    case KNOTS -> SeriesMarkers.DIAMOND;
                    case OUTLIERS -> SeriesMarkers.CROSS;
                    default -> new Dot(count > 200 || small ? 3 : 5);
                });
    }

    private static Color colour(Panel.Series series, int alpha) {
        return new Color(COLOURS[series.colour() % COLOURS.length] | (alpha << 24), true);
    }

    /** Draws off screen to settle the ranges for this size, and returns where the left end of the axis then lies. */
    double arrange(int width, int height) {
        Rectangle2D area = new Rectangle2D.Double();
        for (int round = 0; round < (panel.shape() == Panel.Shape.PLANE ? 3 : 1); round++) {
            if (round > 0) {
                equalise(Math.max(1, area.getWidth()), Math.max(1, area.getHeight()));
            }
            boolean legend = chart.getStyler().isLegendVisible() && panel.shape() == Panel.Shape.TIME;
            double room = legend ? LEGEND_HEIGHT / Math.max(LEGEND_HEIGHT, height - 3 * LEGEND_HEIGHT) : 0;
            chart.getStyler()
                    .setXAxisMin(across.low())
                    .setXAxisMax(across.high())
                    .setYAxisMin(up.low())
                    .setYAxisMax(up.high() + room * (up.high() - up.low()));
            Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            chart.paint(scratch, width, height - tickRoom());
            scratch.dispose();
            area = area();
        }
        return area.getX();
    }

    /** Calendar ticks are drawn here, and those of dates may have two lines. */
    private int tickRoom() {
        return across.calendar()
                .map(axis -> axis.unit() == TimeAxis.Unit.DATE ? 24 : 10)
                .orElse(0);
    }

    private void equalise(double width, double height) {
        Axis x = panel.axes().get(0);
        Axis y = panel.axes().get(1);
        double halfUnit = Math.max((x.high() - x.low()) / width, (y.high() - y.low()) / height) / 2;
        across = new Axis(
                x.label(),
                (x.low() + x.high()) / 2 - halfUnit * width,
                (x.low() + x.high()) / 2 + halfUnit * width,
                x.calendar());
        up = new Axis(
                y.label(),
                (y.low() + y.high()) / 2 - halfUnit * height,
                (y.low() + y.high()) / 2 + halfUnit * height,
                y.calendar());
    }

    private Rectangle2D area() {
        Rectangle2D area = new Rectangle2D.Double();
        area.setFrameFromDiagonal(
                chart.getScreenXFromChart(across.low()),
                chart.getScreenYFromChart(up.low()),
                chart.getScreenXFromChart(across.high()),
                chart.getScreenYFromChart(chart.getStyler().getYAxisMax()));
        return area;
    }

    void paint(Graphics2D graphics, int width, int height, boolean namesTime) {
        Graphics2D own = (Graphics2D) graphics.create();
        chart.paint(own, width, height - tickRoom());
        own.dispose();
        Rectangle2D area = area();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setFont(FONT);
        panel.series().stream()
                .filter(series -> series.style() == Panel.Style.BAND)
                .forEach(band -> paintBand(graphics, band));
        double bottom = area.getMaxY() + area.getHeight() / 48;
        graphics.setStroke(new BasicStroke(1));
        for (Axis.Tick tick : across.calendarTicks((int) Math.max(2, area.getWidth() / (tickRoom() > 10 ? 85 : 50)))) {
            double x = chart.getScreenXFromChart(tick.at());
            graphics.setColor(new Color(0, 0, 0, 20));
            graphics.draw(new Line2D.Double(x, area.getMinY() - area.getHeight() / 48, x, bottom + 4));
            centre(graphics, tick.label(), x, bottom + 18, width);
        }
        if (namesTime && across.calendar().isPresent()) {
            centre(graphics, across.label(), area.getCenterX(), height + 11, width);
        }
        labels.forEach(label -> centre(
                graphics,
                label.text(),
                chart.getScreenXFromChart(label.x()),
                chart.getScreenYFromChart(label.y()),
                width));
        panel.heat().ifPresent(heat -> HeatMap.paint(graphics, panel, heat, area, width));
    }

    private void paintBand(Graphics2D graphics, Panel.Series band) {
        double[] x = band.points()[0];
        double[] y = band.points()[1];
        Path2D outline = new Path2D.Double();
        outline.moveTo(chart.getScreenXFromChart(x[0]), chart.getScreenYFromChart(y[0]));
        for (int k = 1; k < x.length; k++) {
            outline.lineTo(chart.getScreenXFromChart(x[k]), chart.getScreenYFromChart(y[k]));
        }
        graphics.setColor(colour(band, 50));
        graphics.fill(outline);
    }

    static void centre(Graphics2D graphics, String text, double x, double y, int width) {
        graphics.setColor(Color.BLACK);
        List<String> lines = text.lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            int length = graphics.getFontMetrics().stringWidth(lines.get(k));
            graphics.drawString(
                    lines.get(k), (float) Math.max(0, Math.min(x - length / 2.0, width - length)), (float) y + 14 * k);
        }
    }

    /** A round marker of its own size. */
    private static final class Dot extends Marker {
        private final double size;

        Dot(double size) {
            this.size = size;
        }

        @Override
        public void paint(Graphics2D graphics, double x, double y, int unused) {
            graphics.fill(new Ellipse2D.Double(x - size / 2, y - size / 2, size, size));
        }
    }
}
