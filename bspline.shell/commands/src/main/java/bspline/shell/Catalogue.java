package bspline.shell;

import bspline.api.SplineException;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import bspline.shell.call.Wording;
import bspline.shell.curve.ClosestCommand;
import bspline.shell.curve.DeriveCommand;
import bspline.shell.curve.DescribeCommand;
import bspline.shell.curve.EvaluateCommand;
import bspline.shell.curve.ExportCommand;
import bspline.shell.curve.ImportCommand;
import bspline.shell.curve.IntegrateCommand;
import bspline.shell.curve.IntersectCommand;
import bspline.shell.curve.JoinCommand;
import bspline.shell.curve.LengthCommand;
import bspline.shell.curve.OffsetCommand;
import bspline.shell.curve.RefineCommand;
import bspline.shell.curve.RetimeCommand;
import bspline.shell.curve.RootsCommand;
import bspline.shell.curve.SliceCommand;
import bspline.shell.curve.TransformCommand;
import bspline.shell.inspect.BasisCommand;
import bspline.shell.inspect.CompareCommand;
import bspline.shell.inspect.HelpCommand;
import bspline.shell.inspect.MatrixCommand;
import bspline.shell.inspect.SolversCommand;
import bspline.shell.inspect.UseCommand;
import bspline.shell.make.BaselineCommand;
import bspline.shell.make.FitCommand;
import bspline.shell.make.InspectCommand;
import bspline.shell.make.InterpolateCommand;
import bspline.shell.make.SmoothCommand;
import bspline.shell.make.SurfaceCommand;
import bspline.shell.make.TraceCommand;
import bspline.shell.picture.PlotCommand;
import bspline.shell.view.ViewCommand;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The one list of the commands, each with the job under which the help lists it. Each constant is its command's service for Gogo.
 *
 * <p>A constant's method has the command's name because the help of a stock Felix reads the annotation of just that method.
 * It returns an Object, since with any narrower result the JVM would load every command's class to verify these.
 */
@SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"}) // Found by reflection.
public enum Catalogue implements Function {
    FIT(Job.MAKE) {
        @Descriptor(FitCommand.SUMMARY + MORE)
        public Object fit() {
            return new FitCommand();
        }
    },
    INTERPOLATE(Job.MAKE) {
        @Descriptor(InterpolateCommand.SUMMARY + MORE)
        public Object interpolate() {
            return new InterpolateCommand();
        }
    },
    SMOOTH(Job.MAKE) {
        @Descriptor(SmoothCommand.SUMMARY + MORE)
        public Object smooth() {
            return new SmoothCommand();
        }
    },
    BASELINE(Job.MAKE) {
        @Descriptor(BaselineCommand.SUMMARY + MORE)
        public Object baseline() {
            return new BaselineCommand();
        }
    },
    SURFACE(Job.MAKE) {
        @Descriptor(SurfaceCommand.SUMMARY + MORE)
        public Object surface() {
            return new SurfaceCommand();
        }
    },
    TRACE(Job.MAKE) {
        @Descriptor(TraceCommand.SUMMARY + MORE)
        public Object trace() {
            return new TraceCommand();
        }
    },
    INSPECT(Job.MAKE) {
        @Descriptor(InspectCommand.SUMMARY + MORE)
        public Object inspect() {
            return new InspectCommand();
        }
    },
    EVALUATE(Job.MEASURE) {
        @Descriptor(EvaluateCommand.SUMMARY + MORE)
        public Object evaluate() {
            return new EvaluateCommand();
        }
    },
    DESCRIBE(Job.MEASURE) {
        @Descriptor(DescribeCommand.SUMMARY + MORE)
        public Object describe() {
            return new DescribeCommand();
        }
    },
    DERIVE(Job.CHANGE) {
        @Descriptor(DeriveCommand.SUMMARY + MORE)
        public Object derive() {
            return new DeriveCommand();
        }
    },
    INTEGRATE(Job.MEASURE) {
        @Descriptor(IntegrateCommand.SUMMARY + MORE)
        public Object integrate() {
            return new IntegrateCommand();
        }
    },
    ROOTS(Job.MEASURE) {
        @Descriptor(RootsCommand.SUMMARY + MORE)
        public Object roots() {
            return new RootsCommand();
        }
    },
    LENGTH(Job.MEASURE) {
        @Descriptor(LengthCommand.SUMMARY + MORE)
        public Object length() {
            return new LengthCommand();
        }
    },
    CLOSEST(Job.MEASURE) {
        @Descriptor(ClosestCommand.SUMMARY + MORE)
        public Object closest() {
            return new ClosestCommand();
        }
    },
    REFINE(Job.CHANGE) {
        @Descriptor(RefineCommand.SUMMARY + MORE)
        public Object refine() {
            return new RefineCommand();
        }
    },
    TRANSFORM(Job.CHANGE) {
        @Descriptor(TransformCommand.SUMMARY + MORE)
        public Object transform() {
            return new TransformCommand();
        }
    },
    JOIN(Job.CHANGE) {
        @Descriptor(JoinCommand.SUMMARY + MORE)
        public Object join() {
            return new JoinCommand();
        }
    },
    INTERSECT(Job.MEASURE) {
        @Descriptor(IntersectCommand.SUMMARY + MORE)
        public Object intersect() {
            return new IntersectCommand();
        }
    },
    OFFSET(Job.CHANGE) {
        @Descriptor(OffsetCommand.SUMMARY + MORE)
        public Object offset() {
            return new OffsetCommand();
        }
    },
    RETIME(Job.CHANGE) {
        @Descriptor(RetimeCommand.SUMMARY + MORE)
        public Object retime() {
            return new RetimeCommand();
        }
    },
    SLICE(Job.CHANGE) {
        @Descriptor(SliceCommand.SUMMARY + MORE)
        public Object slice() {
            return new SliceCommand();
        }
    },
    PLOT(Job.DRAW) {
        @Descriptor(PlotCommand.SUMMARY + MORE)
        public Object plot() {
            return new PlotCommand();
        }
    },
    EXPORT(Job.DRAW) {
        @Descriptor(ExportCommand.SUMMARY + MORE)
        public Object export() {
            return new ExportCommand();
        }
    },
    IMPORT(Job.DRAW) {
        @Descriptor(ImportCommand.SUMMARY + MORE)
        public Object _import() {
            return new ImportCommand();
        }
    },
    VIEW(Job.DRAW) {
        @Descriptor(ViewCommand.SUMMARY + MORE)
        public Object view() {
            return new ViewCommand(all());
        }
    },
    BASIS(Job.STUDY) {
        @Descriptor(BasisCommand.SUMMARY + MORE)
        public Object basis() {
            return new BasisCommand();
        }
    },
    MATRIX(Job.STUDY) {
        @Descriptor(MatrixCommand.SUMMARY + MORE)
        public Object matrix() {
            return new MatrixCommand();
        }
    },
    SOLVERS(Job.CHOOSE) {
        @Descriptor(SolversCommand.SUMMARY + MORE)
        public Object solvers() {
            return new SolversCommand();
        }
    },
    USE(Job.CHOOSE) {
        @Descriptor(UseCommand.SUMMARY + MORE)
        public Object use() {
            return new UseCommand();
        }
    },
    COMPARE(Job.CHOOSE) {
        @Descriptor(CompareCommand.SUMMARY + MORE)
        public Object compare() {
            return new CompareCommand(all());
        }
    },
    HELP(Job.LEARN) {
        @Descriptor(HelpCommand.SUMMARY + MORE)
        public Object help() {
            return new HelpCommand(all(), byJob());
        }
    };

    private static final String MORE = " Run it with --help for its options and an example.";

    /** What a user sets out to do, in the order of the help. */
    private enum Job {
        MAKE("Make a curve or a surface from data"),
        MEASURE("Get numbers from it"),
        CHANGE("Make another curve from it"),
        DRAW("Look at it, or exchange drawings"),
        CHOOSE("Choose the linear solver"),
        STUDY("Study the B-spline basis"),
        LEARN("Get help");

        private final String heading;

        Job(String heading) {
            this.heading = heading;
        }
    }

    private final Job job;

    Catalogue(Job job) {
        this.job = job;
    }

    /** Returns the commands' names under the heading of each job. */
    private static Map<String, List<String>> byJob() {
        Map<String, List<String>> jobs = new LinkedHashMap<>();
        for (Job job : Job.values()) {
            jobs.put(
                    job.heading,
                    Arrays.stream(values())
                            .filter(entry -> entry.job == job)
                            .map(Catalogue::word)
                            .toList());
        }
        return jobs;
    }

    private static Map<String, Supplier<ShellCommand>> all() {
        Map<String, Supplier<ShellCommand>> commands = new LinkedHashMap<>();
        for (Catalogue entry : values()) {
            commands.put(entry.word(), entry::create);
        }
        return commands;
    }

    /** Returns the command's name. */
    public String word() {
        return Text.word(this);
    }

    /** Returns the name of its method, which for a keyword of Java has Gogo's prefix. */
    String method() {
        return this == IMPORT ? "_import" : word();
    }

    /** Returns a new command, with no option set. */
    public ShellCommand create() {
        try {
            return (ShellCommand) getClass().getMethod(method()).invoke(this);
        } catch (InvocationTargetException e) {
            throw new SplineException(
                    "the command " + word() + " cannot be loaded (" + e.getCause()
                            + "); if a bundle was updated meanwhile, retry",
                    e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(this + " needs a method of its command's name", e);
        }
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) {
        BundleContext context = FrameworkUtil.getBundle(Catalogue.class).getBundleContext();
        if (context == null) {
            throw new SplineException("the commands' bundle was stopped or updated meanwhile; retry");
        }
        try (RegistryServices services = new RegistryServices(context)) {
            GogoSession shell = new GogoSession(session);
            CommandCall call = new CommandCall(services, shell, System.in, System.out, System.err);
            Object value = run(call, arguments);
            // Gogo's stream keeps a failure to itself.
            if (shell.writesToFile() && call.isOutputClosed()) {
                throw new SplineException(
                        "the output cannot be written to the file after >; check that its disk has room");
            }
            // The command has printed its result, and its curve passes beside the text.
            return shell.writesToPipe() ? null : value;
        }
    }

    /**
     * Runs the command, and returns its curve or table.
     *
     * @throws UsageException for bad usage; a {@link SplineException} stands for bad data or an unsolvable problem
     */
    public @Nullable Object run(CommandCall call, List<Object> arguments) {
        ShellCommand command = create();
        try {
            return command.parse(word(), call, call.words(arguments)) ? command.run(call) : null;
        } catch (OutOfMemoryError e) {
            throw new SplineException(
                    "the job needs more than the " + Runtime.getRuntime().maxMemory() / (1 << 20)
                            + " MB of heap; raise that, as in BSPLINE_JAVA_OPTS=-Xmx8g, or use fit --controls N, which streams",
                    e);
        } catch (NoClassDefFoundError e) {
            throw new SplineException(
                    "a bundle is missing or was updated meanwhile (" + e.getMessage() + "); retry", e);
        } catch (RuntimeException e) {
            if (command.debugs()) {
                e.printStackTrace(call.err());
            }
            throw e instanceof SplineException known ? Wording.of(known) : e;
        } finally {
            call.finish();
        }
    }
}
