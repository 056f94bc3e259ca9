package bspline.basis.lifecycle;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Loads every class that one of the suite's bundles can see, as that bundle stops.
 *
 * <p>After an update and a refresh its old class loader finds nothing new, so a call that is still running would fail at
 * the first class that it had not yet needed. This lives in the basis bundle because all the others' services need it.
 */
@Component(
        service = {},
        immediate = true)
public final class ClassPreloader implements SynchronousBundleListener {
    private final BundleContext context;

    @Activate
    public ClassPreloader(BundleContext context) {
        this.context = context;
        context.addBundleListener(this);
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPING) {
            preload(event.getBundle(), new HashSet<>());
        }
    }

    /** Any of the others may stop before this is back. */
    @Deactivate
    void stop() {
        context.removeBundleListener(this);
        Set<BundleWiring> done = new HashSet<>();
        for (Bundle bundle : context.getBundles()) {
            preload(bundle, done);
        }
    }

    /** Any other solver's bundle waits for all its calls instead. When the framework itself stops, nothing is refreshed. */
    private void preload(Bundle bundle, Set<BundleWiring> done) {
        String name = String.valueOf(bundle.getSymbolicName());
        if (name.matches(
                        "bspline\\.(api.*|basis.*|fit.*|natural|io.*|solvers\\.(selector|banded|periodic)|shell\\.commands)")
                && context.getBundle(0).getState() != Bundle.STOPPING) {
            preload(bundle.adapt(BundleWiring.class), done);
        }
    }

    private static void preload(@Nullable BundleWiring wiring, Set<BundleWiring> done) {
        if (wiring == null || wiring.getBundle().getBundleId() == 0 || !done.add(wiring) || !wiring.isInUse()) {
            return;
        }
        ClassLoader loader = wiring.getClassLoader();
        for (String file : wiring.listResources("/", "*.class", BundleWiring.LISTRESOURCES_RECURSE)) {
            try {
                // No class has a hyphen in its name, unlike module-info and the folders of embedded libraries.
                if (!file.contains("-")) {
                    Class.forName(file.substring(0, file.lastIndexOf('.')).replace('/', '.'), false, loader);
                }
            } catch (ClassNotFoundException | LinkageError optional) {
                // It belongs to a part of a library whose own needs are absent, and which never runs.
            }
        }
        for (BundleWire wire : wiring.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
            preload(wire.getProviderWiring(), done);
        }
    }
}
