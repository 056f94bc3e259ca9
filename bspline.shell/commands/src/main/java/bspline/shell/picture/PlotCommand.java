package bspline.shell.picture;

import bspline.api.Samples;
import bspline.api.basis.CurveEvaluator;
import bspline.api.internal.View;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceSamples;
import bspline.shell.call.AxisWords;
import bspline.shell.call.CommandCall;
import bspline.shell.call.DataOptions;
import bspline.shell.call.LimitOptions;
import bspline.shell.call.SurfaceData;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.curve.CurveCommand;
import bspline.shell.curve.SeriesColumns;
import bspline.shell.scene.CurveScene;
import bspline.shell.scene.Figure;
import bspline.shell.scene.SurfaceScene;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plot command. */
@Command(
        description = PlotCommand.SUMMARY,
        footer = "  plot smooth.json --data examples/data/noisy.csv --out smooth.svg")
public final class PlotCommand extends CurveCommand {
    public static final String SUMMARY = "Draws a curve or surface, and with --data its samples, as SVG or PNG.";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The picture, ending in .svg or .png.")
    private String out = "";

    @Option(names = "--data", paramLabel = "FILE", description = "The samples, which the options below help to read.")
    private @Nullable String file;

    @Option(
            names = "--path",
            description = "Draws two or three columns as a shape, at equal scales; the default for an outline.")
    private boolean path;

    @Option(names = "--against-time", description = "Draws an outline's or a path's columns only against the time.")
    private boolean againstTime;

    @Option(names = "--derivative", paramLabel = "J", description = "Adds this derivative below.")
    private int derivative;

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "The first time to show; for a surface, the lower corner X,Y.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "T",
            description = "The last time to show; for a surface, the upper corner X,Y.")
    private @Nullable String to;

    @Mixin
    private final PageOptions page = new PageOptions();

    @Option(names = "--knots", description = "Marks the knots.")
    private boolean knots;

    @Option(names = "--polygon", description = "Draws the control polygon.")
    private boolean polygon;

    @Option(names = "--close", description = "The data are an outline that was closed with this option.")
    private boolean close;

    @Option(
            names = "--at",
            paramLabel = "LIST",
            description = "For a surface, the coordinates on the axes after the first two; default: their middles.")
    private @Nullable String at;

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final SurfaceData table = new SurfaceData();

    @Mixin
    private final DataOptions data = new DataOptions();

    @Override
    public @Nullable Object run(CommandCall call) {
        page.check("--out", out);
        UsageException.require(!path || !againstTime, "give one of --path and --against-time");
        UsageException.require(derivative >= 0, "the order of a derivative must be 0 or more, got " + derivative);
        call.requireDistinct("--out", out, file);
        page.save(call, surface(call).map(surface -> map(call, surface)).orElseGet(() -> chart(call)), out);
        return null;
    }

    @Override
    protected boolean readsData() {
        return file != null;
    }

    private Figure map(CommandCall call, Surface surface) {
        UsageException.require(
                !path
                        && !againstTime
                        && !knots
                        && !polygon
                        && !close
                        && derivative == 0
                        && limits.given().isEmpty(),
                "--path, --against-time, --knots, --polygon, --close, --derivative and limits are for a curve, and this is a surface");
        List<String> plane = surface.axisNames().subList(0, 2);
        double[] low = from == null
                ? new double[] {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY}
                : AxisWords.point("--from", from, plane);
        double[] high = to == null
                ? new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY}
                : AxisWords.point("--to", to, plane);
        SurfaceSamples samples = file == null
                ? null
                : PlotData.read(call, file, table.addTo(data.toOptions(call, rowConditions())), surface);
        return new SurfaceScene(call.service(SurfaceEvaluator.class), surface, samples)
                .figure(view(View.Window.ALL, new View.Window(low[0], high[0]), new View.Window(low[1], high[1])));
    }

    private Figure chart(CommandCall call) {
        UsageException.require(
                at == null && !table.isGiven(), "--at, --axes and --matrix are for a surface, and this is a curve");
        SeriesSet<SavedCurve> set = curves(call);
        SavedCurve first = set.asMap().values().iterator().next();
        ReadOptions given =
                data.toOptions(call, rowConditions()).axis(first.curve().axis());
        ReadOptions timed = given.time().isEmpty() && given.timing() == ReadOptions.Timing.COLUMN
                ? given.timing(first.timing())
                : given;
        ReadOptions reading = close ? timed.close() : timed;
        boolean joins = path && SeriesColumns.isSeparate(set);
        if (joins && file != null) {
            call.note("separate columns need not have samples at the same times, so a path is drawn without them");
        }
        Map<List<String>, Samples> samples = file == null || joins
                ? Map.of()
                : PlotData.read(call, file, reading, set, !data.namesColumns() && !file.equals(CommandCall.STANDARD));
        SeriesSet<SavedCurve> shown = call.warnOfFailures(
                joins
                        ? SeriesColumns.of(set).map((key, series) -> SavedCurve.of(series.joined(call)))
                        : set.map((key, saved) -> saved.withTiming(reading.timing())));
        if (!samples.isEmpty() && shown.asMap().keySet().stream().anyMatch(key -> !samples.containsKey(key.texts()))) {
            call.note("some curves have no samples in " + file);
        }
        CurveScene scene = new CurveScene(
                call.service(CurveEvaluator.class),
                shown,
                key -> Optional.ofNullable(samples.get(key.texts())),
                true,
                data.inZone(first.curve().axis()).zone(),
                limits.given());
        View.Window time = new View.Window(
                from == null ? Double.NEGATIVE_INFINITY : scene.scale().parse("--from", from),
                to == null ? Double.POSITIVE_INFINITY : scene.scale().parse("--to", to));
        return scene.figure(view(time, View.Window.ALL, View.Window.ALL));
    }

    private View view(View.Window time, View.Window across, View.Window up) {
        return new View(
                path ? View.Layout.PATH : againstTime ? View.Layout.TIME : View.Layout.AUTO,
                knots,
                polygon,
                derivative,
                time,
                across,
                up,
                page.width(),
                at == null
                        ? List.of()
                        : Arrays.stream(Text.numbers("--at", at)).boxed().toList());
    }
}
