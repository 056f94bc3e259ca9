package bspline.io.row;

import bspline.api.io.FileException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses an endless line before it is held in memory, and can turn tabs into blanks. */
final class GuardedReader extends FilterReader {
    static final int MAX_LINE = 1 << 20;

    private final String name;
    private boolean untab;
    private int length;

    GuardedReader(Reader in, String name) {
        super(in);
        this.name = name;
    }

    GuardedReader untabbed() {
        untab = true;
        return this;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = super.read(buffer, offset, Math.min(wanted, 1 << 16));
        int end = offset + Math.max(count, 0);
        // A block is far shorter than the limit, so only the line that runs into it can be too long.
        int first = offset;
        while (first < end && buffer[first] != '\n' && buffer[first] != '\r') {
            first++;
        }
        length += first - offset;
        if (length > MAX_LINE) {
            throw new FileException(
                    name, 0, "has a line longer than 1 MB, which is the limit; put each sample on a line of its own");
        }
        int last = end;
        while (last > first && buffer[last - 1] != '\n' && buffer[last - 1] != '\r') {
            last--;
        }
        length = first == end ? length : end - last;
        for (int i = offset; i < end && untab; i++) {
            buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
        }
        return count;
    }
}
