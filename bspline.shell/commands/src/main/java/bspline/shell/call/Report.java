package bspline.shell.call;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Named figures, printed in aligned lines for people or as one line of JSON. */
public final class Report {
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final List<List<String>> lines = new ArrayList<>();

    /** Adds a figure to both forms. */
    public Report add(String key, String label, Object value) {
        return key(key, value).line(label, value instanceof Double number ? Text.rounded(number) : value.toString());
    }

    /** Adds a text, a number, a truth value or lists and maps of those, to the JSON alone. */
    public Report key(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    public Report line(String label, String text) {
        lines.add(List.of(label, text));
        return this;
    }

    public void print(PrintWriter out, boolean json) {
        if (!json) {
            align(out, lines);
            return;
        }
        try (JsonGenerator generator = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)) {
            write(generator, keys);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(JsonGenerator generator, Object value) throws IOException {
        if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object item : list) {
                write(generator, item);
            }
            generator.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                generator.writeFieldName(entry.getKey().toString());
                write(generator, entry.getValue());
            }
            generator.writeEndObject();
        } else {
            generator.writeObject(value);
        }
    }

    /** Prints rows with each column as wide as its widest cell. */
    public static void align(PrintWriter out, List<List<String>> rows) {
        for (List<String> row : rows) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(c -> {
                        int width = rows.stream()
                                .mapToInt(other -> other.get(c).length())
                                .max()
                                .orElse(0);
                        return Text.printable(row.get(c))
                                + " ".repeat(width + 2 - row.get(c).length());
                    })
                    .collect(Collectors.joining())
                    .stripTrailing());
        }
    }
}
