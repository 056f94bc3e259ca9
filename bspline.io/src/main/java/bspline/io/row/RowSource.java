package bspline.io.row;

import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not empty, comments included. */
public interface RowSource {
    /** Returns the next row, which is valid until the next call, or null at the end. */
    @Nullable
    Row next() throws IOException;

    /** Returns the blocks of text that follow, if the last row ended one. This ends that row's validity. */
    default Optional<TextBlocks> blocks() throws IOException {
        return Optional.empty();
    }

    /** Tells whether runs of blanks separate the cells, so that a missing cell leaves no trace. */
    boolean isBlankSeparated();

    /** Opens text, gzip or a workbook, by its first bytes. Closing the stream releases everything. */
    static RowSource of(InputStream stream, String name, ReadOptions options) throws IOException {
        InputStream in = new BufferedInputStream(stream, 1 << 16);
        if (startsWith(in, 0x1f, 0x8b)) {
            in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16), 1 << 16);
        }
        if (startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new FileException(name, 0, "is an old or encrypted workbook; save it as .xlsx or CSV");
        }
        return startsWith(in, 'P', 'K', 3, 4)
                ? new WorkbookRows(in, name)
                : TextRows.of(Decoding.reader(in, name, options), name);
    }

    private static boolean startsWith(InputStream in, int... bytes) throws IOException {
        in.mark(bytes.length);
        boolean all = true;
        for (int expected : bytes) {
            all &= in.read() == expected;
        }
        in.reset();
        return all;
    }
}
