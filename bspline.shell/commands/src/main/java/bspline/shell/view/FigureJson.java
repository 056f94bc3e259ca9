package bspline.shell.view;

import bspline.shell.call.Text;
import bspline.shell.scene.Axis;
import bspline.shell.scene.Figure;
import bspline.shell.scene.HeatGrid;
import bspline.shell.scene.Panel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Turns a figure into what the page draws. */
final class FigureJson {
    /** More control points than this in one polygon lie too close together to be picked. */
    private static final int MOST_HANDLES = 2000;

    private FigureJson() {}

    static Map<String, Object> of(Figure figure, int pixels) {
        int ticks = Math.max(2, (pixels / figure.columns() - 80) / 85);
        return Map.of(
                "notes",
                        figure.notes().stream()
                                .map(note -> Message.ofCommand(Message.Level.NOTE, note)
                                        .toJson())
                                .toList(),
                "columns", figure.columns(),
                "panels",
                        figure.panels().stream().map(panel -> of(panel, ticks)).toList());
    }

    private static Map<String, Object> of(Panel panel, int ticks) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "title", panel.title(),
                "shape", Text.word(panel.shape()),
                "height", panel.height(),
                "axes", panel.axes().stream().map(axis -> of(axis, ticks)).toList(),
                "series", panel.series().stream().map(FigureJson::of).toList()));
        panel.heat()
                .ifPresent(
                        heat -> json.put("heat", of(heat, panel.series().get(0).points()[2])));
        return json;
    }

    static Map<String, Object> of(Axis axis, int ticks) {
        Map<String, Object> json =
                new HashMap<>(Map.of("label", axis.label(), "range", List.of(axis.low(), axis.high())));
        if (axis.calendar().isPresent()) {
            json.put(
                    "ticks",
                    axis.calendarTicks(ticks).stream()
                            .map(tick -> List.of(tick.at(), tick.label()))
                            .toList());
        }
        return json;
    }

    private static Map<String, Object> of(Panel.Series series) {
        Map<String, Object> json = new HashMap<>(Map.of(
                "name", series.name(),
                "colour", series.colour(),
                "style", Text.word(series.style()),
                "points", List.of(series.points())));
        series.controls()
                .filter(controls -> controls.indices().length <= MOST_HANDLES)
                .ifPresent(controls -> json.put("controls", of(controls)));
        return json;
    }

    private static Map<String, Object> of(Panel.Controls controls) {
        return Map.of(
                "key",
                        controls.key().toMap().entrySet().stream()
                                .map(part -> part.getKey() + "=" + part.getValue())
                                .toList(),
                "columns", controls.columns(),
                "indices", controls.indices(),
                "values",
                        Arrays.stream(controls.indices())
                                .mapToObj(j -> Arrays.stream(controls.all())
                                        .mapToDouble(column -> column[j])
                                        .toArray())
                                .toList());
    }

    private static Map<String, Object> of(HeatGrid heat, double[] samples) {
        return Map.of(
                "image", png(heat.image()),
                "bar", png(heat.bar()),
                "fills", Arrays.stream(samples).mapToInt(heat::colourOf).toArray(),
                "inks", Arrays.stream(samples).mapToInt(heat::inkOn).toArray(),
                "contours",
                        Arrays.stream(heat.levels())
                                .mapToObj(level -> contour(heat, level))
                                .toList());
    }

    private static Map<String, Object> contour(HeatGrid heat, double level) {
        return Map.of(
                "level", level,
                "text", heat.scale().text(level),
                "ink", heat.inkOn(level),
                "ends",
                        Arrays.stream(heat.contour(level))
                                .map(share -> Math.rint(share * 1e4) / 1e4)
                                .toArray());
    }

    private static byte[] png(BufferedImage image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
