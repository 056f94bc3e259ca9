package bspline.shell.make;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.fit.Intervals;
import bspline.api.fit.ProgressListener;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.io.ReadOptions;
import bspline.shell.call.CommandCall;
import bspline.shell.call.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which interpolate takes each value for a mean or a total from its time to the next. */
final class IntervalOptions {
    @Option(names = "--means", description = "Each value is the curve's mean from its time to the next.")
    private boolean means;

    @Option(names = "--totals", description = "Each value is the curve's integral from its time to the next.")
    private boolean totals;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private boolean dropsRows;

    boolean areGiven() {
        return means || totals;
    }

    /** Refuses what says more of the curve at the samples' times, where it is not known. */
    void check(ReadOptions reading) {
        dropsRows = reading.skipsMissing() || reading.isSeparate();
        UsageException.require(!(means && totals), "--means and --totals contradict each other; give one");
        for (OptionSpec option :
                Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            boolean fits = name.matches("--ends|--kind")
                    ? option.stringValues().stream().allMatch(word -> word.matches("(?i)periodic|curve"))
                    : !name.matches("--(method|wrap|.*slopes?|.*accelerations?)");
            UsageException.require(
                    fits || !areGiven(),
                    (means ? "--means" : "--totals") + " are met by the smoothest plain curve, open or periodic, so "
                            + name + " cannot apply; drop one");
        }
    }

    private Intervals plain(Samples samples) {
        return totals ? Intervals.ofTotals(samples) : Intervals.ofMeans(samples);
    }

    /** Returns the intervals with a gap for each absent row, if the times show any. */
    private Optional<Intervals> withGaps(Samples samples) {
        return plain(samples).withEvenSteps().filter(even -> firstGap(even) >= 0);
    }

    private static int firstGap(Intervals intervals) {
        double[] ends = intervals.ends(OptionalDouble.empty());
        return IntStream.range(0, ends.length - 1)
                .filter(i -> ends[i] < intervals.samples().time(i + 1))
                .findFirst()
                .orElse(-1);
    }

    /** A row that was dropped for its empty cell must not lengthen the interval before it. */
    private Intervals of(Samples samples) {
        Intervals plain = plain(samples);
        if (dropsRows && samples.size() > 1 && plain.withEvenSteps().isEmpty()) {
            throw new SplineException(
                    "the times are uneven, so they do not show where an interval ends before a row that is dropped;"
                            + " fill the empty cells, and drop --skip-missing and --separate");
        }
        return dropsRows ? withGaps(samples).orElse(plain) : plain;
    }

    private List<Diagnostic> warningsOfTimes(Samples samples) {
        List<Diagnostic> warnings = new ArrayList<>();
        withGaps(samples)
                .filter(unused -> !dropsRows)
                .ifPresent(even -> warnings.add(Diagnostic.of(
                        "long-interval",
                        "{sample}: its value is taken to last until the next row, for longer than most; if rows are absent there, {} leaves a gap",
                        samples.locate(firstGap(even)),
                        Remedy.of("skipMissing"))));
        if (isAtEndsOfMonths(samples)) {
            warnings.add(
                    Diagnostic.of(
                            "dated-at-ends",
                            "each value is taken for the month after its date; if it is for the month that ends there, date it by that month's first day"));
        }
        return warnings;
    }

    private static boolean isAtEndsOfMonths(Samples samples) {
        TimeAxis axis = samples.axis();
        return axis.unit() == TimeAxis.Unit.DATE
                && samples.size() > 1
                && IntStream.range(0, samples.size())
                        .mapToObj(i -> axis.instantOf(samples.time(i)).atZone(axis.zone()))
                        .allMatch(date -> date.plusDays(1).getDayOfMonth() == 1);
    }

    /** Of the options, the degree, the period and the solver apply. */
    ReportedCurve make(CommandCall call, Samples samples, InterpolationOptions given, ProgressListener listener) {
        FitOptions options =
                FitOptions.ofDegree(given.degree()).solver(given.solver()).listener(listener);
        options = given.period().isPresent()
                ? options.period(given.period().getAsDouble())
                : given.isPeriodic() ? options.periodic() : options;
        Fit<Curve> fit = call.service(CurveFitter.class).fitIntervals(of(samples), options);
        List<Diagnostic> warnings = new ArrayList<>(warningsOfTimes(samples));
        warnings.addAll(fit.report().diagnostics());
        ReportedCurve made = ReportedCurve.interpolated(fit, warnings);
        if (totals) {
            boolean plain = samples.axis().unit() == TimeAxis.Unit.SECONDS;
            made.report().line("values", plain ? "rates, per unit of the time" : "rates, per second");
        }
        return made;
    }

    /** Returns what a picture shows: each interval's mean, at its middle. */
    Samples drawn(Samples samples, OptionalDouble period) {
        if (!areGiven()) {
            return samples;
        }
        double[] ends = of(samples).ends(period);
        double[][] columns = new double[samples.dimension()][ends.length];
        for (int c = 0; c < columns.length; c++) {
            for (int i = 0; i < ends.length; i++) {
                columns[c][i] = samples.value(c, i) / (totals ? ends[i] - samples.time(i) : 1);
            }
        }
        Arrays.setAll(ends, i -> ends[i] / 2 + samples.time(i) / 2);
        return Samples.wrap(ends, columns).withNames(samples.names()).withAxis(samples.axis());
    }
}
