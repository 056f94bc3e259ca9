package bspline.io.format;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.io.DataFile;
import bspline.api.io.DataFormat;
import bspline.api.io.DataTable;
import bspline.api.io.FileException;
import bspline.io.cell.Cell;
import bspline.io.row.Row;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * JSON records, one after another or in one list. Each key is a column, wherever it first appears; what is nested is
 * named by its path, as in position.x or accel.0.
 */
final class JsonLines implements DataTable {
    static final DataFormat FORMAT = new DataFormat() {
        @Override
        public String name() {
            return "JSON Lines";
        }

        @Override
        public boolean recognises(DataFile file) {
            return (file.head().startsWith("{") || file.head().startsWith("[")) && starts(file.head());
        }

        @Override
        public DataTable open(DataFile file) throws IOException {
            return new JsonLines(file);
        }
    };

    /** What a curve, set or surface file says of itself. */
    private static final Pattern SAVED = Pattern.compile("\"format\"\\s*:\\s*\"bspline-");

    private static final int MAX_NESTING = 20;
    private static final int MAX_KEY = 1000;

    private final JsonFactory json = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(Row.MAX_LINE)
                    .maxNameLength(MAX_KEY)
                    .maxNumberLength(MAX_KEY)
                    .build())
            // Python writes NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // The default pool is a ThreadLocal, which would keep this bundle's classes alive.
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .build();

    private final DataFile file;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private boolean keyed;

    /** Reads the file through, for its keys. */
    private JsonLines(DataFile file) throws IOException {
        this.file = file;
        if (SAVED.matcher(file.head()).find()) {
            throw new FileException(
                    file.name(),
                    0,
                    Diagnostic.of(
                            "not-data", "is a curve file, not data; give it to {}", Remedy.choose("CurveFiles.read")));
        }
        Records records = new Records();
        long count = 0;
        while (records.read()) {
            count++;
        }
        if (count == 1 && columns.keySet().stream().anyMatch(key -> key.endsWith(".0") || key.contains(".0."))) {
            throw notRecords();
        }
    }

    /** Tells JSON from a table under a title in brackets, or under one line of JSON. */
    private static boolean starts(String head) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        String first = lines.get(0);
        boolean whole = first.endsWith(first.startsWith("{") ? "}" : "]");
        return (!whole || lines.size() == 1 || lines.get(1).startsWith(first.substring(0, 1)))
                && head.substring(1)
                        .stripLeading()
                        .matches(first.startsWith("{") ? "(?s)[\"}].*" : whole ? "(?s)[-0-9\"\\[{].*" : "(?s)[\\[{].*");
    }

    private FileException notRecords() {
        return file.problem(
                0,
                "is one JSON document, not a record for each sample; write each sample as an object on a line of its own");
    }

    @Override
    public List<String> names() {
        return columns.keySet().stream().map(key -> keyed ? key : "").toList();
    }

    @Override
    public boolean isOrdered() {
        return !keyed;
    }

    @Override
    public Rows rows() throws IOException {
        Records records = new Records();
        return row -> {
            boolean found = records.read();
            records.fill(row);
            return found;
        };
    }

    /** The parser takes no byte order mark among characters. */
    private Reader text() throws IOException {
        Reader text = new BufferedReader(file.text());
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }

    private final class Records {
        private final JsonParser in = json.createParser(text());
        private final BitSet numbers = new BitSet();
        private @Nullable String[] cells = new String[16];
        private boolean listed;
        private long count;
        private int line;

        Records() throws IOException {}

        boolean read() throws IOException {
            try {
                Arrays.fill(cells, null);
                JsonToken token = in.nextToken();
                while (listed && token == JsonToken.END_ARRAY) {
                    listed = false;
                    token = in.nextToken();
                }
                if (token != null) {
                    line = in.currentTokenLocation().getLineNr();
                    record(token);
                    count++;
                }
                return token != null;
            } catch (StreamConstraintsException e) {
                throw new FileException(
                        file.name(),
                        line,
                        "is beyond the limits of a JSON record: nesting of " + MAX_NESTING + ", keys and numbers of "
                                + MAX_KEY + " characters, and texts of 1 MB; shorten it",
                        e);
            } catch (JsonProcessingException e) {
                JsonLocation where = e.getLocation();
                throw new FileException(
                        file.name(),
                        where == null ? line : Math.max(0, where.getLineNr()),
                        "is not valid JSON, or is cut short; correct or remove the record",
                        e);
            }
        }

        private void record(JsonToken first) throws IOException {
            if (!first.isStructStart()) {
                throw file.problem(line, "is no record; write each sample as an object or a list");
            }
            JsonToken next = in.nextToken();
            if (first == JsonToken.START_ARRAY && !listed && next.isStructStart()) {
                listed = true;
                line = in.currentTokenLocation().getLineNr();
                record(next);
            } else {
                keyed |= first == JsonToken.START_OBJECT;
                members("");
            }
        }

        /** Starts on the first token inside an object or a list, and ends on its last. */
        private void members(String prefix) throws IOException {
            for (int index = 0; !in.currentToken().isStructEnd(); index++, in.nextToken()) {
                boolean named = in.hasToken(JsonToken.FIELD_NAME);
                String key = named ? in.currentName() : String.valueOf(index);
                JsonToken value = named ? in.nextToken() : in.currentToken();
                if (value.isStructStart()) {
                    in.nextToken();
                    members(prefix + key + ".");
                } else if (value != JsonToken.VALUE_NULL) {
                    put(prefix.isEmpty() ? key : prefix + key, value);
                } else if (!named) {
                    column(prefix + key);
                }
            }
        }

        private void put(String key, JsonToken value) throws IOException {
            int column = column(key);
            if (cells[column] != null) {
                throw file.problem(line, "has the key " + Cell.excerpt(key) + " twice; remove one");
            }
            cells[column] = in.getText();
            numbers.set(column, value.isNumeric());
        }

        private int column(String key) {
            int column = columns.computeIfAbsent(key, absent -> columns.size());
            if (column == Row.MAX_COLUMNS) {
                throw count == 0
                        ? notRecords()
                        : file.problem(
                                line,
                                "has more than " + Row.MAX_COLUMNS
                                        + " columns, which is the limit; give every record the same keys");
            }
            cells = column < cells.length ? cells : Arrays.copyOf(cells, 2 * column);
            return column;
        }

        void fill(Cells row) {
            row.begin(line);
            for (int c = 0; c < Math.min(columns.size(), cells.length); c++) {
                String cell = cells[c];
                if (cell != null && numbers.get(c)) {
                    row.addNumber(cell);
                } else {
                    row.add(cell == null ? "" : cell);
                }
            }
        }
    }
}
