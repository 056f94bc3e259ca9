package bspline.io.table;

import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.internal.Workers;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.io.files.LocalFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads tables into samples. */
@Component
public final class TableReader implements SampleReader {
    private final Workers workers;

    @Activate
    public TableReader(@Reference Workers workers) {
        this.workers = workers;
    }

    @Override
    public Samples read(Path file, ReadOptions options) {
        return LocalFiles.read(file, (in, name) -> read(in, name, options));
    }

    @Override
    public Samples read(InputStream in, String name, ReadOptions options) {
        try {
            TableScan scan = new TableScan(workers, in, name, options, false);
            Batch batch = scan.next(Long.MAX_VALUE);
            scan.finish();
            if (options.timing().isByDistance()) {
                return alongChords(scan, batch, name, options);
            }
            Samples samples = samples(
                    scan, batch, name, options.axis().orElseGet(() -> TimeAxis.of(batch.earliest(), scan.unit())));
            scan.selection().noteSignFlips(samples);
            if (IntStream.range(0, samples.size()).anyMatch(i -> samples.inputIndex(i) != i)) {
                options.notes()
                        .accept(
                                name
                                        + ": the rows are not in order of time, and were sorted; for points along a path, use --time chord");
            }
            return samples;
        } catch (IOException e) {
            throw LocalFiles.unreadable(name, e);
        }
    }

    @Override
    public double[] readTimes(InputStream in, String name, ReadOptions options, TimeAxis axis) {
        if (options.timing().isByDistance()) {
            Samples samples = read(in, name, options);
            return IntStream.range(0, samples.size()).mapToDouble(samples::time).toArray();
        }
        try {
            TableScan scan = new TableScan(workers, in, name, options.axis(axis), true);
            Batch batch = scan.next(Long.MAX_VALUE);
            scan.finish();
            return batch.offsets(axis.origin());
        } catch (IOException e) {
            throw LocalFiles.unreadable(name, e);
        }
    }

    @Override
    public Iterable<Samples> batches(Path file, ReadOptions options) {
        if (options.timing().isByDistance()) {
            throw new FileException(
                    LocalFiles.name(file), 0, "times by chord need all points at once, and cannot be read in batches");
        }
        return new FileBatches(workers, file, options);
    }

    static Samples samples(TableScan scan, Batch batch, String name, TimeAxis axis) {
        double[] times = batch.offsets(axis.origin());
        int[] lines = batch.lines();
        for (int i = 0; i < times.length; i++) {
            if (Double.isInfinite(times[i])) {
                throw new FileException(
                        name, lines[i], "the time is too far from the first to be finite; correct or remove the row");
            }
        }
        return assemble(scan, times, batch.takeColumns(), name, lines).withAxis(axis);
    }

    private static Samples alongChords(TableScan scan, Batch batch, String name, ReadOptions options) {
        if (options.kind().filter(kind -> !kind.hasPosition()).isPresent()) {
            throw new FileException(name, 0, "rotations alone have no chords; use --time row");
        }
        double[][] columns = batch.takeColumns();
        int dimension = scan.selection().names().size();
        ChordTimes chords = new ChordTimes(
                Arrays.copyOf(columns, options.kind().isPresent() ? 3 : dimension),
                options.timing() == ReadOptions.Timing.CHORD ? 1 : 0.5,
                name);
        int[] lines = batch.lines();
        if (chords.kept().length < lines.length) {
            options.notes()
                    .accept(name + ": merged " + (lines.length - chords.kept().length)
                            + " of the rows with the same point before them");
        }
        Arrays.setAll(columns, c -> c < dimension ? chords.select(columns[c]) : chords.sum(columns[c]));
        return assemble(
                scan,
                chords.times(),
                columns,
                name,
                Arrays.stream(chords.kept()).map(i -> lines[i]).toArray());
    }

    private static Samples assemble(TableScan scan, double[] times, double[][] columns, String name, int[] lines) {
        List<String> names = scan.selection().names();
        Samples samples = Samples.wrap(times, Arrays.copyOf(columns, names.size()))
                .withNames(names)
                .withSource(name, lines);
        return columns.length > names.size() ? samples.withWeights(columns[names.size()]) : samples;
    }
}
