package bspline.shell.call;

import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Named figures, printed in aligned lines for people or as one line of JSON. */
public final class Report {
    private final Map<String, Object> keys = new LinkedHashMap<>();

    /** Texts are made only when printed, which those of a large set never are. */
    private final List<Supplier<List<String>>> lines = new ArrayList<>();

    /** Adds a figure to both forms. */
    public Report add(String key, String label, Object value) {
        return key(key, value).line(label, value);
    }

    /** Adds a text, a number, a truth value or lists and maps of those, to the JSON alone. */
    public Report key(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    public Report line(String label, Object value) {
        lines.add(() -> List.of(label, text(value)));
        return this;
    }

    /**
     * Prints the report of each series. For people, those of a set are one table.
     *
     * @param columns the keys of the figures that the table shows, if any series has them
     */
    public static void print(SeriesSet<Report> reports, List<String> columns, PrintWriter out, boolean json) {
        if (json) {
            printLines(reports, out);
        } else {
            align(out, rows(reports, columns));
        }
    }

    /** Returns the cells that people see: a label and a text in each row, or for a set a heading and a row for each series. */
    public static List<List<String>> rows(SeriesSet<Report> reports, List<String> columns) {
        if (reports.keyNames().isEmpty()) {
            return reports.get().lines.stream().map(Supplier::get).toList();
        }
        List<String> shown = columns.stream()
                .filter(column -> reports.asMap().values().stream().anyMatch(report -> report.keys.containsKey(column)))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(Table.header(
                reports.keyNames(), shown.stream().map(Report::heading).toList())));
        reports.asMap()
                .forEach((key, report) -> rows.add(Table.header(
                        key.texts(),
                        shown.stream()
                                .map(column -> text(report.keys.getOrDefault(column, "")))
                                .toList())));
        return rows;
    }

    /** Returns what the JSON has. */
    public Map<String, Object> figures() {
        return Collections.unmodifiableMap(keys);
    }

    /** Prints a report that stands alone. */
    public void print(PrintWriter out, boolean json) {
        print(SeriesSet.of(Map.of(SeriesKey.NONE, this)), List.of(), out, json);
    }

    private static String heading(String key) {
        return key.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT).replace("rms", "RMS");
    }

    private static String text(Object value) {
        return value instanceof Double number
                ? Text.rounded(number)
                : value instanceof Boolean truth ? (truth ? "yes" : "no") : value.toString();
    }

    private static void printLines(SeriesSet<Report> reports, PrintWriter out) {
        try (JsonGenerator generator =
                Json.generator(out).setRootValueSeparator(new SerializedString(System.lineSeparator()))) {
            for (Map.Entry<SeriesKey, Report> each : reports.asMap().entrySet()) {
                generator.writeStartObject();
                if (!each.getKey().names().isEmpty()) {
                    Json.writeFields(generator, Map.of("key", each.getKey().toMap()));
                }
                Json.writeFields(generator, each.getValue().keys);
                generator.writeEndObject();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    /** Prints rows with each column as wide as its widest cell. */
    public static void align(PrintWriter out, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(c -> widths[c] = Math.max(widths[c], row.get(c).length())));
        for (List<String> row : rows) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(c -> Text.printable(row.get(c))
                            + " ".repeat(widths[c] + 2 - row.get(c).length()))
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }
}
