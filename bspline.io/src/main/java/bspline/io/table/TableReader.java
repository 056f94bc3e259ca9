package bspline.io.table;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.internal.Workers;
import bspline.api.io.DataFormat;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.io.TableSchema;
import bspline.api.set.SeriesException;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import bspline.api.surface.SurfaceSamples;
import bspline.io.column.ReadSchema;
import bspline.io.files.LocalFiles;
import bspline.io.format.DataFormats;
import bspline.io.input.DecodedFile;
import bspline.io.input.FileInput;
import bspline.io.input.ReadRequest;
import bspline.io.input.RereadableInput;
import bspline.io.input.SpooledInput;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.TableLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads tables into samples: it finds the format, surveys the table, makes a schema of that, and reads by it in one pass. */
@Component
public final class TableReader implements SampleReader {
    /** Reads a table by its schema. */
    private interface Pass<T> {
        T read(ReadSchema schema) throws IOException;
    }

    private interface Source {
        RereadableInput open() throws IOException;
    }

    private final Workers workers;

    /** Those that were added, the best last, as Declarative Services orders them. */
    @Reference(policy = ReferencePolicy.DYNAMIC)
    private volatile List<DataFormat> formats = List.of();

    /** Those that were there when this service stopped, after which Declarative Services empties the list above. */
    private volatile @Nullable List<DataFormat> lastFormats;

    private final Supplier<List<DataFormat>> added;

    @Activate
    public TableReader(@Reference Workers workers) {
        this.workers = workers;
        this.added = () -> {
            // In this order, so that a stop between the two reads loses none.
            List<DataFormat> current = formats;
            List<DataFormat> best = new ArrayList<>(Objects.requireNonNullElse(lastFormats, current));
            Collections.reverse(best);
            return best;
        };
    }

    /** For use outside a framework. The formats are asked for at each read, and come best first. */
    public TableReader(Workers workers, Supplier<List<DataFormat>> added) {
        this.workers = workers;
        this.added = added;
    }

    /** A call that is under way, or whose caller still holds this, must not take a vendor's file for plain text. */
    @Deactivate
    void stop() {
        lastFormats = formats;
    }

    @Override
    public TableSchema inspect(Path file, ReadOptions options) {
        return inspect(() -> FileInput.of(file), LocalFiles.name(file), options);
    }

    @Override
    public TableSchema inspect(InputStream in, String name, ReadOptions options) {
        return inspect(() -> SpooledInput.of(in), name, options);
    }

    private TableSchema inspect(Source source, String name, ReadOptions options) {
        boolean surface = options.isMatrix() || !options.axisColumns().isEmpty();
        SchemaReport report = new SchemaReport();
        try {
            read(
                    source,
                    surface ? TablePoints.request(name, options, List.of()) : new ReadRequest(name, options),
                    false,
                    report,
                    schema -> readThrough(schema, report));
            return report.finish(Optional.empty());
        } catch (FileException | SeriesException e) {
            return report.finish(Optional.of(e.diagnostic()));
        }
    }

    private Object readThrough(ReadSchema schema, SchemaReport report) throws IOException {
        if (isSet(schema)) {
            return report.count(set(schema));
        }
        if (!schema.request().options().timing().isByDistance()) {
            return new FileBatches(workers, schema, report::count);
        }
        RowBatch batch = all(schema);
        report.count(batch);
        return samples(schema, batch);
    }

    @Override
    public Samples read(Path file, ReadOptions options) {
        return read(file, forOneSeries(LocalFiles.name(file), options), schema -> samples(ofOneSeries(schema)));
    }

    @Override
    public SeriesSet<Samples> readSet(Path file, ReadOptions options) {
        return read(file, new ReadRequest(LocalFiles.name(file), options), this::set);
    }

    @Override
    public SeriesSet<Samples> readSet(InputStream in, String name, ReadOptions options) {
        return read(in, new ReadRequest(name, options), false, this::set);
    }

    @Override
    public SeriesSet<double[]> readTimeSet(InputStream in, String name, ReadOptions options, TimeAxis axis) {
        if (options.timing().isByDistance()) {
            return readSet(in, name, options).map((key, samples) -> timesOf(samples));
        }
        if (options.isSeparate()) {
            throw new SplineException(Diagnostic.of(
                    "options-conflict", "times alone have no columns to separate; drop {}", Remedy.of("separate")));
        }
        return read(
                in,
                new ReadRequest(name, options.axis(axis)),
                true,
                schema -> schema.survey().filter().keys().length > 0
                        ? new TableSeries(workers, schema).times(axis)
                        : SeriesSet.of(Map.of(SeriesKey.NONE, all(schema).offsets(axis.origin(), options))));
    }

    private static double[] timesOf(Samples samples) {
        return IntStream.range(0, samples.size()).mapToDouble(samples::time).toArray();
    }

    @Override
    public Samples read(InputStream in, String name, ReadOptions options) {
        return read(in, forOneSeries(name, options), false, schema -> samples(ofOneSeries(schema)));
    }

    @Override
    public double[] readTimes(InputStream in, String name, ReadOptions options, TimeAxis axis) {
        return readTimeSet(in, name, forOneSeries(name, options).options(), axis)
                .get();
    }

    @Override
    public Iterable<Samples> batches(Path file, ReadOptions options) {
        ReadRequest request = forOneSeries(LocalFiles.name(file), options);
        if (options.timing().isByDistance() || options.isClosed()) {
            throw request.problem(
                    "times by chord and closed outlines need all points at once, and cannot be read in batches");
        }
        // The batches outlive this call, so what was kept of a pipe is not closed with it.
        @SuppressWarnings("UnnecessaryMethodReference")
        Source neverClosed = () -> FileInput.of(file)::read;
        return read(
                neverClosed,
                request,
                false,
                new SchemaReport(),
                schema -> new FileBatches(workers, ofOneSeries(schema), batch -> {}));
    }

    @Override
    public SurfaceSamples readSurface(Path file, ReadOptions options) {
        return read(file, TablePoints.request(LocalFiles.name(file), options, List.of()), this::surface);
    }

    @Override
    public SurfaceSamples readSurface(InputStream in, String name, ReadOptions options) {
        return read(in, TablePoints.request(name, options, List.of()), false, this::surface);
    }

    @Override
    public double[][] readPoints(InputStream in, String name, ReadOptions options, List<String> axisNames) {
        double[][] columns = read(
                in,
                TablePoints.request(name, options, axisNames),
                true,
                schema -> all(schema).takeColumns());
        return Arrays.copyOf(columns, axisNames.size());
    }

    private SurfaceSamples surface(ReadSchema schema) throws IOException {
        return TablePoints.samples(schema, all(schema));
    }

    private <T> T read(Path file, ReadRequest request, Pass<T> pass) {
        return read(() -> FileInput.of(file), request, false, new SchemaReport(), pass);
    }

    private <T> T read(InputStream in, ReadRequest request, boolean timesOnly, Pass<T> pass) {
        return read(() -> SpooledInput.of(in), request, timesOnly, new SchemaReport(), pass);
    }

    private <T> T read(Source source, ReadRequest request, boolean timesOnly, SchemaReport found, Pass<T> pass) {
        ReadOptions options = request.options();
        if (!request.isForSurface()
                && (options.isMatrix() || !options.axisColumns().isEmpty())) {
            throw new SplineException(
                    "axes and lookup tables are for surfaces; leave that option out, or read a surface");
        }
        try (RereadableInput input = source.open()) {
            found.table = DataFormats.open(new DecodedFile(input, request), added.get());
            found.survey = new ColumnSurvey(new TableLayout(found.table, request), timesOnly);
            found.schema = new ReadSchema(found.survey, timesOnly);
            return pass.read(found.schema);
        } catch (IOException e) {
            throw LocalFiles.unreadable(request.name(), e);
        } catch (NoClassDefFoundError e) {
            throw new FileException(
                    request.name(),
                    0,
                    "cannot be read, as a library is missing or was updated meanwhile (" + e.getMessage() + "); retry",
                    e);
        } finally {
            request.publishNotes();
        }
    }

    private RowBatch all(ReadSchema schema) throws IOException {
        TableScan scan = new TableScan(workers, schema, null);
        RowBatch batch = scan.next(Long.MAX_VALUE);
        scan.finish();
        return batch;
    }

    private Samples samples(ReadSchema schema) throws IOException {
        return samples(schema, all(schema));
    }

    private static Samples samples(ReadSchema schema, RowBatch batch) throws IOException {
        SampleInspection inspection = new SampleInspection(schema);
        inspection.add(batch);
        return BatchSamples.of(schema, batch, inspection.finish(MixedSeries.finder(schema, List.of())));
    }

    private SeriesSet<Samples> set(ReadSchema schema) throws IOException {
        return isSet(schema)
                ? new TableSeries(workers, schema).samples()
                : SeriesSet.of(Map.of(SeriesKey.NONE, samples(schema)));
    }

    private static boolean isSet(ReadSchema schema) {
        return schema.request().options().isSeparate()
                || schema.survey().filter().keys().length > 0;
    }

    private static ReadSchema ofOneSeries(ReadSchema schema) {
        if (isSet(schema)) {
            throw schema.request()
                    .problem(
                            "options-conflict",
                            "holds a series for each {key}; read it with readSet, or choose one with {}",
                            String.join(" and ", schema.layout().table().keys()),
                            Remedy.choose("where"));
        }
        return schema;
    }

    private static ReadRequest forOneSeries(String name, ReadOptions options) {
        if (options.isSeparate() || !options.keyColumns().isEmpty()) {
            throw new SplineException(Diagnostic.of(
                    "options-conflict",
                    "{} and {} give a set of series; read it with readSet",
                    Remedy.choose("by"),
                    Remedy.of("separate")));
        }
        return new ReadRequest(name, options);
    }
}
