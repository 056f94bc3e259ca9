package bspline.shell.call;

import org.osgi.framework.BundleContext;

/** Where a call gets its services. */
public interface Host {
    /** Returns a service, or throws an error that says it is not running. */
    <T> T service(Class<T> type);

    BundleContext framework();
}
