package bspline.shell.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * An embedded framework with a storage folder of its own, so that several can run at once.
 *
 * <p>The bundles lie in groups, and a run starts only the groups that it needs. Starting is synchronous, so all services are
 * there when it returns.
 */
final class Container {
    private final Path home;
    private final Invocation invocation;
    private final boolean vectors;
    private final Path storage;
    private final WatchedFolders watched;
    private final String listed;
    private final Framework framework;
    private final StandardErrorLog log;

    /** The Vector API must have been loaded if {@code vectors} is true. */
    Container(Path home, Invocation invocation, WatchedFolders watched, boolean vectors) throws IOException {
        this.home = home;
        this.invocation = invocation;
        this.watched = watched;
        this.vectors = vectors;
        this.log = new StandardErrorLog(invocation.debug());
        storage = privateFolder();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage.toFile())));
        listed = watched.listed(storage);
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(settings());
    }

    /** The JDK's own method starts a secure random generator first. The name need not be secret, as making it fails if it is taken. */
    private static Path privateFolder() throws IOException {
        try {
            return Files.createDirectory(
                    Path.of(System.getProperty("java.io.tmpdir"), "bspline" + System.nanoTime()),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException | UnsupportedOperationException takenOrNotPosix) {
            return Files.createTempDirectory("bspline");
        }
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.cache.locking", "false");
        settings.put("felix.log.level", "1");
        settings.put("felix.resolver.parallelism", "1");
        if (vectors) {
            settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
        }
        settings.put("gosh.args", "--nointeractive");
        settings.put("felix.fileinstall.dir", listed);
        // Otherwise a new exporter of the log package has FileInstall refresh our bundles as they start, and deadlock.
        settings.put("felix.fileinstall.optionalImportRefreshScope", "managed");
        settings.put("felix.fileinstall.filter", ".*\\.(jar|cfg)");
        settings.put("felix.fileinstall.noInitialDelay", "true");
        settings.put("felix.fileinstall.poll", "250");
        settings.put("felix.fileinstall.enableConfigSave", "false");
        // A fault that the launcher puts in words needs no stack trace.
        boolean explained = new ConfigurationFiles(watched).report();
        settings.put("felix.fileinstall.log.level", explained && !invocation.debug() ? "0" : "1");
        settings.put("ds.log.enabled", Boolean.toString(invocation.debug()));
        settings.put("felix.fileinstall.tmpdir", storage.resolve("fileinstall").toString());
        return settings;
    }

    int run(String[] arguments) throws IOException, BundleException {
        // The class path holds a second copy of many bundles' classes, which no library must find through its thread.
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        framework.start();
        boolean customised = watched.holdAnything();
        List<Bundle> first = install("config");
        boolean watching = customised || (invocation.shell() && !listed.isEmpty());
        if (watching) {
            first.addAll(install("watch"));
        }
        List<Bundle> rest = install("core");
        if (vectors) {
            rest.addAll(install("vector"));
        }
        if (invocation.shell()) {
            rest.addAll(install("shell"));
        }
        // Configuration comes first, so that no component ever runs without its own.
        start(first);
        start(rest);
        BundleContext context = framework.getBundleContext();
        if (watching) {
            new DeployedJars(context, watched).report(invocation.shell());
        }
        log.showSwaps();
        context.registerService(
                IntFunction.class.getName(),
                (IntFunction<Runnable>) this::startServer,
                FrameworkUtil.asDictionary(Map.of("bspline.viewer", "server")));
        return console(context).applyAsInt(arguments);
    }

    @SuppressWarnings("unchecked") // The console registers exactly this type.
    private static ToIntFunction<String[]> console(BundleContext context) throws BundleException {
        return (ToIntFunction<String[]>) service(context, ToIntFunction.class.getName(), "(bspline.console=true)")
                .orElseThrow(
                        () -> new BundleException("the console is missing; unpack or build the distribution again"));
    }

    /** Returns one of the services through which the console bundle talks to the class path. */
    static Optional<Object> service(BundleContext context, String type, String filter) {
        try {
            ServiceReference<?>[] found = context.getServiceReferences(type, filter);
            return Optional.ofNullable(found == null ? null : context.getService(found[0]));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    /** Starts the web server on loopback, and returns how to stop it. */
    private Runnable startServer(int port) {
        System.setProperty("org.apache.felix.http.host", "127.0.0.1");
        System.setProperty("org.osgi.service.http.port", port == 0 ? "*" : Integer.toString(port));
        System.setProperty("org.apache.felix.http.log.level", "ERROR");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        Logger.getLogger("").setLevel(Level.WARNING);
        try {
            List<Bundle> bundles = install("viewer");
            start(bundles);
            return () -> stop(bundles);
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("the web server cannot start: " + e.getMessage(), e);
        }
    }

    private static void stop(List<Bundle> bundles) {
        try {
            for (int i = bundles.size() - 1; i >= 0; i--) {
                bundles.get(i).stop();
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the web server cannot stop: " + e.getMessage(), e);
        }
    }

    private List<Bundle> install(String group) throws IOException, BundleException {
        File[] jars =
                home.resolve("bundles").resolve(group).toFile().listFiles((folder, name) -> name.endsWith(".jar"));
        if (jars == null) {
            throw new IOException(
                    home.resolve("bundles").resolve(group) + " is missing; unpack or build the distribution again");
        }
        // In reverse order of name, the framework's own services come before ours.
        Arrays.sort(jars, Comparator.reverseOrder());
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            // A reference is not copied. Felix decodes its escapes.
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toURI()));
        }
        return bundles;
    }

    private static void start(List<Bundle> bundles) throws BundleException {
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    private static void delete(File file) {
        // A link leads to one of the user's own folders.
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : Objects.requireNonNullElse(children, new File[0])) {
            delete(child);
        }
        // What cannot be deleted now, as on Windows while it is open, stays in the temporary folder.
        boolean unused = file.delete();
    }
}
