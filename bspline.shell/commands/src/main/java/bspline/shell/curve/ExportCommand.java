package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.Nurbs;
import bspline.api.RationalCurve;
import bspline.api.TimeAxis;
import bspline.api.io.CurveExporter;
import bspline.api.set.SeriesKey;
import bspline.io.files.LocalFiles;
import bspline.shell.call.AxisWords;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The export command. */
@Command(description = ExportCommand.SUMMARY, footer = "  export outline.json --out outline.dxf")
public final class ExportCommand extends CurveCommand {
    public static final String SUMMARY = "Writes a curve's own geometry as SVG or DXF, for drawing and CAD programs.";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The drawing, ending in .svg or .dxf.")
    private String out = "";

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "The curve's columns that are x, y and z; one alone is drawn against the time.")
    private @Nullable String columns;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description =
                    "How far the drawing may lie from a curve that its format cannot hold; default: a millionth of its size.")
    private @Nullable Double tolerance;

    @Override
    public @Nullable Object run(CommandCall call) {
        boolean svg = out.toLowerCase(Locale.ROOT).endsWith(".svg");
        UsageException.require(
                svg || out.toLowerCase(Locale.ROOT).endsWith(".dxf"), "--out must end in .svg or .dxf, got " + out);
        UsageException.require(tolerance == null || tolerance > 0, "--tolerance must be positive, got " + tolerance);
        List<Nurbs> shapes = List.copyOf(call.warnOfFailures(SeriesColumns.of(curves(call))
                        .map((key, series) -> chosen(key, unwrapped(call, path(series.joined(call))), svg ? 2 : 3)))
                .asMap()
                .values());
        double within = tolerance != null
                ? tolerance
                : Double.parseDouble(Text.rounded(CurveExporter.defaultTolerance(shapes)));
        CurveExporter exporter = call.service(CurveExporter.class);
        LocalFiles.writeWhole(call.path(out), stream -> {
            if (svg) {
                double[] origin = exporter.writeSvg(shapes, within, stream);
                if (origin[0] != 0 || origin[1] != 0) {
                    call.note("the SVG's coordinates count from " + Text.exact(origin[0]) + ", " + Text.exact(origin[1])
                            + ", as viewers cannot draw so far from 0; a DXF keeps them whole");
                }
            } else {
                exporter.writeDxf(shapes, within, stream);
            }
        });
        int highest = svg ? 3 : CurveExporter.MAX_DXF_DEGREE;
        String distance = "within " + Text.exact(within) + " of the curve; --tolerance sets that";
        if (shapes.stream().anyMatch(shape -> shape.degree() > highest)) {
            call.note(
                    svg
                            ? "SVG ends at degree 3, so the path is " + distance
                            : "CAD programs end at degree " + highest + ", so the spline is a cubic " + distance);
        } else if (svg && shapes.stream().anyMatch(RationalCurve.class::isInstance)) {
            call.note("SVG has no weights, so what is not an arc of an ellipse is " + distance);
        }
        if (columns == null
                && shapes.get(0).names().stream().skip(1).anyMatch(name -> name.matches("(?i)x|lon|east(ing)?"))) {
            call.note("the first column is drawn across, whatever its name; --columns sets their order");
        }
        if (shapes.get(0).dimension() == 1) {
            call.note("one column is drawn against the time"
                    + (shapes.get(0).axis().unit() == TimeAxis.Unit.SECONDS
                            ? ""
                            : ", in seconds from " + shapes.get(0).axis().format(0)));
        }
        return null;
    }

    private Nurbs chosen(SeriesKey key, Nurbs curve, int most) {
        int[] places = columns == null
                ? IntStream.range(0, curve.dimension()).toArray()
                : Text.items(columns).stream()
                        .mapToInt(word -> AxisWords.find("--columns", word, curve.names()))
                        .toArray();
        UsageException.require(
                places.length <= most,
                "this format has room for " + most + " coordinates; choose among " + String.join(", ", curve.names())
                        + " with --columns" + (places.length == 3 ? ", or write .dxf" : ""));
        double[][] controls = curve.controls();
        // The names become the title of an SVG path.
        List<String> names = new ArrayList<>(
                Arrays.stream(places).mapToObj(curve.names()::get).toList());
        names.set(0, (key.names().isEmpty() ? "" : key + ": ") + names.get(0));
        return curve.withControlCurve(Curve.wrap(
                        curve.knots(),
                        Arrays.stream(places).mapToObj(c -> controls[c]).toArray(double[][]::new))
                .withNames(names)
                .withAxis(curve.axis()));
    }
}
