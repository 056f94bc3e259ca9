package bspline.shell.curve;

import bspline.api.Nurbs;
import bspline.api.geometry.CurveEditor;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesSet;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.call.WhereOption;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Producer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The transform command. */
@Command(
        description = TransformCommand.SUMMARY,
        footer = "  transform outline.json --matrix 0,-1,1,0 --translate 5,0 --out turned.json")
public final class TransformCommand extends CurveCommand implements Producer {
    public static final String SUMMARY = "Moves, turns, scales or reverses a curve, or moves one control point.";

    @Option(
            names = "--matrix",
            paramLabel = "LIST",
            description = "Multiplies each point by this matrix, given row after row; fewer rows project the curve.")
    private @Nullable String matrix;

    @Option(names = "--translate", paramLabel = "LIST", description = "Then adds a value to each column.")
    private @Nullable String translate;

    @Option(names = "--reverse", description = "Runs the curve backwards over the same times.")
    private boolean reverse;

    @Option(
            names = "--control",
            paramLabel = "I",
            description = "First moves this control point, counted from 0; a closed curve stays closed.")
    private @Nullable Integer control;

    @Option(names = "--to", paramLabel = "LIST", description = "Where the control point goes.")
    private @Nullable String to;

    @Option(
            names = "--only",
            paramLabel = "KEY=VALUE",
            description = "Changes only these curves of a set, and keeps the others as they are; may be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--out", paramLabel = "CURVE", description = "Saves the result; - is standard output.")
    private @Nullable String out;

    @Override
    public Object run(CommandCall call) {
        return offer(call, produce(call, false).curves(), out);
    }

    @Override
    public CurveProduct produce(CommandCall call, boolean forPicture) {
        UsageException.require(
                matrix != null || translate != null || reverse || control != null,
                "give --matrix, --translate, --reverse or --control");
        UsageException.require((control == null) == (to == null), "--control I and --to LIST go together");
        SeriesSet<SavedCurve> given = curves(call);
        SeriesSet<SavedCurve> chosen = chosen(given);
        warnOfLostErrors(call, chosen.asMap().values().stream(), "they belong to the fitted curve");
        CurveEditor editor = call.service(CurveEditor.class);
        SeriesSet<SavedCurve> changed = call.warnOfFailures(SeriesColumns.of(chosen)
                .map((key, series) -> SavedCurve.of(edited(editor, nurbs(series.joined(call))))
                        .withTiming(series.curves().get(0).timing())));
        return CurveProduct.of(
                only.isEmpty()
                        ? changed
                        : given.map((key, saved) -> changed.asMap().getOrDefault(key, saved)));
    }

    private SeriesSet<SavedCurve> chosen(SeriesSet<SavedCurve> given) {
        UsageException.require(
                only.isEmpty() || !(given.keyNames().isEmpty() || SeriesColumns.isSeparate(given)),
                "--only chooses among the curves of a drawing, or of a set made with --by alone; drop it");
        SeriesSet<SavedCurve> chosen = given;
        for (Map.Entry<String, List<String>> condition :
                WhereOption.conditions("--only", only).entrySet()) {
            chosen = chosen.where(condition.getKey(), condition.getValue().toArray(String[]::new));
        }
        return chosen;
    }

    private Nurbs edited(CurveEditor editor, Nurbs given) {
        Nurbs curve =
                control == null || to == null ? given : editor.moveControl(given, control, Text.numbers("--to", to));
        curve = matrix == null ? curve : editor.transform(curve, rows(Text.numbers("--matrix", matrix), curve));
        curve = translate == null ? curve : editor.translate(curve, Text.numbers("--translate", translate));
        return reverse ? editor.reverse(curve) : curve;
    }

    private static double[][] rows(double[] entries, Nurbs curve) {
        int width = curve.dimension();
        UsageException.require(
                entries.length > 0 && entries.length % width == 0,
                "--matrix needs rows of " + width + " values, one for each of the columns " + curve.names() + ", got "
                        + entries.length + " values");
        return IntStream.range(0, entries.length / width)
                .mapToObj(row -> Arrays.copyOfRange(entries, row * width, (row + 1) * width))
                .toArray(double[][]::new);
    }
}
