package bspline.shell.curve;

import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Outside;
import bspline.api.OutsideDomainException;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.Uncertainty;
import bspline.api.basis.CurveEvaluator;
import bspline.api.calculus.CurveGeometry;
import bspline.api.io.SampleReader;
import bspline.api.io.SavedCurve;
import bspline.shell.call.Call;
import bspline.shell.call.DataOptions;
import bspline.shell.call.Table;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The evaluate command. */
@Command(
        description = "Prints a curve's values or derivatives, a row for each time.",
        footer = "  evaluate spiral.json --count 5 --derivative 1")
public final class EvaluateCommand extends CurveCommand {
    private static final int MAX_ROWS = 1 << 30;
    private static final List<String> RATES = List.of("v", "w", "a", "alpha_", "j", "zeta_");

    private enum Format {
        CSV,
        TUM
    }

    @Option(names = "--at", paramLabel = "LIST", description = "These times, written as the data file wrote them.")
    private @Nullable String at;

    @Option(names = "--count", paramLabel = "N", description = "This many evenly spaced times, from end to end.")
    private @Nullable Integer count;

    @Option(
            names = "--step",
            paramLabel = "DT",
            description = "Times this far apart, in the data file's unit; for dates, seconds.")
    private @Nullable BigDecimal step;

    @Option(
            names = "--times",
            paramLabel = "FILE",
            description = "The times in a data file, which the options below help to read.")
    private @Nullable String timesFile;

    @Option(names = "--constant-speed", description = "With --count, spaces the points evenly along the curve.")
    private boolean constantSpeed;

    @Option(
            names = "--derivative",
            paramLabel = "J",
            description = "For rotations 1 to 3: the body-frame angular velocity, acceleration or jerk.")
    private int order;

    @Option(
            names = "--outside",
            paramLabel = "HOW",
            description = "error (default), clamp or extend. Periodic curves wrap.")
    private Outside outside = Outside.ERROR;

    @Option(
            names = "--standard-errors",
            description = "Adds a column of standard errors for each column; the fit must have had this option too.")
    private boolean standardErrors;

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv (default), or tum for poses.")
    private Format format = Format.CSV;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Override
    public Table run(Call call) {
        UsageException.require(
                Stream.of(at, count, step, timesFile).filter(Objects::nonNull).count() == 1,
                "give one of --at, --count, --step and --times");
        UsageException.require(order >= 0, "the order of a derivative must be 0 or more, got " + order);
        UsageException.require(!constantSpeed || count != null, "--constant-speed needs --count N");
        SavedCurve saved = saved(call);
        Spline curve = saved.curve();
        UsageException.require(
                format == Format.CSV || (order == 0 && curve instanceof Motion && curve.dimension() == 7),
                "--format tum prints the values of kind pose or se3");
        double[] times = times(call, curve);
        double[][] values = Stream.concat(
                        Arrays.stream(evaluate(call, curve, times)), Arrays.stream(errors(saved, times)))
                .toArray(double[][]::new);
        TimeAxis axis = format == Format.TUM ? TimeAxis.of(curve.axis().origin(), TimeAxis.Unit.SECONDS) : curve.axis();
        List<String> typed = at == null || format == Format.TUM ? List.of() : Text.items(at);
        IntFunction<List<Object>> rows = i -> Table.row(
                List.of(typed.isEmpty() ? axis.format(times[i]) : typed.get(i)),
                Arrays.stream(values).mapToDouble(column -> column[i]).toArray());
        if (format == Format.TUM) {
            call.out().println("# timestamp tx ty tz qx qy qz qw");
            return new Table(List.of(), times.length, rows).print(call, ' ');
        }
        List<String> names = Stream.concat(
                        names(curve).stream(),
                        names(curve).stream().filter(name -> standardErrors).map(name -> name + " se"))
                .toList();
        return new Table(Table.header(List.of("time"), names), times.length, rows).print(call);
    }

    /** Returns the standard errors as {@code [column][index]}, or no columns if none are wanted. */
    private double[][] errors(SavedCurve saved, double[] times) {
        if (!standardErrors) {
            return new double[0][];
        }
        Spline curve = saved.curve();
        Uncertainty uncertainty = saved.uncertainty()
                .orElseThrow(() -> new SplineException(
                        "this curve has no standard errors; make it with fit or smooth" + " and --standard-errors"
                                + (curve instanceof Motion ? ", from the position columns alone" : "")));
        if (order > curve.degree()) {
            throw new SplineException("derivative " + order + " of a curve of degree " + curve.degree()
                    + " is zero, which estimates nothing and has no standard error; fit with a higher --degree");
        }
        double[][] errors = new double[curve.dimension()][times.length];
        for (int i = 0; i < times.length; i++) {
            double[] found = uncertainty.standardErrorsAt(times[i], order, outside);
            for (int c = 0; c < found.length; c++) {
                errors[c][i] = found[c];
            }
        }
        return errors;
    }

    private double[][] evaluate(Call call, Spline curve, double[] times) {
        double[][] values;
        try {
            values = call.service(CurveEvaluator.class)
                    .prepare(curve, order, outside)
                    .evaluate(times);
        } catch (OutsideDomainException e) {
            throw new SplineException(e.getMessage() + ", or use --outside clamp or extend", e);
        }
        // Rows far apart, or on both sides of a seam, could otherwise differ in sign.
        for (int i = 1; i < times.length && order == 0 && curve instanceof Motion; i++) {
            double dot = 0;
            for (int c = values.length - 4; c < values.length; c++) {
                dot += values[c][i] * values[c][i - 1];
            }
            for (int c = values.length - 4; c < values.length && dot < 0; c++) {
                values[c][i] = -values[c][i];
            }
        }
        return values;
    }

    private List<String> names(Spline curve) {
        if (order == 0 || !(curve instanceof Motion motion)) {
            return curve.names();
        }
        return RATES.subList(2 * order - (motion.kind().hasPosition() ? 2 : 1), 2 * order).stream()
                .flatMap(rate -> Stream.of(rate + "x", rate + "y", rate + "z"))
                .toList();
    }

    private double[] times(Call call, Spline curve) {
        if (at != null) {
            return Text.times("--at", at, curve.axis());
        }
        if (timesFile != null) {
            return call.read(
                    timesFile,
                    (in, name) ->
                            call.service(SampleReader.class).readTimes(in, name, data.toOptions(call), curve.axis()));
        }
        KnotVector knots = curve.knots();
        if (step != null) {
            return stepped(knots, curve.axis().unit(), step);
        }
        int rows = Objects.requireNonNull(count);
        UsageException.require(
                rows >= 2 && rows <= MAX_ROWS,
                "--count spans both ends, so it must be 2 to " + MAX_ROWS + ", got " + rows);
        if (!constantSpeed) {
            return evenly(knots.start(), knots.end(), rows);
        }
        CurveGeometry geometry = call.service(CurveGeometry.class);
        double[] times = geometry.timesAtLengths(
                path(curve), evenly(0, geometry.length(path(curve), knots.start(), knots.end()), rows));
        times[rows - 1] = knots.end();
        return times;
    }

    /** In decimals, so that a third of the way from 0 to 0.3 is 0.1. */
    private static double[] evenly(double start, double end, int count) {
        BigDecimal step = BigDecimal.valueOf(end)
                .subtract(BigDecimal.valueOf(start))
                .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128);
        double[] times = multiples(start, end, step, count);
        times[count - 1] = end;
        return times;
    }

    private static double[] stepped(KnotVector knots, TimeAxis.Unit unit, BigDecimal given) {
        UsageException.require(
                given.doubleValue() > 0 && given.doubleValue() < Double.MAX_VALUE,
                "--step must be positive and finite, got " + given);
        BigDecimal seconds = (unit == TimeAxis.Unit.DATE ? TimeAxis.Unit.SECONDS : unit).toSeconds(given.toString());
        double steps = Math.floor((knots.end() - knots.start()) / seconds.doubleValue() * (1 + 1e-14));
        UsageException.require(
                steps < MAX_ROWS, "--step " + given + " would give more than " + MAX_ROWS + " rows; take a longer one");
        return multiples(knots.start(), knots.end(), seconds, (int) steps + 1);
    }

    private static double[] multiples(double start, double end, BigDecimal step, int count) {
        BigDecimal first = BigDecimal.valueOf(start);
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(
                        end, first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()))
                .toArray();
    }
}
