package bspline.api.io;

import bspline.api.Spline;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes the JSON curve file. Numbers keep every bit. Every failure is a {@link FileException}. */
@ProviderType
public interface CurveFiles {
    /** Reads a {@link bspline.api.Curve} or a {@link bspline.api.Motion}, of this or any earlier format version. */
    Spline read(Path file);

    /** Reads from a stream, which stays open; the name is for messages. */
    Spline read(InputStream in, String name);

    /** As {@link #read(Path)}, with what was saved beside the curve. */
    SavedCurve readAll(Path file);

    /** As {@link #read(InputStream, String)}, with what was saved beside the curve. */
    SavedCurve readAll(InputStream in, String name);

    /** Writes the file whole or not at all. */
    void write(Spline curve, Path file);

    /** Writes to a stream, which stays open. */
    void write(Spline curve, OutputStream out);

    /** As {@link #write(Spline, Path)}, with what goes beside the curve. */
    void writeAll(SavedCurve saved, Path file);

    /** As {@link #write(Spline, OutputStream)}, with what goes beside the curve. */
    void writeAll(SavedCurve saved, OutputStream out);
}
