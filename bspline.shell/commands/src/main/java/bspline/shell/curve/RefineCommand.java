package bspline.shell.curve;

import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.calculus.CurveRefiner;
import bspline.api.io.SavedCurve;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The refine command. */
@Command(description = RefineCommand.SUMMARY, footer = "  refine spiral.json --insert 0.5 --out finer.json")
public final class RefineCommand extends CurveCommand {
    public static final String SUMMARY =
            "Makes the same shape on more knots, at a higher degree, or over part of the time.";

    @Option(names = "--insert", paramLabel = "LIST", description = "Inserts these knots.")
    private @Nullable String insert;

    @Option(names = "--elevate", description = "Raises the degree by one, before inserting.")
    private boolean elevate;

    @Mixin
    private final RangeOptions range = new RangeOptions();

    @Option(names = "--out", paramLabel = "CURVE", description = "Saves the result; - is standard output.")
    private @Nullable String out;

    @Override
    public Object run(CommandCall call) {
        UsageException.require(
                insert != null || elevate || range.isGiven(), "give --insert, --elevate, --from or --to");
        return transform(call, saved -> refine(call, saved), out);
    }

    /** It is the same curve, so its standard errors and outliers still hold. */
    private SavedCurve refine(CommandCall call, SavedCurve saved) {
        Nurbs curve = refine(call.service(CurveRefiner.class), nurbs(saved.curve()));
        if (!range.isGiven()) {
            SavedCurve whole = SavedCurve.of(curve).withOutlierTimes(saved.outlierTimes());
            return saved.uncertainty().map(whole::withUncertainty).orElse(whole);
        }
        KnotVector old = saved.curve().knots();
        double from = curve.knots().start();
        double to = curve.knots().end();
        double lap = old.end() - old.start();
        boolean repeats = old.isPeriodic() || from < old.start() || to > old.end();
        SavedCurve part = SavedCurve.of(curve)
                .withOutlierTimes(Arrays.stream(saved.outlierTimes())
                        .map(t -> repeats ? t + lap * Math.ceil((from - t) / lap) : t)
                        .filter(t -> t >= from && t <= to)
                        .toArray());
        if (repeats && !old.isPeriodic()) {
            warnOfLostErrors(call, Stream.of(saved), "the fit is not periodic, so they end at its seam");
            return part;
        }
        return saved.uncertainty()
                .map(known -> part.withUncertainty(known.part(from, to)))
                .orElse(part);
    }

    private Nurbs refine(CurveRefiner refiner, Nurbs whole) {
        Nurbs part = range.isGiven() ? refiner.part(whole, range.from(whole), range.to(whole)) : whole;
        Nurbs curve = elevate ? refiner.elevateDegree(part) : part;
        return insert == null ? curve : refiner.insertKnots(curve, Text.times("--insert", insert, curve.axis()));
    }
}
