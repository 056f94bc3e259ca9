package bspline.io.row;

import bspline.api.io.FileException;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows with FastCSV. A comment is split too, since it may be the header. */
final class TextRows extends AbstractBaseCsvCallbackHandler<Row> implements RowSource {
    private static final int BLOCK = 1 << 14;
    private static final int HEAD_LINES = 120;
    private static final int MAX_HEAD = 4 * GuardedReader.MAX_LINE;
    private static final Pattern SWALLOWED = Pattern.compile("[\r\n]\\s*[-+]?[0-9]");

    private final String name;
    private final char delimiter;
    private final Row row;
    private final TextBlocks blocks;
    private Iterator<Row> rows = Collections.emptyIterator();
    private long linesBefore;
    private int cells;
    private boolean restIsComment;

    private TextRows(Reader text, String name, char delimiter) {
        this.name = name;
        this.delimiter = delimiter;
        this.row = new Row(name);
        this.blocks = new TextBlocks(text, delimiter);
    }

    private Iterator<Row> split(Reader text) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .commentStrategy(CommentStrategy.READ)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(2 * GuardedReader.MAX_LINE)
                .build(this, text)
                .iterator();
    }

    static TextRows of(Reader decoded, String name) throws IOException {
        Reader text = new GuardedReader(decoded, name);
        StringBuilder head = new StringBuilder();
        char[] block = new char[BLOCK];
        int count = 0;
        for (long lines = 0; count >= 0 && lines < HEAD_LINES && head.length() < MAX_HEAD; ) {
            count = text.read(block, 0, BLOCK);
            String more = new String(block, 0, Math.max(count, 0));
            head.append(more);
            lines += more.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .skip(1)
                    .count();
        }
        int whole = count < 0 ? head.length() : Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1;
        char delimiter = Delimiter.of(head.substring(0, whole));
        PushbackReader again = new PushbackReader(text, head.length() + 1);
        again.unread(head.toString().toCharArray());
        return new TextRows(delimiter == ' ' ? new GuardedReader(again, name).untabbed() : again, name, delimiter);
    }

    @Override
    public boolean isBlankSeparated() {
        return delimiter == ' ';
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (true) {
            if (!blockHasMore()) {
                linesBefore = blocks.line() - 1;
                Reader text = blocks.take();
                if (text == null) {
                    return null;
                }
                rows = split(text);
            } else if (rows.next().width() > 0) {
                return row;
            }
        }
    }

    @Override
    public Optional<TextBlocks> blocks() throws IOException {
        return blockHasMore() ? Optional.empty() : Optional.of(blocks);
    }

    private boolean blockHasMore() throws IOException {
        try {
            return rows.hasNext();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            throw e.getCause() instanceof FileException ours
                    ? ours
                    : new FileException(name, row.line(), "has a quote that is never closed", e);
        }
    }

    @Override
    protected void handleBegin(long line) {
        row.begin((int) Math.min(linesBefore + line, Integer.MAX_VALUE));
        cells = 0;
        restIsComment = false;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        if (restIsComment || (delimiter == ' ' && length == 0 && !quoted)) {
            return;
        }
        if (quoted && SWALLOWED.matcher(CharBuffer.wrap(buffer, offset, length)).find()) {
            throw row.problem("has a quote that is not closed on its line; remove or close it");
        }
        if (cells == Row.MAX_COLUMNS && row.isComment()) {
            return;
        }
        row.add(buffer, offset, length);
        if (row.length(cells) > 0) {
            inspect(row.chars()[row.start(cells)], quoted);
        }
        cells++;
    }

    private void inspect(char first, boolean quoted) {
        if (!quoted
                && (first == '#' || first == '%' || first == '/' || first == '`')
                && (cells == 0 || delimiter == ' ')
                && Cell.startsComment(row.text(cells))) {
            if (cells == 0) {
                row.markComment();
            } else {
                restIsComment = !row.isComment();
                row.dropLast();
                cells--;
            }
        } else if (delimiter == ' ' && cells > 0 && continues(first)) {
            row.joinLast();
            cells--;
        }
    }

    /** Between blanks, a time of day belongs to its date, and a unit in brackets to its name. */
    private boolean continues(char first) {
        int start = row.start(cells);
        boolean clock = row.length(cells) > 3 && (row.chars()[start + 1] == ':' || row.chars()[start + 2] == ':');
        return (clock || first == '(' || first == '[')
                && Cell.of(row.text(cells - 1)) == (clock ? Cell.DATE : Cell.TEXT);
    }

    @Override
    protected void handleComment(char[] buffer, int offset, int length) {
        String text = "#" + new String(buffer, offset, length);
        // A spreadsheet's #N/A in the first column is a cell, and its row must not vanish.
        if (Cell.startsComment(text)) {
            row.markComment();
        }
        for (String cell : text.split(
                delimiter == ' ' ? " +(?![ (\\[])" : String.valueOf(delimiter),
                row.isComment() ? Row.MAX_COLUMNS : -1)) {
            row.add(cell);
        }
    }

    @Override
    protected Row buildRecord() {
        return row;
    }
}
