package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.RationalCurve;
import bspline.api.Spline;
import bspline.api.calculus.CurveGeometry;
import bspline.api.calculus.CurveRefiner;
import bspline.api.calculus.PolynomialPieces;
import bspline.api.internal.MotionParts;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.shell.call.CommandCall;
import bspline.shell.call.KeyedRows;
import bspline.shell.call.Report;
import bspline.shell.call.Table;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Producer;
import bspline.shell.product.Product;
import bspline.shell.product.SurfaceProduct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The describe command. */
@Command(description = DescribeCommand.SUMMARY, footer = "  describe spiral.json --pieces")
public final class DescribeCommand extends CurveCommand implements Producer {
    public static final String SUMMARY = "Prints a summary of a curve or surface, or a curve's polynomial pieces.";

    /** The ranges of further columns are only in the JSON. */
    private static final int LISTED = 8;

    @Option(names = "--pieces", description = "Prints each span's power coefficients a, b, c, ... in (t - start).")
    private boolean pieces;

    @Option(names = "--bezier", description = "Prints each span's Bezier control points p0, p1, ...")
    private boolean bezier;

    @Option(names = "--json", description = "Prints the summary as one line of JSON.")
    private boolean json;

    @Override
    public Object run(CommandCall call) {
        UsageException.require(
                Stream.of(pieces, bezier, json).filter(given -> given).count() <= 1,
                "give one of --pieces, --bezier and --json");
        if (pieces || bezier) {
            return KeyedRows.table(
                            call.warnOfFailures(curves(call).map((key, saved) -> pieces(call, nurbs(saved.curve())))),
                            SeriesColumns.isSeparate(curves(call)))
                    .print(call);
        }
        Product product = produce(call, false);
        product.report(product.deliver(call, null), json);
        return product.value();
    }

    @Override
    public Product produce(CommandCall call, boolean forPicture) {
        Optional<Surface> surface = surface(call);
        return surface.isPresent()
                ? new SurfaceProduct(surface.get(), summary(surface.get()), null)
                : described(call, curves(call));
    }

    /** Returns curves with a summary of each. */
    public static CurveProduct described(CommandCall call, SeriesSet<SavedCurve> set) {
        return CurveProduct.of(set)
                .withReports(
                        set.map((key, saved) -> summary(call, saved)),
                        List.of("kind", "degree", "controls", "start", "end", "periodic"));
    }

    private static Report summary(Surface surface) {
        List<KnotVector> axes = surface.knots();
        Report report = new Report()
                .add("kind", "kind", "surface")
                .key("axes", surface.axisNames())
                .key("degrees", axes.stream().map(KnotVector::degree).toList())
                .key(
                        "controls",
                        axes.stream().map(KnotVector::distinctControlCount).toList())
                .key("columns", surface.names())
                .line("columns", String.join(", ", surface.names()))
                .key("start", axes.stream().map(KnotVector::start).toList())
                .key("end", axes.stream().map(KnotVector::end).toList())
                .key("periodic", axes.stream().map(KnotVector::isPeriodic).toList());
        for (int a = 0; a < axes.size(); a++) {
            KnotVector knots = axes.get(a);
            report.line(
                    "axis " + surface.axisNames().get(a),
                    Text.exact(knots.start()) + " to " + Text.exact(knots.end())
                            + (knots.isPeriodic() ? ", periodic" : "") + ", degree " + knots.degree() + ", "
                            + knots.distinctControlCount() + " control points");
        }
        return report;
    }

    private static Report summary(CommandCall call, SavedCurve saved) {
        Spline curve = saved.curve();
        KnotVector knots = curve.knots();
        Report report = new Report()
                .add("kind", "kind", curve.kindName())
                .add("degree", "degree", curve.degree())
                .add("controls", "control points", knots.distinctControlCount())
                .key("columns", curve.names())
                .line("columns", String.join(", ", curve.names()))
                .add("start", "start", curve.axis().format(knots.start()))
                .add("end", "end", curve.axis().format(knots.end()))
                .add("timeUnit", "time unit", curve.axis().unit().symbol())
                .key("periodic", knots.isPeriodic())
                .line("periodic", knots.isPeriodic() ? "yes" : "no")
                .key("standardErrors", saved.uncertainty().isPresent());
        MotionParts.path(curve)
                .ifPresent(
                        path -> describeBounds(call.service(CurveGeometry.class).bounds(path), path.names(), report));
        if (curve instanceof Nurbs plane && plane.dimension() == 2 && plane.isClosed()) {
            double area = call.service(CurveGeometry.class).area(plane);
            report.key("area", area)
                    .line("area", Text.rounded(Math.abs(area)) + (area < 0 ? ", clockwise" : ", counterclockwise"));
        }
        if (curve instanceof Curve plain && !plain.angles().isEmpty()) {
            describeAngles(plain, report);
        }
        saved.uncertainty().ifPresent(present -> report.line("standard errors", "yes"));
        return report;
    }

    private static void describeBounds(double[][] bounds, List<String> names, Report report) {
        report.key(
                "bounds",
                Arrays.stream(bounds).map(range -> List.of(range[0], range[1])).toList());
        for (int c = 0; c < Math.min(bounds.length, LISTED); c++) {
            report.line("range of " + names.get(c), Text.rounded(bounds[c][0]) + " to " + Text.rounded(bounds[c][1]));
        }
    }

    private static void describeAngles(Curve curve, Report report) {
        List<Map<String, Object>> angles = new ArrayList<>();
        curve.angles().forEach((c, range) -> {
            String name = curve.names().get(c);
            angles.add(new TreeMap<>(Map.of("name", name, "start", range.start(), "period", range.period())));
            report.line(
                    "angle",
                    name + ", " + Text.exact(range.start()) + " to " + Text.exact(range.start() + range.period()));
        });
        report.key("wrap", angles);
    }

    private KeyedRows.Part pieces(CommandCall call, Nurbs given) {
        Curve curve =
                bezier ? given.homogeneous() : polynomial(given, "power form", "--bezier gives its points and weights");
        CurveRefiner refiner = call.service(CurveRefiner.class);
        PolynomialPieces found = bezier ? refiner.bezierPieces(curve) : refiner.powerPieces(curve);
        List<String> letters = IntStream.rangeClosed(0, curve.degree())
                .mapToObj(k -> bezier ? "p" + k : Character.toString('a' + k))
                .toList();
        return new KeyedRows.Part(
                Table.header(List.of("start", "end", "column"), letters),
                found.size() * curve.dimension(),
                () -> row -> {
                    int piece = row / curve.dimension();
                    int column = row % curve.dimension();
                    double[] values = found.coefficients(column, piece);
                    if (given instanceof RationalCurve && column < given.dimension()) {
                        double[] weights = found.coefficients(given.dimension(), piece);
                        Arrays.setAll(values, k -> values[k] / weights[k]);
                    }
                    return Table.row(
                            List.of(
                                    curve.axis().format(found.start(piece)),
                                    curve.axis().format(found.end(piece)),
                                    new Table.Name(curve.names().get(column))),
                            values);
                });
    }
}
