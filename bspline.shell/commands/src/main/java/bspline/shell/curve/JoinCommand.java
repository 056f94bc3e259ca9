package bspline.shell.curve;

import bspline.api.Nurbs;
import bspline.api.geometry.CurveEditor;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ResultInput;
import bspline.shell.call.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The join command. */
@Command(description = JoinCommand.SUMMARY, footer = "  join first.json second.json --out both.json")
public final class JoinCommand extends CurveCommand {
    public static final String SUMMARY = "Makes one curve of several whose ends meet, or of a set's, in their order.";

    @Parameters(index = "1..*", paramLabel = "NEXT", description = "The curves or sets that follow it.")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "Closes gaps up to this wide, by moving a start to the end before it.")
    private double tolerance;

    @Option(names = "--out", paramLabel = "CURVE", description = "Saves the result; - is standard output.")
    private @Nullable String out;

    @Override
    public Object run(CommandCall call) {
        List<SeriesColumns> all =
                new ArrayList<>(SeriesColumns.of(curves(call)).asMap().values());
        for (String word : others) {
            all.addAll(SeriesColumns.of(ResultInput.curvesOf(call, ResultInput.read(call, word)))
                    .asMap()
                    .values());
        }
        UsageException.require(all.size() > 1, "give two or more curves, or a set of them");
        warnOfLostErrors(
                call, all.stream().flatMap(series -> series.curves().stream()), "they belong to the fitted curves");
        List<Nurbs> curves =
                all.stream().map(series -> nurbs(series.joined(call))).toList();
        SavedCurve joined = SavedCurve.of(call.service(CurveEditor.class).join(curves, tolerance))
                .withTiming(all.get(0).curves().get(0).timing());
        return offer(call, SeriesSet.of(Map.of(SeriesKey.NONE, joined)), out);
    }
}
