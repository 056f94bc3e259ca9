package bspline.shell.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Takes the program's arguments, and returns its exit status. */
@Component(service = ToIntFunction.class, property = "bspline.console=true")
public final class Console implements ToIntFunction<String[]> {
    private final CommandProcessor processor;
    private final BundleContext context;

    @Activate
    public Console(@Reference CommandProcessor processor, BundleContext context) {
        this.processor = processor;
        this.context = context;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean debug = words.removeIf(word -> word.equals("--debug"));
        Terminals terminals = Terminals.ofProcess();
        StandardOutput out = new StandardOutput();
        if (words.isEmpty() && terminals.input() && terminals.output()) {
            return Terminal.run(processor, context, terminals.error(), debug);
        }
        try (CommandSession session = processor.createSession(
                new FileInputStream(FileDescriptor.in), out, new FileOutputStream(FileDescriptor.err))) {
            Shell shell = new Shell(
                    session,
                    context,
                    new PrintStream(out, true, UTF_8),
                    new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                    debug);
            shell.flag("batch", true);
            shell.flag("terminal", terminals.output());
            shell.flag("progress", terminals.error());
            int status = words.isEmpty() || words.get(0).startsWith("--script")
                    ? script(shell, words)
                    : single(shell, words);
            return shell.failures().statusAfter(out, status);
        }
    }

    private static int script(Shell shell, List<String> words) {
        List<String> parts = words.size() == 1 ? List.of(words.get(0).split("=", 2)) : words;
        if (!words.isEmpty() && (parts.size() != 2 || !parts.get(0).equals("--script"))) {
            return shell.fail(2, "--script takes one FILE, or - for standard input");
        }
        String name = words.isEmpty() ? "-" : parts.get(1);
        try (InputStream in = name.equals("-") ? System.in : new FileInputStream(name)) {
            return shell.script(
                    new BufferedReader(new InputStreamReader(in, UTF_8)), name.equals("-") ? "standard input" : name);
        } catch (IOException e) {
            return shell.fail(1, "the script cannot be read: " + e.getMessage());
        }
    }

    private int single(Shell shell, List<String> words) {
        if (words.equals(List.of("--version"))) {
            return shell.print("bspline " + context.getBundle().getVersion());
        }
        // Options may stand before the command.
        int at = !words.get(0).startsWith("-")
                ? 0
                : IntStream.range(0, words.size())
                        .filter(i -> shell.knows(words.get(i)))
                        .findFirst()
                        .orElse(-1);
        if (at < 0) {
            return words.contains("--help") || words.contains("-h")
                    ? shell.call("help", List.of())
                    : shell.fail(2, "unknown option " + words.get(0) + "; --help lists the commands");
        }
        String command = words.remove(at).replaceFirst("^bspline:", "");
        shell.flag("single", true);
        // For a name that it does not know, help suggests the nearest.
        return shell.knows(command) ? shell.call(command, words) : shell.call("help", List.of(command));
    }
}
