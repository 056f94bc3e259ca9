package bspline.shell.curve;

import bspline.api.Motion;
import bspline.api.Spline;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesSet;
import bspline.api.timing.PathTimer;
import bspline.api.timing.RateLimits;
import bspline.api.timing.TimedPath;
import bspline.shell.call.CommandCall;
import bspline.shell.call.LimitOptions;
import bspline.shell.call.Report;
import bspline.shell.call.UsageException;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Producer;
import bspline.shell.product.Product;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The retime command. */
@Command(
        description = RetimeCommand.SUMMARY,
        footer = "  retime spiral.json --max-velocity 2 --max-acceleration 5 --out timed.json")
public final class RetimeCommand extends CurveCommand implements Producer {
    public static final String SUMMARY = "Times a path from rest to rest, as fast as limits on its rates allow.";

    @Mixin
    private final LimitOptions rates = new LimitOptions();

    @Option(names = "--out", paramLabel = "CURVE", description = "Saves the result; - is standard output.")
    private @Nullable String out;

    @Option(names = "--json", description = "Prints each report as one line of JSON.")
    private boolean json;

    @Override
    public Object run(CommandCall call) {
        Product product = produce(call, false);
        product.report(product.deliver(call, out), json);
        return product.value();
    }

    @Override
    public Product produce(CommandCall call, boolean forPicture) {
        RateLimits limits = rates.given()
                .orElseThrow(() -> new UsageException("give a limit, such as --max-velocity and --max-acceleration"));
        PathTimer timer = call.service(PathTimer.class);
        SeriesSet<TimedPath<?>> timed = call.warnOfFailures(
                SeriesColumns.of(curves(call)).map((key, series) -> timed(timer, series.joined(call), limits)));
        return CurveProduct.of(timed.map((key, each) -> SavedCurve.of(each.curve())))
                .withReports(timed.map((key, each) -> report(each)), List.of("duration", "stops"))
                .withLimits(limits);
    }

    private static TimedPath<?> timed(PathTimer timer, Spline path, RateLimits limits) {
        return path instanceof Motion motion ? timer.retime(motion, limits) : timer.retime(nurbs(path), limits);
    }

    private static Report report(TimedPath<?> timed) {
        return new Report()
                .add("duration", "duration", timed.duration())
                .add("stops", "stops on the way", timed.stops().size())
                .key("stopTimes", timed.stops())
                .add("deviation", "off the path by", timed.deviation());
    }
}
