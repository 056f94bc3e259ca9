package bspline.io.row;

import bspline.api.io.FileException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one line, in one buffer that the next line reuses, so that a large file makes no garbage. */
public final class Row {
    public static final int MAX_COLUMNS = 10_000;

    private final String file;
    private char[] chars = new char[128];
    private int[] ends = new int[16];
    private int size;
    private int line;
    private boolean comment;

    Row(String file) {
        this.file = file;
    }

    void begin(int number) {
        line = number;
        size = 0;
        comment = false;
    }

    /** Adds a cell without its surrounding blanks. */
    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isBlank(source[from])) {
            from++;
        }
        while (to > from && isBlank(source[to - 1])) {
            to--;
        }
        if (size == MAX_COLUMNS) {
            if (from == to) {
                return;
            }
            throw new FileException(
                    file,
                    line,
                    "has more than " + MAX_COLUMNS
                            + " columns, which is the limit; put each sample in a row of its own");
        }
        int start = start(size);
        chars = start + to - from <= chars.length ? chars : Arrays.copyOf(chars, 2 * (start + to - from));
        ends = size < ends.length ? ends : Arrays.copyOf(ends, 2 * size);
        System.arraycopy(source, from, chars, start, to - from);
        ends[size++] = start + to - from;
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    /** Joins the last two cells with a blank. */
    void joinLast() {
        String joined = text(size - 2) + " " + text(size - 1);
        size -= 2;
        add(joined);
    }

    void dropLast() {
        size--;
    }

    void markComment() {
        comment = true;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }

    public Row copy() {
        Row copy = new Row(file);
        copy.chars = Arrays.copyOf(chars, start(size));
        copy.ends = Arrays.copyOf(ends, size + 1);
        copy.size = size;
        copy.line = line;
        copy.comment = comment;
        return copy;
    }

    public int line() {
        return line;
    }

    public boolean isComment() {
        return comment;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = size;
        while (width > 0 && length(width - 1) == 0) {
            width--;
        }
        return width;
    }

    public char[] chars() {
        return chars;
    }

    public int start(int cell) {
        return cell == 0 || size == 0 ? 0 : ends[Math.min(cell, size) - 1];
    }

    /** Cells beyond the last are empty. */
    public int length(int cell) {
        return cell < size ? ends[cell] - start(cell) : 0;
    }

    public String text(int cell) {
        return length(cell) == 0 ? "" : new String(chars, start(cell), length(cell));
    }

    public List<String> texts() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }

    public FileException problem(String text) {
        return new FileException(file, line, text);
    }
}
