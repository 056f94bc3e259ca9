package bspline.shell.curve;

import bspline.api.io.CurveImporter;
import bspline.api.io.Drawing;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ResultOutput;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.Table;
import bspline.shell.call.UsageException;
import bspline.shell.product.Producer;
import bspline.shell.product.Product;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The import command. */
@Command(description = ImportCommand.SUMMARY, footer = "  import outline.dxf --out parts.json")
public final class ImportCommand extends ShellCommand implements Producer {
    public static final String SUMMARY = "Reads each path, shape or entity of an SVG or DXF drawing as a curve.";

    private static final String KEY = "item";

    @Parameters(paramLabel = "FILE", description = "The drawing, or - for standard input.")
    private String file = "";

    @Option(
            names = "--out",
            paramLabel = "SET",
            description = "Saves the curves, with the key item from 1; - for standard output.")
    private @Nullable String out;

    @Option(names = "--list", description = "Prints each item's type, id and layer, as CSV.")
    private boolean list;

    @Override
    public Object run(CommandCall call) {
        UsageException.require(
                !list || !CommandCall.STANDARD.equals(out),
                "--list and --out - both need standard output; give --out a file");
        call.requireDistinct("--out", out, file);
        Drawing drawing = read(call);
        SeriesSet<SavedCurve> set = curvesOf(drawing);
        if (!list) {
            return CurveCommand.offer(call, set, out);
        }
        ResultOutput.deliver(call, set, out);
        new Table(
                        List.of(KEY, "type", "id", "layer"),
                        set.size(),
                        k -> row(k + 1, drawing.items().get(k)))
                .print(call);
        return set;
    }

    @Override
    public Product produce(CommandCall call, boolean forPicture) {
        return DescribeCommand.described(call, curvesOf(read(call)));
    }

    private Drawing read(CommandCall call) {
        Drawing drawing = call.read(file, call.service(CurveImporter.class)::read);
        drawing.warnings().forEach(call::warn);
        return drawing;
    }

    private static SeriesSet<SavedCurve> curvesOf(Drawing drawing) {
        Map<SeriesKey, SavedCurve> curves = new LinkedHashMap<>();
        for (Drawing.Item item : drawing.items()) {
            curves.put(
                    SeriesKey.of(KEY, String.valueOf(curves.size() + 1)),
                    SavedCurve.of(item.curve()).withTiming(ReadOptions.Timing.SHAPE));
        }
        return SeriesSet.of(curves);
    }

    private static List<Object> row(int number, Drawing.Item item) {
        return List.of(number, item.type(), new Table.Name(item.id()), new Table.Name(item.layer()));
    }
}
