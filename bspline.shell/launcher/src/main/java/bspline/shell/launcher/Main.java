package bspline.shell.launcher;

import bspline.shell.single.SingleCommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/** The bspline program. The system property bspline.home names the distribution's folder. */
public final class Main {
    private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";

    private Main() {}

    public static void main(String[] arguments) {
        int status = 1;
        try {
            status = "single".equals(System.getProperty("bspline.rehearsal")) ? rehearse(arguments) : run(arguments);
        } finally {
            // A framework's threads would keep the process alive.
            System.exit(status);
        }
    }

    /** Runs each line of the start script's {@code --script FILE} as a single command, so that Java can save their classes. */
    private static int rehearse(String[] arguments) {
        try (Stream<String> lines = Files.lines(Path.of(arguments[1]))) {
            return lines.filter(line -> !line.startsWith("#"))
                    .mapToInt(line -> run(line.split(" ", -1)))
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int run(String[] arguments) {
        // Felix writes Java's version in the locale's digits, and then cannot read it. No output of ours has a locale.
        Locale.setDefault(Locale.US);
        // Standard output is for results, which the console writes itself. Libraries' logs must not land there.
        System.setOut(System.err);
        // No option has such a type, and looking for them loads two more of the JDK's modules.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (System.getProperty(LOG_FORMAT) == null) {
            System.setProperty(LOG_FORMAT, "warning: %5$s%n");
        }
        Invocation invocation = new Invocation(List.of(arguments));
        try {
            Path home = Path.of(System.getProperty("bspline.home", "."));
            WatchedFolders watched = new WatchedFolders(home);
            boolean vectors = invocation.vectors() && VectorModule.load();
            // The user's own bundles and configuration take effect only in a framework.
            Optional<SingleCommand> single =
                    watched.holdAnything() ? Optional.empty() : SingleCommand.of(invocation.words());
            return single.isPresent()
                    ? single.get().run(invocation.debug())
                    : new Container(home, invocation, watched, vectors).run(arguments);
        } catch (IOException | BundleException | RuntimeException e) {
            System.err.println("bspline: cannot start: " + e.getMessage());
            if (invocation.debug()) {
                e.printStackTrace(System.err);
            }
        } catch (OutOfMemoryError e) {
            System.err.println("bspline: the heap is too small; raise it, as in BSPLINE_JAVA_OPTS=-Xmx8g");
        } catch (Error e) {
            e.printStackTrace(System.err);
        }
        return 1;
    }
}
