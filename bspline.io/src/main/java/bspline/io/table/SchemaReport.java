package bspline.io.table;

import bspline.api.Diagnostic;
import bspline.api.Samples;
import bspline.api.io.ReadOptions;
import bspline.api.io.TableSchema;
import bspline.api.io.TableSchema.Role;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.io.cell.Cell;
import bspline.io.column.NumberColumn;
import bspline.io.column.ReadSchema;
import bspline.io.format.OpenTable;
import bspline.io.input.Listing;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each stage of one read has found, which stays known if a later stage refuses the file. */
final class SchemaReport {
    private static final List<Role> BY_ORDER = List.of(Role.VALUE, Role.SLOPE, Role.ACCELERATION);

    @Nullable
    OpenTable table;

    @Nullable
    ColumnSurvey survey;

    @Nullable
    ReadSchema schema;

    private long samples;
    private int lastLine;
    private List<SeriesKey> keys = List.of();

    void count(RowBatch batch) {
        samples += batch.size();
        batch.chunks().forEach(chunk -> lastLine = chunk.line(chunk.size() - 1));
    }

    SeriesSet<Samples> count(SeriesSet<Samples> set) {
        set.asMap().values().forEach(series -> samples += series.size());
        keys = List.copyOf(set.asMap().keySet());
        return set;
    }

    TableSchema finish(Optional<Diagnostic> refusal) {
        ColumnSurvey known = survey;
        return new TableSchema(
                table == null ? "" : table.format(),
                known == null ? 0 : known.leading().get(0).line(),
                refusal.isEmpty() ? lastLine : 0,
                refusal.isEmpty() ? samples : 0,
                known == null
                        ? List.of()
                        : IntStream.range(0, known.layout().width())
                                .mapToObj(c -> column(known, c))
                                .toList(),
                refusal);
    }

    private TableSchema.Column column(ColumnSurvey known, int c) {
        TableSchema.Type type = switch (known.kind(c)) {
            case NUMBER, QUANTITY -> TableSchema.Type.NUMBER;
            case DATE -> TableSchema.Type.DATE;
            case CLOCK -> TableSchema.Type.CLOCK;
            case TEXT -> TableSchema.Type.TEXT;
            case MISSING -> TableSchema.Type.EMPTY;
        };
        String example = known.leading().stream()
                .map(row -> row.text(c))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        Role role = schema == null ? Role.UNUSED : roleOf(schema, c);
        return new TableSchema.Column(
                known.layout().name(c),
                type,
                role,
                example,
                schema == null
                        ? ""
                        : reasonFor(schema, c, role) + textsOf(known.layout().name(c), role));
    }

    private static Role roleOf(ReadSchema schema, int column) {
        if (schema.timeColumns().contains(column)) {
            return Role.TIME;
        }
        int place = schema.numbers().stream().map(NumberColumn::column).toList().indexOf(column);
        if (place < 0) {
            return schema.survey().filter().uses(column) ? Role.KEY : Role.UNUSED;
        }
        if (place < schema.request().axisNames().size()) {
            return Role.AXIS;
        }
        return place >= schema.values().length ? Role.WEIGHT : BY_ORDER.get(Math.min(place / schema.valueCount(), 2));
    }

    private static String reasonFor(ReadSchema schema, int column, Role role) {
        ReadOptions options = schema.request().options();
        TableLayout layout = schema.layout();
        boolean named = !options.valueColumns().isEmpty();
        boolean motion = options.kind().isPresent();
        return switch (role) {
            case TIME ->
                schema.timeColumns().get(0) == column || options.time().isPresent()
                        ? schema.timeReason()
                        : "completes the time";
            case VALUE -> named ? "given" : motion ? "part of the motion" : "holds numbers";
            case AXIS -> options.axisColumns().isEmpty() ? "among the first columns of numbers" : "given";
            case UNUSED -> named || motion ? "not asked for" : reasonForLeavingOut(schema.survey(), column);
            case KEY ->
                layout.table().keys().contains(layout.name(column)) ? "the format has a series for each" : "given";
            case SLOPE, ACCELERATION, WEIGHT -> "given";
        };
    }

    private static String reasonForLeavingOut(ColumnSurvey survey, int column) {
        if (survey.kind(column) == Cell.NUMBER) {
            return survey.column(column).isWhole() ? "a count, an id or a stamp" : "not asked for";
        }
        return survey.isBeside(column) ? "details beside the table" : "holds no numbers";
    }

    /** Names the series that a key tells apart. */
    private String textsOf(String name, Role role) {
        List<String> texts = keys.stream()
                .filter(key -> role == Role.KEY && key.names().contains(name))
                .map(key -> Cell.excerpt(key.texts().get(key.names().indexOf(name))))
                .distinct()
                .toList();
        return texts.isEmpty() ? "" : ": " + Listing.of(texts);
    }
}
