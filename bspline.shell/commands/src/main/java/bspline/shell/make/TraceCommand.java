package bspline.shell.make;

import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.fit.ProgressListener;
import bspline.api.geometry.CurveTracer;
import bspline.api.geometry.Trace;
import bspline.api.geometry.TraceOptions;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.call.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The trace command. */
@Command(
        description = TraceCommand.SUMMARY,
        footer = "  trace examples/data/outline.csv --tolerance 0.005 --close --out outline.json")
public final class TraceCommand extends MakeCommand {
    public static final String SUMMARY =
            "Traces the points of a stroke or an outline with few Bezier segments, and finds its corners.";

    @Option(
            names = "--tolerance",
            required = true,
            paramLabel = "E",
            description = "How far the curve and the polyline through the points may be from each other.")
    private double tolerance;

    @Option(
            names = "--corner",
            paramLabel = "DEGREES",
            description = "The least turn that is a corner; default: 10. Gentler ones are rounded.")
    private @Nullable Double corner;

    private TraceOptions options() {
        TraceOptions open = UsageException.checking("--tolerance", () -> TraceOptions.within(tolerance));
        TraceOptions options = cycle().statesPeriod() ? open.close() : open;
        UsageException.require(
                corner == null || (corner > 0 && corner <= 180), "--corner must be above 0 and at most 180 degrees");
        return corner == null ? options : options.corner(Math.toRadians(corner));
    }

    @Override
    ReadOptions.Timing timing() {
        return ReadOptions.Timing.SHAPE;
    }

    @Override
    protected List<String> foreignOptions() {
        return List.of(
                "--solver",
                "--time",
                "--time-step",
                "--time-unit",
                "--time-zone",
                "--date-format",
                "--date-order",
                "--period",
                "--wrap",
                "--separate");
    }

    @Override
    ReadOptions prepare(ReadOptions common) {
        var unused = options();
        return common;
    }

    @Override
    public ReportedCurve make(CommandCall call, Samples samples, String solver, ProgressListener listener) {
        Trace trace = call.service(CurveTracer.class).trace(samples, options());
        Curve curve = trace.curve();
        Report report = new Report()
                .line("segments", trace.segments())
                .line("corners", trace.corners().size())
                .line("max distance", FitLines.beside(trace.distance(), tolerance, ""))
                .line("curve", curve)
                .line("columns", String.join(", ", curve.names()))
                .key("degree", curve.degree())
                .key("controls", curve.knots().distinctControlCount())
                .add("samples", "points", samples.size())
                .key("segments", trace.segments())
                .key("corners", trace.corners().size())
                .key("cornerTimes", trace.corners())
                .key("maxError", trace.distance());
        return new ReportedCurve(SavedCurve.of(curve), solver, report, List.of());
    }
}
