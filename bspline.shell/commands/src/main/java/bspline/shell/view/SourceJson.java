package bspline.shell.view;

import bspline.api.SplineException;
import bspline.api.internal.ViewerBackend.Step;
import bspline.api.io.ReadOptions;
import bspline.api.io.TableSchema;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.make.DataCommand;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells the page how a step reads its file: the schema, and whether the table looks like a surface. */
final class SourceJson {
    private SourceJson() {}

    /** Returns nothing for a file that is no table, and for options that are wrong whatever the file. */
    static Map<String, Object> of(StepCalls calls, Step step) {
        boolean isSurface = step.command().equals("surface");
        TableSchema schema;
        try {
            StepCalls.Ready ready = calls.onFile(step, new ArrayList<>());
            if (!(ready.command() instanceof DataCommand command)) {
                return Map.of();
            }
            ReadOptions reading = command.reading(ready.call());
            schema = ready.call().inspect(calls.file().argument(), reading);
            if (isSurface && !reading.isMatrix() && reading.axisColumns().isEmpty()) {
                schema = calls.quiet().inspect(calls.file().argument(), reading.axes(usualAxes(schema, reading)));
            }
        } catch (UsageException | SplineException reportedByTheStep) {
            return Map.of();
        }
        return Map.of(
                "format", schema.format(),
                "firstLine", schema.firstLine(),
                "lastLine", schema.lastLine(),
                "columns", schema.columns().stream().map(SourceJson::column).toList(),
                "surface", Text.word(isSurface ? SurfaceLikeness.NONE : SurfaceLikeness.of(calls, schema)));
    }

    /** Without axes, a table is inspected as a curve's. A surface takes the first two columns of numbers that have no other role. */
    private static String[] usualAxes(TableSchema schema, ReadOptions reading) {
        return IntStream.range(0, schema.columns().size())
                .filter(c -> schema.columns().get(c).type() == TableSchema.Type.NUMBER)
                .filter(c -> switch (schema.columns().get(c).role()) {
                    case WEIGHT, KEY -> false;
                    case VALUE -> reading.valueColumns().isEmpty();
                    default -> true;
                })
                .limit(2)
                .mapToObj(c -> String.valueOf(c + 1))
                .toArray(String[]::new);
    }

    private static Map<String, Object> column(TableSchema.Column column) {
        return Map.of(
                "name", column.name(),
                "type", Text.word(column.type()),
                "role", Text.word(column.role()),
                "example", column.example(),
                "reason", column.reason());
    }
}
