package bspline.shell;

import bspline.api.SplineException;
import bspline.shell.call.Call;
import bspline.shell.call.ShellCommand;
import bspline.shell.curve.ClosestCommand;
import bspline.shell.curve.DeriveCommand;
import bspline.shell.curve.DescribeCommand;
import bspline.shell.curve.EvaluateCommand;
import bspline.shell.curve.IntegrateCommand;
import bspline.shell.curve.LengthCommand;
import bspline.shell.curve.RefineCommand;
import bspline.shell.curve.RootsCommand;
import bspline.shell.inspect.BasisCommand;
import bspline.shell.inspect.CompareCommand;
import bspline.shell.inspect.HelpCommand;
import bspline.shell.inspect.MatrixCommand;
import bspline.shell.inspect.SolversCommand;
import bspline.shell.inspect.UseCommand;
import bspline.shell.make.FitCommand;
import bspline.shell.make.InterpolateCommand;
import bspline.shell.make.SmoothCommand;
import bspline.shell.picture.PlotCommand;
import bspline.shell.picture.ViewCommand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The commands by name, and the running of one. */
public final class Catalogue {
    private static final Map<String, Supplier<ShellCommand>> COMMANDS = new LinkedHashMap<>();

    // Lambdas rather than constructor references, which would load every command's class at once.
    static {
        COMMANDS.put("fit", () -> new FitCommand());
        COMMANDS.put("interpolate", () -> new InterpolateCommand());
        COMMANDS.put("smooth", () -> new SmoothCommand());
        COMMANDS.put("evaluate", () -> new EvaluateCommand());
        COMMANDS.put("describe", () -> new DescribeCommand());
        COMMANDS.put("derive", () -> new DeriveCommand());
        COMMANDS.put("integrate", () -> new IntegrateCommand());
        COMMANDS.put("roots", () -> new RootsCommand());
        COMMANDS.put("length", () -> new LengthCommand());
        COMMANDS.put("closest", () -> new ClosestCommand());
        COMMANDS.put("refine", () -> new RefineCommand());
        COMMANDS.put("plot", () -> new PlotCommand());
        COMMANDS.put("view", () -> new ViewCommand());
        COMMANDS.put("basis", () -> new BasisCommand());
        COMMANDS.put("matrix", () -> new MatrixCommand());
        COMMANDS.put("solvers", () -> new SolversCommand());
        COMMANDS.put("use", () -> new UseCommand());
        COMMANDS.put("compare", () -> new CompareCommand(COMMANDS));
        COMMANDS.put("help", () -> new HelpCommand(COMMANDS));
    }

    private Catalogue() {}

    public static List<String> names() {
        return List.copyOf(COMMANDS.keySet());
    }

    /**
     * Runs a command, and returns its curve or table.
     *
     * @throws UsageException for bad usage; a {@link SplineException} stands for bad data or an unsolvable problem
     */
    public static @Nullable Object run(String name, Call call, List<Object> arguments) {
        ShellCommand command = Objects.requireNonNull(COMMANDS.get(name)).get();
        try {
            return command.parse(name, call, call.words(arguments)) ? command.run(call) : null;
        } catch (OutOfMemoryError e) {
            throw new SplineException(
                    "the job needs more than the " + Runtime.getRuntime().maxMemory() / (1 << 20)
                            + " MB of heap; raise that, as in BSPLINE_JAVA_OPTS=-Xmx8g, or use fit --controls N, which streams",
                    e);
        } catch (RuntimeException e) {
            if (command.debugs()) {
                e.printStackTrace(call.err());
            }
            throw e;
        } finally {
            call.finish();
        }
    }
}
