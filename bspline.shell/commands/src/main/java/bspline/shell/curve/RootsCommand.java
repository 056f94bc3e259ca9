package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.Nurbs;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.api.Uncertainty;
import bspline.api.calculus.CurveGeometry;
import bspline.api.calculus.Root;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.shell.call.CommandCall;
import bspline.shell.call.KeyedRows;
import bspline.shell.call.Table;
import bspline.shell.call.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The roots command. */
@Command(description = RootsCommand.SUMMARY, footer = "  roots smooth.json --level 0.5")
public final class RootsCommand extends CurveCommand {
    public static final String SUMMARY = "Prints the times at which a curve of one column is at a level.";

    /** A slope of this many standard errors is clearly no zero. */
    private static final int CLEAR = 2;

    /** So many curves of a set are named for missing the level. */
    private static final int NOTED = 5;

    @Option(names = "--level", paramLabel = "Y", description = "Default: 0.")
    private String level = "0";

    @Option(
            names = "--intervals",
            description = "Prints start and end, which differ where a stretch lies on the level.")
    private boolean intervals;

    @Option(names = "--standard-errors", description = "Adds the standard error of each time, if the fit saved them.")
    private boolean standardErrors;

    @Override
    public Table run(CommandCall call) {
        double wanted = Text.number("--level", level);
        List<String> misses = new ArrayList<>();
        Table table = print(call, curves(call).map((key, saved) -> {
            List<Root> roots = call.service(CurveGeometry.class).roots(nurbs(saved.curve()), wanted);
            KeyedRows.Part rows = rows(call, saved, roots);
            if (roots.isEmpty()) {
                misses.add(miss(call, key, nurbs(saved.curve()), wanted));
            }
            return rows;
        }));
        misses.stream().limit(NOTED).forEach(call::note);
        if (misses.size() > NOTED) {
            call.note("and " + (misses.size() - NOTED) + " more of the curves are never at " + Text.exact(wanted));
        }
        return table;
    }

    /** A header with no row would leave the user to guess why. */
    private static String miss(CommandCall call, SeriesKey key, Nurbs curve, double level) {
        String miss =
                (key.names().isEmpty() ? "the curve" : "the curve of " + key) + " is never at " + Text.exact(level);
        if (!curve.controlCurve().angles().isEmpty()) {
            // An angle has no least or greatest value.
            return miss;
        }
        double[] range = call.service(CurveGeometry.class).bounds(curve)[0];
        if (level >= range[1]) {
            return miss + "; its greatest value is " + apartFrom(level, range[1]);
        }
        return miss
                + (level <= range[0]
                        ? "; its least value is " + apartFrom(level, range[0])
                        : "; it jumps across that level");
    }

    /** Rounds a value, unless that would put it on the level or beyond. */
    private static String apartFrom(double level, double value) {
        String rounded = Text.rounded(value);
        return Math.signum(Double.parseDouble(rounded) - level) == Math.signum(value - level)
                ? rounded
                : Text.exact(value);
    }

    private KeyedRows.Part rows(CommandCall call, SavedCurve saved, List<Root> roots) {
        Nurbs curve = nurbs(saved.curve());
        if (standardErrors && saved.uncertainty().isEmpty()) {
            throw new SplineException(
                    "this curve has no standard errors; make it with fit or smooth and --standard-errors");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Root root : roots) {
            String start = curve.axis().format(root.start());
            String end = curve.axis().format(root.end());
            double[] error = standardErrors ? new double[] {standardError(call, saved, root)} : new double[0];
            rows.add(Table.row(intervals ? List.of(start, end) : List.of(start), error));
            if (root.isStretch() && !intervals) {
                rows.add(Table.row(List.of(end), error));
                call.note("the whole stretch from " + start + " to " + end
                        + " lies on the level; both its ends are listed, and --intervals pairs them");
            }
        }
        return KeyedRows.Part.of(
                Table.header(
                        intervals ? List.of("start", "end") : List.of("time"),
                        standardErrors ? List.of("time se") : List.of()),
                rows);
    }

    /** Returns it in the unit in which the times print, which for dates and clock times is the second. */
    private static double standardError(CommandCall call, SavedCurve saved, Root root) {
        Curve curve = polynomial(saved.curve(), "standard errors", "fit a plain curve");
        Uncertainty uncertainty = saved.uncertainty().orElseThrow();
        double t = root.start();
        double error = root.isStretch() ? Double.POSITIVE_INFINITY : uncertainty.standardErrorOfRoot(curve, t);
        if (Double.isInfinite(error)
                || Math.abs(curve.derivativeAt(t, 1)[0]) < CLEAR * uncertainty.standardErrorsAt(t, 1)[0]) {
            call.note("at " + curve.axis().format(t) + " the slope is within " + CLEAR
                    + " standard errors of 0, so that time is"
                    + " less sure than its standard error says, and the curve may not cross there at all");
        }
        return TimeAxis.of(BigDecimal.ZERO, curve.axis().unit()).timeOf(error);
    }
}
