package bspline.io.row;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text in blocks of whole rows, which can be parsed apart. Not thread-safe.
 *
 * <p>A block ends before a line that starts with a number, since no quoted cell may run on into such a line. Where
 * there is none, the rest of the text is one stream.
 */
public final class TextBlocks {
    private static final int SIZE = 1 << 16;

    /** The first {@code length} characters, valid until the block is skipped or the next one is taken. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Block(char[] chars, int length) {}

    private final Reader text;
    private final char delimiter;
    private final Deque<Block> ahead = new ArrayDeque<>();
    private final Deque<char[]> spare = new ArrayDeque<>();
    private char[] carried = {};
    private boolean cutting = true;
    private long line = 1;

    TextBlocks(Reader text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    /** A blank stands for any run of blanks. */
    public char delimiter() {
        return delimiter;
    }

    /** Returns the line on which the next block starts. */
    public long line() {
        return line;
    }

    /** Returns up to this many of the next blocks, without passing them. */
    public List<Block> peek(int count) throws IOException {
        while (cutting && ahead.size() < count) {
            readBlock();
        }
        return List.copyOf(ahead);
    }

    /** Passes the next block, in which the caller found this many lines. */
    public void skip(int lines) {
        spare.add(ahead.remove().chars);
        line += lines;
    }

    /** Passes the next block and returns its text, which must be read before any other call; or null at the end. */
    @Nullable
    Reader take() throws IOException {
        peek(1);
        Block block = ahead.peek();
        if (block != null) {
            skip(lines(block));
            return new CharArrayReader(block.chars, 0, block.length);
        }
        if (carried.length == 0) {
            return null;
        }
        PushbackReader rest = new PushbackReader(text, carried.length);
        rest.unread(carried);
        carried = new char[0];
        return rest;
    }

    private void readBlock() throws IOException {
        char[] chars = spare.isEmpty() ? new char[SIZE] : spare.remove();
        System.arraycopy(carried, 0, chars, 0, carried.length);
        int length = carried.length;
        int count = 0;
        while (count >= 0 && length < SIZE) {
            count = text.read(chars, length, SIZE - length);
            length += Math.max(count, 0);
        }
        int cut = count < 0 ? length : lastCut(chars);
        if (cut > 0) {
            ahead.add(new Block(chars, cut));
        }
        carried = Arrays.copyOfRange(chars, cut, length);
        cutting = count >= 0 && cut > 0;
    }

    private static int lastCut(char[] chars) {
        boolean number = false;
        for (int i = chars.length - 1; i >= 0; i--) {
            char c = chars[i];
            if (c == '\n' && number) {
                return i + 1;
            }
            number = (c >= '0' && c <= '9') || (number && (c == ' ' || c == '-'));
        }
        return 0;
    }

    private static int lines(Block block) {
        int lines = 0;
        char previous = 0;
        for (int i = 0; i < block.length; i++) {
            char c = block.chars[i];
            lines += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            previous = c;
        }
        return lines;
    }
}
