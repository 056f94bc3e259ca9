package bspline.shell.call;

import bspline.api.fit.ProgressListener;
import java.io.PrintWriter;

/** A bar on the terminal's last line, shown only once a job has proved slow. */
final class ProgressBar implements ProgressListener {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final boolean enabled;
    private long next = System.nanoTime() + QUIET_NANOS;
    private boolean shown;

    ProgressBar(PrintWriter err, boolean enabled) {
        this.err = err;
        this.enabled = enabled;
    }

    @Override
    public void progress(String stage, double share) {
        if (enabled && System.nanoTime() - next >= 0) {
            int done = (int) (share * WIDTH);
            err.append(ERASE + "[" + "#".repeat(done) + "-".repeat(WIDTH - done) + "] " + stage)
                    .flush();
            next = System.nanoTime() + REDRAW_NANOS;
            shown = true;
        }
    }

    void clear() {
        if (shown) {
            err.append(ERASE).flush();
            shown = false;
        }
    }
}
