package bspline.shell.single;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.shell.Catalogue;
import bspline.shell.call.CommandCall;
import bspline.shell.console.Failures;
import bspline.shell.console.StandardOutput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One command of the suite's own, run with no framework. It ends before any bundle could be swapped, and starting a framework
 * would take longer than most commands do.
 */
public final class SingleCommand {
    /** These are about the framework, or start bundles in it. */
    private static final Set<Catalogue> IN_A_FRAMEWORK = Set.of(Catalogue.VIEW, Catalogue.USE, Catalogue.SOLVERS);

    private final Catalogue command;
    private final List<Object> arguments;

    private SingleCommand(Catalogue command, List<Object> arguments) {
        this.command = command;
        this.arguments = arguments;
    }

    /** Returns the command that the first word names, unless it needs a framework. */
    public static Optional<SingleCommand> of(List<String> words) {
        for (Catalogue command : Catalogue.values()) {
            if (words.indexOf(command.word()) == 0 && !IN_A_FRAMEWORK.contains(command)) {
                return Optional.of(new SingleCommand(command, List.copyOf(words.subList(1, words.size()))));
            }
        }
        return Optional.empty();
    }

    /** Runs it on the process's own streams, and returns the exit status. */
    public int run(boolean debug) {
        PlainServices services = new PlainServices();
        services.warmUp();
        StandardOutput out = new StandardOutput();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        Failures failures = new Failures(err, debug, Thread.currentThread()::interrupt);
        int status = 0;
        try {
            command.run(
                    new CommandCall(services, new SingleSession(), System.in, new PrintStream(out, true, UTF_8), err),
                    arguments);
        } catch (RuntimeException | Error e) {
            status = failures.explain(e, "");
        }
        return failures.statusAfter(out, status);
    }
}
