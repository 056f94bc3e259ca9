package bspline.shell.single;

import bspline.api.Spline;
import bspline.api.io.SavedCurve;
import bspline.shell.call.ShellSession;
import bspline.shell.console.Terminals;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;

/** The shell around a process's only command: the working folder and the terminals, with no pipe or variables. */
final class SingleSession implements ShellSession {
    private final Terminals terminals = Terminals.ofProcess();
    private final Map<Spline, UnaryOperator<SavedCurve>> extras = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public Path folder() {
        return Path.of("").toAbsolutePath();
    }

    @Override
    public boolean has(Flag flag) {
        return switch (flag) {
            case PROGRESS -> terminals.error();
            case TERMINAL -> terminals.output();
            case BATCH, SINGLE -> true;
        };
    }

    @Override
    public boolean readsFromPipe() {
        return false;
    }

    @Override
    public void publish(Object curves) {}

    @Override
    public Optional<Object> published() {
        return Optional.empty();
    }

    @Override
    public Map<Spline, UnaryOperator<SavedCurve>> extras() {
        return extras;
    }
}
