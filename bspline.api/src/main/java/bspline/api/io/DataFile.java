package bspline.api.io;

import bspline.api.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A file or stream as a {@link DataFormat} sees it: unpacked from gzip, and readable any number of times. Its streams need not
 * be closed. Not thread-safe.
 */
@ProviderType
public interface DataFile {
    /** Returns the name for messages. */
    String name();

    /** Returns what the user asked for. */
    ReadOptions options();

    /** Tells whether a surface's points are wanted, and no curve's samples. */
    boolean isForSurface();

    /** Returns up to the first 64 kB as text, without leading blanks. What cannot be decoded is replaced. */
    String head();

    /** Starts at the first byte. */
    InputStream bytes() throws IOException;

    /**
     * Starts at the first character, in the encoding that was given or found. It has all lines; the reader itself drops the
     * rows that the options leave out.
     */
    Reader text() throws IOException;

    /** As {@link #text()}, for a file that declares its encoding. One that the user gave still wins. */
    Reader text(Charset declared) throws IOException;

    /** Tells the user of a guess, or of something left out. The same note is given only once. */
    void note(Diagnostic note);

    /** Returns the error to throw for a line, counted from 1, or with 0 for the file as a whole. */
    default FileException problem(int line, String text) {
        return new FileException(name(), line, text);
    }
}
