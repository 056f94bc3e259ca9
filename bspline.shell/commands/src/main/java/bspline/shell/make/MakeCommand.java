package bspline.shell.make;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.Diagnostic;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.fit.ProgressListener;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesRunner;
import bspline.api.set.SeriesSet;
import bspline.api.solver.SolverSelector;
import bspline.shell.call.CommandCall;
import bspline.shell.call.DataOptions;
import bspline.shell.call.SolverNames;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.product.CurveProduct;
import bspline.shell.product.Product;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads data, makes a curve, saves it and reports. */
public abstract class MakeCommand extends DataCommand {
    private static final int MAX_WARNINGS = 20;
    private static final List<String> TABLE = List.of(
            "samples", "controls", "segments", "corners", "rmsError", "maxError", "rmsAngle", "maxAngle", "outliers");

    /** What --kind takes. */
    enum Kind {
        CURVE,
        QUATERNION,
        ROTATION,
        POSE,
        SE3;

        Optional<Motion.Kind> motion() {
            return this == CURVE ? Optional.empty() : Optional.of(Motion.Kind.valueOf(name()));
        }
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The data file, or - for standard input. At the prompt also lists: [0 1 2] [5 3 4].")
    private List<String> inputs;

    @Mixin
    private final SeriesData series = new SeriesData();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Uses this solver, or says why it cannot take the system.")
    private String solver = SolverSelector.AUTO;

    final CycleOptions cycle() {
        return series.cycle();
    }

    /** Returns where times come from, unless the user says. */
    ReadOptions.Timing timing() {
        return ReadOptions.Timing.COLUMN;
    }

    /** Checks the options that need no data, and returns how to read it. */
    abstract ReadOptions prepare(ReadOptions common);

    /** Any thread may call this, for one series of a set. */
    public abstract ReportedCurve make(CommandCall call, Samples samples, String solver, ProgressListener listener);

    /** Reads and makes; a command that can do so in less memory overrides this. */
    ReportedCurve make(CommandCall call, String input, ReadOptions reading, String solver) {
        return make(call, read(call, reading).get(), solver, call.progress());
    }

    /** Returns what is still to be done with the samples and their curves, if anything. */
    Optional<BiConsumer<SeriesSet<Samples>, SeriesSet<ReportedCurve>>> afterwards(CommandCall call) {
        return Optional.empty();
    }

    /** Returns the points that a picture shows for some samples. */
    Samples drawn(Samples samples) {
        return samples;
    }

    /** Tells whether the curve is meant to be near those points. */
    boolean hasResiduals() {
        return true;
    }

    public final Samples read(CommandCall call) {
        UsageException.require(
                !writesFiles() && solver.equals(SolverSelector.AUTO),
                "compare tries every solver and saves nothing; drop --solver, --out and --plot");
        String remedy = "compare times the solvers on one curve; choose its series with --where or --columns";
        UsageException.require(!series.makesSet(), remedy);
        SeriesSet<Samples> all = read(call, reading(call));
        UsageException.require(!isSet(all), remedy);
        return all.get();
    }

    @Override
    public final ReadOptions reading(CommandCall call) {
        ReadOptions reading = prepare(series.toOptions(call, timing()));
        UsageException.require(
                !reading.keepsGoing() || mayBeSet(reading), "--keep-going needs many series; add --by or --separate");
        return reading;
    }

    /** A motion's file may be a set by itself, as a skeleton is. */
    private boolean mayBeSet(ReadOptions reading) {
        return series.makesSet() || reading.kind().isPresent();
    }

    private SeriesSet<Samples> read(CommandCall call, ReadOptions reading) {
        if (!inputs.stream().allMatch(call::isList)) {
            return call.series(inputs.get(0), reading);
        }
        List<List<String>> columns = inputs.stream().map(Text::items).toList();
        UsageException.require(
                columns.stream().map(List::size).distinct().count() == 1,
                "the lists must be equally long: the times, then each column");
        String table = IntStream.range(0, columns.get(0).size())
                .mapToObj(
                        i -> columns.stream().map(column -> column.get(i)).collect(Collectors.joining(";", "", ";\n")))
                .collect(Collectors.joining());
        // What is typed at the prompt has decimal points, and no logger's markers.
        return call.service(SampleReader.class)
                .readSet(
                        new ByteArrayInputStream(table.getBytes(UTF_8)),
                        "the lists",
                        DataOptions.acceptingMarkers(reading).decimal(ReadOptions.Decimal.POINT));
    }

    @Override
    final String input() {
        return inputs.get(0);
    }

    @Override
    public final Product produce(CommandCall call, boolean forPicture) {
        UsageException.require(
                inputs.size() == 1 || inputs.stream().allMatch(call::isList),
                "give one data FILE, got " + String.join(" and ", inputs));
        ReadOptions reading = reading(call);
        SolverNames.requireKnown(call, solver);
        var rest = afterwards(call);
        Optional<SeriesSet<Samples>> samples = mayBeSet(reading) || forPicture || rest.isPresent()
                ? Optional.of(read(call, reading))
                : Optional.empty();
        SeriesSet<ReportedCurve> made = samples.filter(MakeCommand::isSet).isPresent()
                ? call.service(SeriesRunner.class)
                        .run(
                                samples.orElseThrow(),
                                each -> make(call, each, solver, (stage, share) -> {}),
                                call.progress())
                : SeriesSet.of(Map.of(
                        SeriesKey.NONE,
                        samples.isPresent()
                                ? make(call, samples.get().get(), solver, call.progress())
                                : make(call, inputs.get(0), reading, solver)));
        warn(call, made);
        rest.ifPresent(step -> step.accept(samples.orElseThrow(), made));
        // A curve file cannot hold the step, and with rows as its timing a plot would draw the data at the wrong times.
        ReadOptions.Timing remembered = reading.timeStep().isPresent() ? ReadOptions.Timing.COLUMN : reading.timing();
        return CurveProduct.of(made.map((key, each) -> each.saved().withTiming(remembered)))
                .withReports(made.map((key, each) -> each.report()), TABLE)
                .withSamples(
                        samples.filter(unused -> forPicture)
                                .map(set -> made.map((key, each) -> drawn(Objects.requireNonNull(
                                                set.asMap().get(key))))
                                        .asMap())
                                .orElse(Map.of()),
                        hasResiduals());
    }

    private static boolean isSet(SeriesSet<?> series) {
        return !series.keyNames().isEmpty();
    }

    private static void warn(CommandCall call, SeriesSet<ReportedCurve> made) {
        List<Diagnostic> all = new ArrayList<>();
        made.asMap()
                .forEach((key, each) -> each.warnings()
                        .forEach(warning -> all.add(isSet(made) ? warning.within("series {series}: ", key) : warning)));
        int shown = isSet(made) ? Math.min(MAX_WARNINGS, all.size()) : all.size();
        all.subList(0, shown).forEach(call::warn);
        if (shown < all.size()) {
            call.warn(Diagnostic.of(
                    "more-warnings",
                    "and {warnings} more; --json lists the warnings of each series",
                    all.size() - shown));
        }
        call.warnOfFailures(made);
    }
}
