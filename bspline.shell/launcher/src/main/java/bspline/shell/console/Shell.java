package bspline.shell.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.osgi.framework.BundleContext;

/** Runs text in a Gogo session, and returns exit statuses. */
final class Shell {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)\\s*\\w+\\s+=.*");
    private static final Pattern EXIT = Pattern.compile("\\s*(?:exit|quit)(?:\\s+([0-9]{1,3}))?\\s*");

    private final CommandSession session;
    private final PrintStream out;
    private final Failures failures;

    Shell(CommandSession session, BundleContext context, PrintStream out, PrintStream err, boolean debug) {
        this.session = session;
        this.out = out;
        session.put("SCOPE", "bspline:gogo:*");
        new BundleCommands(context).addTo(session);
        failures = new Failures(err, debug, this::interrupt);
    }

    Failures failures() {
        return failures;
    }

    /** Ends the command that is running, if any. */
    void interrupt() {
        Optional.ofNullable(session.foregroundJob()).ifPresent(Job::interrupt);
    }

    /** Sets one of the variables that tell commands where they run. */
    void flag(String name, boolean value) {
        session.put(".bspline." + name, value);
    }

    boolean knows(String command) {
        return command.matches("[a-z][a-z0-9]*") && session.get("bspline:" + command) != null;
    }

    int call(String command, List<String> arguments) {
        return execute(line(session, "bspline:" + command, arguments), "", false);
    }

    /** Returns a line that passes the arguments in variables, so that Gogo reads no pattern or escape into them. */
    static String line(CommandSession session, String command, List<String> arguments) {
        StringBuilder line = new StringBuilder(command);
        for (int i = 0; i < arguments.size(); i++) {
            session.put("argument" + i, arguments.get(i));
            line.append(" $argument").append(i);
        }
        return line.toString();
    }

    /** Runs each statement as soon as it is whole, and stops at the first failure. */
    int script(BufferedReader lines, String name) throws IOException {
        StringBuilder statement = new StringBuilder();
        int start = 1;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            start = statement.isEmpty() ? number + 1 : start;
            statement.append(number++ == 0 ? line.replace("\ufeff", "") : line).append('\n');
            String text = statement.toString();
            OptionalInt exit = exitStatus(text);
            if (exit.isPresent()) {
                return exit.getAsInt();
            }
            if (isWhole(text)) {
                int status = execute(
                        text,
                        name + " line " + start + ": ",
                        !ASSIGNMENT.matcher(text).matches());
                if (status != 0) {
                    return status;
                }
                statement.setLength(0);
            }
        }
        return statement.isEmpty() ? 0 : execute(statement.toString(), name + " line " + start + ": ", true);
    }

    static OptionalInt exitStatus(String text) {
        Matcher exit = EXIT.matcher(text);
        return exit.matches()
                ? OptionalInt.of(exit.group(1) == null ? 0 : Integer.parseInt(exit.group(1)))
                : OptionalInt.empty();
    }

    static boolean isWhole(String text) {
        try {
            new Parser(text).program();
            return !text.endsWith("\\\n");
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    int execute(String text, String place, boolean showResult) {
        failures.reset();
        try {
            Object result = session.execute(text);
            Object shown = session.put(".bspline.shown", null);
            String formatted = result == null || !showResult || result.equals(shown)
                    ? ""
                    : session.format(result, Converter.INSPECT).toString().stripTrailing();
            return formatted.isEmpty() ? 0 : print(formatted);
        } catch (Exception thrown) {
            Throwable e =
                    thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
            if (e instanceof CommandNotFoundException unknown && session.get("bspline:help") != null) {
                return execute(line(session, "bspline:help", List.of(unknown.getCommand())), place, false);
            }
            return failures.explain(e, place);
        }
    }

    int print(String text) {
        out.println(text);
        return 0;
    }

    int fail(int status, String message) {
        return failures.fail(status, message);
    }
}
