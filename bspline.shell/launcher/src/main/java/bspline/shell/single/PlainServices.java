package bspline.shell.single;

import bspline.api.SplineException;
import bspline.api.io.ReadOptions;
import bspline.embed.Splines;
import bspline.shell.call.ServiceHost;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The services of the plain factory, which are the same objects that a framework would wire. */
final class PlainServices implements ServiceHost {
    private static final String TABLE = "t,x,y\n0.0,1.5,-2.25\n0.1,2.5,0.5\n0.2,0.25,1.75\n";

    private @Nullable Splines splines;

    /**
     * Makes the services and reads a tiny table on a spare core, while the caller parses its options. The first run of that code
     * links its classes, and takes many times as long as the second.
     */
    void warmUp() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            // A failure stays in the task: the real run meets it again, and reports it.
            Thread thread = new Thread(
                    new FutureTask<>(() -> splines()
                            .reader()
                            .readSet(
                                    new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.UTF_8)),
                                    "table.csv",
                                    ReadOptions.defaults())),
                    "bspline-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private synchronized Splines splines() {
        if (splines == null) {
            splines = Splines.create();
        }
        return splines;
    }

    /** The factory has one method for each service, so a new service needs no entry here. */
    @Override
    public <T> T service(Class<T> type) {
        for (Method method : Splines.class.getMethods()) {
            if (method.getReturnType() == type) {
                try {
                    return type.cast(method.invoke(splines()));
                } catch (ReflectiveOperationException e) {
                    throw new SplineException(
                            "no " + type.getSimpleName() + " can be made; unpack or build the distribution again", e);
                }
            }
        }
        throw new IllegalStateException("only a framework has a " + type.getSimpleName());
    }

    @Override
    public BundleContext framework() {
        throw new IllegalStateException("this command runs with no framework");
    }
}
