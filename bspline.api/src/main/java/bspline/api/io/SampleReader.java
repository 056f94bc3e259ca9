package bspline.api.io;

import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.set.SeriesSet;
import bspline.api.surface.SurfaceSamples;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads tables as people save them: delimited text, JSON Lines, GPX, BVH, an xlsx workbook or any added {@link DataFormat},
 * also in gzip. Thread-safe.
 *
 * <p>What a column holds follows from its first rows, and from as many more as settle it; a later cell that contradicts that
 * is an error. Every guess is told to the options' listener. A time is the file's
 * own number, or for dates and stamps the seconds since 1970. If rounding those to doubles would make two different
 * times one, the file is refused, and {@link ReadOptions#exactTimes} reads it. What is ambiguous or damaged throws a
 * {@link FileException} that names the line and the remedy. Options that do not suit the method throw
 * {@link bspline.api.SplineException}, and a read that is interrupted may throw
 * {@link java.util.concurrent.CancellationException}.
 */
@ProviderType
public interface SampleReader {
    /** Reads a whole file into memory, as one series. For a file that is too large, use {@link #batches}. */
    Samples read(Path file, ReadOptions options);

    /**
     * Reads a stream to its end, and leaves it open; the name is for messages. A second look may be needed, so until the
     * call ends a copy is kept: 16 MB in memory, and the rest in a temporary file.
     */
    Samples read(InputStream in, String name, ReadOptions options);

    /**
     * Tells how a file would be read with these options, and why. It goes through the whole file, in bounded memory unless
     * that is a set or its times are by distance. What would refuse the file is part of the result, beside all that was found
     * before. With axes or a lookup table, it is read as a surface.
     */
    TableSchema inspect(Path file, ReadOptions options);

    /** As {@link #inspect(Path, ReadOptions)}, from a stream that stays open. */
    TableSchema inspect(InputStream in, String name, ReadOptions options);

    /**
     * Reads the series that {@link ReadOptions#by} and {@link ReadOptions#separate} ask for, in the order of their first
     * rows. With neither, the set has one series, with no key. The other methods refuse those options.
     *
     * @throws bspline.api.set.SeriesException if the fault is in one series alone
     */
    SeriesSet<Samples> readSet(Path file, ReadOptions options);

    /** As {@link #readSet(Path, ReadOptions)}, from a stream that stays open. */
    SeriesSet<Samples> readSet(InputStream in, String name, ReadOptions options);

    /**
     * As {@link #readTimes}, for each series that {@link ReadOptions#by} asks for. In a table with none of those columns,
     * all rows are one series, with no key.
     */
    SeriesSet<double[]> readTimeSet(InputStream in, String name, ReadOptions options, TimeAxis axis);

    /** Reads only the times, in the order of the rows, as offsets on an axis. That axis's unit is the default one. */
    double[] readTimes(InputStream in, String name, ReadOptions options, TimeAxis axis);

    /**
     * Reads a file in batches of bounded size, afresh for each iteration; for files larger than the heap. This call
     * reads it through, and gives the errors and notes that {@link #read(Path, ReadOptions)} would. The file is not
     * held open between batches, so an iteration may stop anywhere. The file must not change meanwhile; an iteration
     * throws {@link FileException} if it can no longer be read.
     *
     * @throws FileException also for times by distance or a closed outline, which need all points at once
     */
    Iterable<Samples> batches(Path file, ReadOptions options);

    /**
     * Reads the samples of a surface, from the columns of {@link ReadOptions#axes} or a {@linkplain ReadOptions#matrix() lookup
     * table}. Coordinates are plain numbers, so the options for times, motions and sets are refused.
     */
    SurfaceSamples readSurface(Path file, ReadOptions options);

    /** As {@link #readSurface(Path, ReadOptions)}, from a stream that stays open. */
    SurfaceSamples readSurface(InputStream in, String name, ReadOptions options);

    /**
     * Reads only coordinates, as {@code [axis][row]}: the columns of {@link ReadOptions#axes}, else those with these names,
     * else the first ones of numbers.
     */
    double[][] readPoints(InputStream in, String name, ReadOptions options, List<String> axisNames);
}
