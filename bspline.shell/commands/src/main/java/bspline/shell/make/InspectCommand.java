package bspline.shell.make;

import bspline.api.io.ReadOptions;
import bspline.api.io.TableSchema;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Report;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.SurfaceData;
import bspline.shell.call.Text;
import bspline.shell.call.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inspect command. */
@Command(description = InspectCommand.SUMMARY, footer = "  inspect examples/data/wells.csv --by well")
public final class InspectCommand extends ShellCommand {
    public static final String SUMMARY = "Shows how a data file would be read, and why, even if it would be refused.";

    private static final int EXAMPLE = 30;

    @Parameters(paramLabel = "FILE", description = "The data file, or - for standard input.")
    private String input = "";

    @Option(names = "--json", description = "Prints it as one line of JSON.")
    private boolean json;

    @Option(names = "--kind", paramLabel = "KIND", description = "As for fit.")
    private MakeCommand.Kind kind = MakeCommand.Kind.CURVE;

    @Option(names = "--weights", paramLabel = "COLUMN", description = "As for fit.")
    private @Nullable String weights;

    @Mixin
    private final RateColumns rates = new RateColumns();

    @Mixin
    private final SeriesData series = new SeriesData();

    @Mixin
    private final SurfaceData table = new SurfaceData();

    @Override
    public @Nullable Object run(CommandCall call) {
        ReadOptions options = table.addTo(series.toOptions(call, ReadOptions.Timing.COLUMN));
        options = kind.motion().map(options::kind).orElse(options);
        options = weights == null ? options : options.weights(weights);
        TableSchema schema = call.inspect(input, rates.addTo(options));
        List<Map<String, String>> columns =
                schema.columns().stream().map(InspectCommand::fields).toList();
        report(schema).key("columns", columns).print(call.out(), json);
        if (!json && !columns.isEmpty()) {
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of(), List.of("", "name", "type", "role", "example", "reason")));
            for (int c = 0; c < columns.size(); c++) {
                rows.add(new ArrayList<>(columns.get(c).values()));
                rows.get(c + 2).add(0, String.valueOf(c + 1));
            }
            Report.align(call.out(), rows);
        }
        return null;
    }

    private static Report report(TableSchema schema) {
        Report report = new Report().add("format", "format", schema.format().isEmpty() ? "unknown" : schema.format());
        if (schema.firstLine() > 0) {
            report.add("firstLine", "data from line", schema.firstLine());
        }
        if (schema.lastLine() > 0) {
            report.add("lastLine", "to line", schema.lastLine());
        }
        return schema.refusal()
                .map(cause ->
                        report.add("refusal", "refused", Wording.of(cause)).key("code", cause.code()))
                .orElseGet(() -> report.add("samples", "samples", schema.samples()));
    }

    private static Map<String, String> fields(TableSchema.Column column) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", column.name());
        fields.put("type", Text.word(column.type()));
        fields.put("role", Text.word(column.role()));
        fields.put(
                "example",
                column.example().length() > EXAMPLE
                        ? column.example().substring(0, EXAMPLE) + "..."
                        : column.example());
        fields.put("reason", column.reason());
        return fields;
    }
}
