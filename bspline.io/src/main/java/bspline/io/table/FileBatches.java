package bspline.io.table;

import bspline.api.Samples;
import bspline.api.TimeAxis;
import bspline.api.internal.Workers;
import bspline.api.io.ReadOptions;
import bspline.io.files.LocalFiles;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file as batches of samples on one axis. Making it reads the file once, for the origin and the notes. */
final class FileBatches implements Iterable<Samples> {
    private static final long CELLS = 1 << 18;

    private final Workers workers;
    private final Path file;
    private final String name;
    private final ReadOptions quiet;
    private final TimeAxis axis;

    FileBatches(Workers workers, Path file, ReadOptions options) {
        this.workers = workers;
        this.file = file;
        this.name = LocalFiles.name(file);
        this.quiet = options.notes(note -> {});
        this.axis = options.axis().orElseGet(() -> findAxis(workers, file, name, options));
    }

    private static TimeAxis findAxis(Workers workers, Path file, String name, ReadOptions options) {
        try (InputStream in = LocalFiles.open(file)) {
            TableScan scan = new TableScan(workers, in, name, options, false);
            BigDecimal earliest = null;
            for (Batch batch = scan.next(CELLS); batch.size() > 0; batch = scan.next(CELLS)) {
                earliest = earliest == null ? batch.earliest() : earliest.min(batch.earliest());
            }
            scan.finish();
            return TimeAxis.of(Objects.requireNonNull(earliest), scan.unit());
        } catch (IOException e) {
            throw LocalFiles.unreadable(name, e);
        }
    }

    @Override
    public Iterator<Samples> iterator() {
        InputStream in = LocalFiles.open(file);
        return new Iterator<>() {
            private @Nullable TableScan scan;
            private @Nullable Samples ready;
            private boolean ended;

            @Override
            public boolean hasNext() {
                try {
                    while (ready == null && !ended) {
                        advance();
                    }
                    return ready != null;
                } catch (IOException e) {
                    throw LocalFiles.unreadable(name, e);
                }
            }

            private void advance() throws IOException {
                ended = true;
                try {
                    scan = scan == null ? new TableScan(workers, in, name, quiet, false) : scan;
                    Batch batch = scan.next(CELLS);
                    ready = batch.size() == 0 ? null : TableReader.samples(scan, batch, name, axis);
                    ended = ready == null;
                } finally {
                    if (ended) {
                        in.close();
                    }
                }
            }

            @Override
            public Samples next() {
                Samples samples = hasNext() ? ready : null;
                if (samples == null) {
                    throw new NoSuchElementException();
                }
                ready = null;
                return samples;
            }
        };
    }
}
