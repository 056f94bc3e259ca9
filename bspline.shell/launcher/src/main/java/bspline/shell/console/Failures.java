package bspline.shell.console;

import bspline.api.SplineException;
import java.io.IOError;
import java.io.PrintStream;
import java.util.concurrent.CancellationException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.osgi.framework.BundleException;

/** Turns each failure of a command into one message and an exit status. */
public final class Failures {
    private static final int INTERRUPTED = 130;

    private final PrintStream err;
    private final boolean debug;
    private volatile boolean heapIsFull;

    /** Starts to watch the heap, and interrupts the running command by the given means if it stays full. */
    public Failures(PrintStream err, boolean debug, Runnable interrupt) {
        this.err = err;
        this.debug = debug;
        HeapWatch.start(() -> {
            heapIsFull = true;
            interrupt.run();
        });
    }

    /** Forgets what befell the commands before. */
    void reset() {
        heapIsFull = false;
    }

    /** Prints the message after the place, such as a script's line, and returns the status. */
    public int explain(Throwable e, String place) {
        if (debug) {
            e.printStackTrace(err);
        }
        if (e instanceof SplineException || e instanceof BundleException) {
            return fail(1, place + e.getMessage());
        }
        if (e instanceof IllegalArgumentException || e instanceof SyntaxError) {
            return fail(2, place + e.getMessage());
        }
        // JLine sets the terminal by running stty, which a Ctrl-C ends too.
        if (e instanceof CancellationException || e instanceof InterruptedException || e instanceof IOError) {
            return heapIsFull
                    ? fail(
                            1,
                            place + "the job needs more than the "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB of heap; raise that, as in BSPLINE_JAVA_OPTS=-Xmx8g")
                    : fail(INTERRUPTED, "interrupted");
        }
        return fail(1, place + e + (debug ? "" : "; --debug shows where"));
    }

    /** Returns the commands' own status, unless their output was lost. */
    public int statusAfter(StandardOutput out, int status) {
        return out.failure()
                .map(failure -> fail(1, "the output cannot be written: " + failure.getMessage()))
                .orElse(status);
    }

    int fail(int status, String message) {
        err.println("error: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
        return status;
    }
}
