package bspline.shell.make;

import bspline.api.SampleErrors;
import bspline.api.fit.FitReport;
import bspline.api.io.ReadOptions;
import bspline.api.solver.SolverSelector;
import bspline.api.surface.SolvedSurface;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceFit;
import bspline.api.surface.SurfaceFitter;
import bspline.api.surface.SurfaceInterpolator;
import bspline.api.surface.SurfaceOptions;
import bspline.api.surface.SurfaceSamples;
import bspline.shell.call.AxisWords;
import bspline.shell.call.CommandCall;
import bspline.shell.call.DataOptions;
import bspline.shell.call.Report;
import bspline.shell.call.SolverNames;
import bspline.shell.call.SurfaceData;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.call.WhereOption;
import bspline.shell.product.Product;
import bspline.shell.product.SurfaceProduct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The surface command. */
@Command(description = SurfaceCommand.SUMMARY, footer = "  surface examples/data/hills.csv --out hills.json")
public final class SurfaceCommand extends DataCommand {
    public static final String SUMMARY =
            "Makes a surface over two to six axes, from scattered points, a grid or a lookup table.";

    private enum Ends {
        NOT_A_KNOT,
        NATURAL,
        CLAMPED,
        PERIODIC
    }

    @Parameters(paramLabel = "FILE", description = "The data file, or - for standard input.")
    private String input = "";

    @Mixin
    private final SurfaceData table = new SurfaceData();

    @Option(names = "--interpolate", description = "Passes through every point of a full grid.")
    private boolean interpolate;

    @Option(
            names = "--controls",
            paramLabel = "N,M",
            description = "Least squares, with these control points along the axes; one number stands for all.")
    private @Nullable String controls;

    @Option(
            names = "--smooth",
            paramLabel = "auto",
            description = "With --controls, smooths as the automatic fit does.")
    private @Nullable String smooth;

    @Option(names = "--degree", paramLabel = "D,E", description = "The degree of each axis, or of all; default: 3.")
    private @Nullable String degree;

    @Option(
            names = "--ends",
            paramLabel = "LIST",
            split = ",",
            description =
                    "With --interpolate, for each axis or all: not-a-knot (default), natural, clamped or periodic.")
    private List<Ends> ends = new ArrayList<>();

    @Option(
            names = "--periodic",
            paramLabel = "LIST",
            description = "These axes repeat, with one period from the least coordinate to the greatest.")
    private List<String> periodic = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "AXIS=P",
            description = "An axis repeats with this period, as in lon=360 or angle=2pi; may be repeated.")
    private List<String> periods = new ArrayList<>();

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "The column of weights, which multiply the squared errors.")
    private @Nullable String weights;

    @Option(names = "--robust", description = "Finds outliers, lists them and fits without them.")
    private boolean robust;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Mixin
    private final WhereOption where = new WhereOption();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Uses this solver, or says why it cannot take the system.")
    private String solver = SolverSelector.AUTO;

    @Override
    String input() {
        return input;
    }

    @Override
    public ReadOptions reading(CommandCall call) {
        ReadOptions reading = table.addTo(data.toOptions(call, where.toMap()));
        // A marker such as -999 is an outlier like any other, and a table's corners may be empty.
        reading = robust ? DataOptions.acceptingMarkers(reading) : reading;
        reading = interpolate && reading.isMatrix() ? reading.skipMissing() : reading;
        return weights == null ? reading : reading.weights(weights);
    }

    @Override
    public Product produce(CommandCall call, boolean forPicture) {
        UsageException.require(
                !interpolate || (controls == null && smooth == null && weights == null),
                "--interpolate passes through every sample, so it takes no --controls, --smooth or --weights");
        UsageException.require(
                !interpolate || !robust,
                "--interpolate passes through every sample, so it cannot be --robust; drop one");
        UsageException.require(
                interpolate || ends.isEmpty(),
                "--ends needs --interpolate; a fit finds its own ends, or takes --periodic");
        UsageException.require(
                smooth == null || smooth.equalsIgnoreCase("auto"), "a surface takes only --smooth auto, got " + smooth);
        SurfaceOptions sized =
                UsageException.checking(this::sizes).solver(solver).listener(call.progress());
        SolverNames.requireKnown(call, solver);
        SurfaceSamples samples = call.surfaceSamples(input, reading(call));
        SurfaceOptions options = UsageException.checking(() -> withEnds(sized, samples.axisNames()));
        SurfaceFit fit = interpolate
                ? measured(
                        call, samples, call.service(SurfaceInterpolator.class).interpolate(samples, options))
                : call.service(SurfaceFitter.class).fit(samples, options);
        fit.report().diagnostics().forEach(call::warn);
        return new SurfaceProduct(fit.surface(), report(fit, samples), samples);
    }

    private SurfaceOptions sizes() {
        SurfaceOptions options = smooth == null
                ? SurfaceOptions.defaults()
                : SurfaceOptions.defaults().autoSmoothing();
        options = robust ? options.robust() : options;
        options = degree == null ? options : options.degree(AxisWords.wholes("--degree", degree));
        return controls == null ? options : options.controls(AxisWords.wholes("--controls", controls));
    }

    private SurfaceOptions withEnds(SurfaceOptions given, List<String> axes) {
        SurfaceOptions options = given.ends(ends.stream()
                .map(end -> SurfaceOptions.Ends.valueOf((end == Ends.PERIODIC ? Ends.NOT_A_KNOT : end).name()))
                .toArray(SurfaceOptions.Ends[]::new));
        options.requireAxes(axes);
        for (int a = 0; a < axes.size() && !ends.isEmpty(); a++) {
            options = ends.get(ends.size() == 1 ? 0 : a) == Ends.PERIODIC ? options.periodic(a) : options;
        }
        for (String axis :
                periodic.stream().flatMap(list -> Text.items(list).stream()).toList()) {
            options = options.periodic(AxisWords.find("--periodic", axis, axes));
        }
        for (String period : periods) {
            int equals = period.lastIndexOf('=');
            UsageException.require(
                    equals > 0, "--period needs AXIS=P, such as " + axes.get(0) + "=360, got \"" + period + "\"");
            options = options.period(
                    AxisWords.find("--period", period.substring(0, equals), axes),
                    CycleOptions.length("--period", period.substring(equals + 1)));
        }
        return options;
    }

    private static SurfaceFit measured(CommandCall call, SurfaceSamples samples, SolvedSurface solved) {
        SampleErrors errors = call.service(SurfaceEvaluator.class).errors(solved.surface(), samples);
        return SurfaceFit.of(
                solved.surface(),
                FitReport.builder(solved.solver(), samples.size(), errors)
                        .diagnostics(solved.diagnostics())
                        .build());
    }

    private Report report(SurfaceFit fit, SurfaceSamples samples) {
        Report report = new Report();
        FitKeys.ofSurface(fit.surface(), fit.report(), report);
        if (robust) {
            double[][] axes = samples.points();
            List<List<Double>> points = Arrays.stream(fit.report().outliers())
                    .mapToObj(i -> Arrays.stream(axes).map(axis -> axis[i]).toList())
                    .toList();
            report.key("outliers", points.size()).key("outlierPoints", points);
            FitLines.addSetAside(
                    points.stream()
                            .map(point -> point.stream().map(Text::exact).collect(Collectors.joining(", ", "(", ")")))
                            .toList(),
                    report);
        }
        FitLines.ofSurface(fit.surface(), fit.report(), report);
        return report;
    }
}
