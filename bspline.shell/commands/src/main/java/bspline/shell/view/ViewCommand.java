package bspline.shell.view;

import bspline.api.SplineException;
import bspline.api.internal.ViewerBackend;
import bspline.shell.call.CommandCall;
import bspline.shell.call.DataOptions;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.ShellSession;
import bspline.shell.call.SurfaceData;
import bspline.shell.call.UsageException;
import bspline.shell.call.WhereOption;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The view command. It registers a {@link ViewerBackend}, which brings the viewer bundle's page onto the HTTP whiteboard,
 * and withdraws it when the page says so.
 */
@Command(description = ViewCommand.SUMMARY, footer = "  view examples/data/noisy.csv")
public final class ViewCommand extends ShellCommand {
    public static final String SUMMARY = "Serves the interactive viewer on this computer, and prints its address.";

    private static final String VIEWER = "bspline.shell.viewer";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A data file, a drawing or a saved result; default: a spiral of 1,000 samples.")
    private @Nullable String file;

    @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
    private int port;

    @Mixin
    @SuppressWarnings("UnusedVariable") // Passed on as it was typed.
    private final DataOptions data = new DataOptions();

    @Mixin
    @SuppressWarnings("UnusedVariable") // Likewise.
    private final WhereOption where = new WhereOption();

    @Mixin
    private final SurfaceData table = new SurfaceData();

    @Option(names = "--kind", paramLabel = "KIND", description = "As for fit.")
    private @Nullable String kind;

    @Option(names = "--by", paramLabel = "LIST", description = "As for fit.")
    private @Nullable String by;

    @Option(names = "--separate", description = "As for fit.")
    private boolean separate;

    @Spec
    private @Nullable CommandSpec spec;

    private final Map<String, Supplier<ShellCommand>> commands;

    public ViewCommand(Map<String, Supplier<ShellCommand>> commands) {
        this.commands = commands;
    }

    /** Returns the options that were typed, for the command that the page starts with. */
    private List<String> typed() {
        return Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !List.of("--port", "--debug").contains(option.longestName()))
                .flatMap(option -> option.arity().max() == 0
                        ? Stream.of(option.longestName())
                        : option.originalStringValues().stream().map(text -> option.longestName() + "=" + text))
                .toList();
    }

    @Override
    public @Nullable Object run(CommandCall call) {
        UsageException.require(port >= 0 && port <= 65535, "--port must be 0 to 65535, got " + port);
        BundleContext context = call.host().framework();
        if (context.getServiceReference(ViewerBackend.class) != null) {
            throw new SplineException("the viewer is already open; drop a file on its page, or end it there with Esc");
        }
        UsageException.require(
                !table.isGiven() || (kind == null && by == null && !separate),
                "--kind, --by and --separate are for curves, not surfaces");
        UsageException.require(file != null || typed().isEmpty(), "reading options need a FILE");
        ViewerSession showing = new ViewerSession(
                call,
                new ViewerForms(commands),
                file,
                new ViewerBackend.Step(table.isGiven() ? "surface" : "fit", typed()));
        Runnable stopServer = startServer(context);
        ServiceRegistration<?> backend = context.registerService(ViewerBackend.class, showing, null);
        // On a thread of its own, since the page's request is still being answered when it ends the viewer.
        CompletableFuture<?> closed = showing.ended()
                .thenRunAsync(
                        () -> {
                            backend.unregister();
                            stopServer.run();
                        },
                        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));
        boolean keep = false;
        try {
            call.out().println("http://127.0.0.1:" + awaitPort(context) + "/bspline/");
            call.out().flush();
            keep = !call.session().has(ShellSession.Flag.BATCH);
            if (!keep) {
                closed.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new SplineException("the viewer did not end cleanly: " + e.getCause(), e);
        } finally {
            if (!keep) {
                showing.end();
            }
        }
        return null;
    }

    /** The launcher starts its web server only on request; any other host has its own. Returns how to undo that. */
    private Runnable startServer(BundleContext context) {
        List<ServiceReference<?>> launcher =
                references(context, IntFunction.class.getName(), "(bspline.viewer=server)");
        if (launcher.isEmpty()) {
            UsageException.require(
                    port == 0, "--port works only in the bspline launcher; this host's HTTP service has its own");
            if (Arrays.stream(context.getBundles())
                            .noneMatch(bundle ->
                                    VIEWER.equals(bundle.getSymbolicName()) && bundle.getState() == Bundle.ACTIVE)
                    || references(context, null, "(osgi.http.endpoint=*)").isEmpty()) {
                throw new SplineException("the viewer needs the bundle " + VIEWER
                        + " and an HTTP whiteboard, and this container lacks one; start them, or use plot");
            }
            return () -> {};
        }
        try {
            new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1})).close();
            return (Runnable) ((IntFunction<?>) context.getService(launcher.get(0))).apply(port);
        } catch (IOException e) {
            throw new SplineException(
                    "port " + port + " is not free (" + e.getMessage() + "); give another --port, or none", e);
        }
    }

    private static int awaitPort(BundleContext context) throws InterruptedException {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); Thread.sleep(20)) {
            Optional<Integer> found = references(context, null, "(osgi.http.endpoint=*)").stream()
                    .map(reference -> reference.getProperty("osgi.http.endpoint"))
                    .flatMap(value -> value instanceof String[] several
                            ? Arrays.stream(several)
                            : Stream.of(String.valueOf(value)))
                    .filter(address -> address.startsWith("http://"))
                    .map(address -> URI.create(address).getPort())
                    .filter(number -> number > 0)
                    .findFirst();
            if (found.isPresent()
                    && !references(context, null, "(bspline.viewer=page)").isEmpty()) {
                return found.get();
            }
        }
        throw new SplineException("the viewer did not come up; see the log of the HTTP whiteboard");
    }

    private static List<ServiceReference<?>> references(BundleContext context, @Nullable String type, String filter) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(type, filter);
            return found == null ? List.of() : Arrays.asList(found);
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }
}
