package bspline.shell.view;

import bspline.api.fit.ProgressListener;
import bspline.api.internal.ViewerBackend.Recipe;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work that one page has running, and its last results, which spare a zoom the fit. Thread-safe. */
final class ViewerPage implements ProgressListener {
    /** A result and one that was made from it, for the state on the screen and for the one being tried. */
    private static final int KEPT = 4;

    private final Map<Recipe, SoftReference<Outcome>> results = new LinkedHashMap<>(16, 0.75f, true);
    private long lastTurn = Long.MIN_VALUE;
    private @Nullable Future<?> running;
    private volatile Map<String, Object> progress = Map.of();

    /** Starts work on a thread of its own, which a later turn interrupts. One that was overtaken on its way never starts. */
    synchronized <T> Future<T> start(long turn, Callable<T> work) {
        if (turn <= lastTurn) {
            throw new CancellationException();
        }
        cancel(turn);
        FutureTask<T> task = new FutureTask<>(work);
        running = task;
        Thread thread = new Thread(task, "bspline viewer");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Cancels the work of all turns up to this one. */
    synchronized void cancel(long turn) {
        lastTurn = turn;
        progress = Map.of();
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    /** Returns a recipe's result, which is made if it is not at hand. */
    Outcome result(Recipe recipe, Supplier<Outcome> maker) {
        Outcome kept;
        synchronized (this) {
            SoftReference<Outcome> reference = results.get(recipe);
            kept = reference == null ? null : reference.get();
        }
        if (kept != null) {
            return kept;
        }
        Outcome made = maker.get();
        synchronized (this) {
            results.put(recipe, new SoftReference<>(made));
            if (results.size() > KEPT) {
                results.remove(results.keySet().iterator().next());
            }
        }
        return made;
    }

    @Override
    public void progress(String stage, double share) {
        progress = Map.of("stage", stage, "share", share);
    }

    Map<String, Object> progress() {
        return progress;
    }
}
