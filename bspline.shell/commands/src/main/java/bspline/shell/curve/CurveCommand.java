package bspline.shell.curve;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.Nurbs;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.internal.MotionParts;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.shell.call.CommandCall;
import bspline.shell.call.KeyedRows;
import bspline.shell.call.ResultInput;
import bspline.shell.call.ResultOutput;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.ShellSession;
import bspline.shell.call.Table;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.call.WhereOption;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a curve, or a set of them. */
public abstract class CurveCommand extends ShellCommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "CURVE",
            description = "A saved file, or - for standard input. At the prompt also a variable, or a pipe.")
    private @Nullable String curve;

    @Mixin
    private final WhereOption where = new WhereOption();

    @Option(names = "--keep-going", description = "Names a curve of a set that fails in a warning, and leaves it out.")
    private boolean keepGoing;

    private final Map<String, List<String>> rowConditions = new LinkedHashMap<>();
    private @Nullable Object input;

    /** Tells whether the command also reads a data file, whose rows conditions may choose. */
    protected boolean readsData() {
        return false;
    }

    /** Returns the conditions that {@link #curves} found to be on no key. */
    protected final Map<String, List<String>> rowConditions() {
        return rowConditions;
    }

    private Object input(CommandCall call) {
        input = input == null ? ResultInput.read(call, curve) : input;
        return input;
    }

    /** Returns the surface, if that is what the command was given. */
    protected final Optional<Surface> surface(CommandCall call) {
        if (!(input(call) instanceof Surface surface)) {
            return Optional.empty();
        }
        UsageException.require(
                !keepGoing && (readsData() || where.toMap().isEmpty()),
                "--where and --keep-going are for a set of curves, and this is a surface; drop them");
        rowConditions.putAll(where.toMap());
        return Optional.of(surface);
    }

    /** Returns the curves that the user wants. One that stands alone has no key. */
    protected final SeriesSet<SavedCurve> curves(CommandCall call) {
        SeriesSet<SavedCurve> set = ResultInput.curvesOf(call, input(call));
        for (Map.Entry<String, List<String>> condition : where.toMap().entrySet()) {
            String name = condition.getKey();
            Optional<String> key = set.keyNames().contains(name)
                    ? Optional.of(name)
                    : set.keyNames().stream().filter(name::equalsIgnoreCase).findFirst();
            if (key.isPresent()) {
                set = set.where(key.get(), condition.getValue().toArray(String[]::new));
            } else {
                UsageException.require(
                        readsData(),
                        set.keyNames().isEmpty()
                                ? "--where chooses among the curves of a set, and this is one curve; drop it"
                                : "--where needs one of this set's keys, " + String.join(", ", set.keyNames())
                                        + ", got \"" + name + "\"");
                rowConditions.put(name, condition.getValue());
            }
        }
        return keepGoing ? set.keepGoing() : set;
    }

    /** Prints one table of the rows of all series. */
    static Table print(CommandCall call, SeriesSet<KeyedRows.Part> parts) {
        return KeyedRows.table(call.warnOfFailures(parts), false).print(call);
    }

    static Nurbs nurbs(Spline spline) {
        if (spline instanceof Nurbs curve) {
            return curve;
        }
        throw new SplineException("this needs kind curve, and the curve is of kind " + spline.kindName()
                + "; evaluate --derivative gives its rates, and a fit of its position columns gives a plain curve");
    }

    /** As {@link #nurbs}, for a result that a rational curve does not have exactly. */
    static Curve polynomial(Spline spline, String result, String remedy) {
        if (nurbs(spline) instanceof Curve curve) {
            return curve;
        }
        throw new SplineException("a rational curve has no exact " + result + "; " + remedy);
    }

    /** As {@link #nurbs}, but a pose stands for the path of its position. */
    static Nurbs path(Spline spline) {
        return MotionParts.path(spline).orElseGet(() -> nurbs(spline));
    }

    /** Warns that a result lacks standard errors, if any of the curves that it is made of has them. */
    static void warnOfLostErrors(CommandCall call, Stream<SavedCurve> given, String reason) {
        if (given.anyMatch(saved -> saved.uncertainty().isPresent())) {
            call.warn(Diagnostic.of("standard-errors-dropped", "the result has no standard errors: {}", reason));
        }
    }

    /** Says so where a result depends on the turns that an angle has made. */
    static <C extends Nurbs> C unwrapped(CommandCall call, C curve) {
        curve.controlCurve()
                .angles()
                .keySet()
                .forEach(c -> call.note(curve.names().get(c) + " counts unwrapped, with the turns that it has made"
                        + (curve.knots().isPeriodic() ? " since its period began" : "")));
        return curve;
    }

    /** Makes a new curve of each, saves or offers them, and prints their summary unless they went to a file. */
    final Object transform(CommandCall call, UnaryOperator<SavedCurve> change, @Nullable String out) {
        return offer(
                call,
                call.warnOfFailures(
                        curves(call).map((key, saved) -> change.apply(saved).withTiming(saved.timing()))),
                out);
    }

    static Object offer(CommandCall call, SeriesSet<SavedCurve> results, @Nullable String out) {
        PrintWriter writer = ResultOutput.deliver(call, results, out);
        if (out == null) {
            writer.println(Text.printable(ResultOutput.valueOf(results).toString()));
        }
        if (out == null && call.session().has(ShellSession.Flag.SINGLE)) {
            call.note("nothing was saved; add --out CURVE");
        }
        return ResultOutput.valueOf(results);
    }
}
