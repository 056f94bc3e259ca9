package bspline.fit.automatic;

import bspline.api.Samples;
import bspline.api.fit.Constraint;
import bspline.api.fit.UndeterminedException;
import bspline.fit.linear.FitSession;
import bspline.fit.smoother.SeriesSmoother;
import bspline.fit.smoother.SmoothedSignal;
import bspline.fit.source.ColumnGroup;
import bspline.fit.source.HeldSamples;
import bspline.fit.source.PinnedEnds;
import bspline.fit.spin.SpinSmoother;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Smooths each column group on its own, on the worker threads. */
public record ColumnSmoothing(FitSession session) {
    private static final String STAGE = "choosing the smoothing";

    /** After this many solves, a group counts as half done. */
    private static final double TYPICAL_SOLVES = 150;

    private record Task(HeldSamples source, ColumnGroup group, List<Constraint> constraints) {}

    public List<SmoothedPart> of(List<HeldSamples> sources) {
        List<Task> tasks = new ArrayList<>();
        for (HeldSamples source : sources) {
            List<Constraint> constraints = source.constraintsInDomain();
            requireTwoTimes(source.samples());
            source.groups().forEach(group -> tasks.add(new Task(source, group, constraints)));
        }
        // A motion's rotation is its last group and takes longest. Begun last, it would leave the other threads idle.
        Collections.rotate(tasks, 1);
        List<SmoothedSignal> found =
                new ArrayList<>(each(tasks.size(), (g, checkpoint) -> smooth(tasks.get(g), checkpoint)));
        Collections.rotate(found, -1);
        Iterator<SmoothedSignal> signals = found.iterator();
        return sources.stream()
                .map(source -> new SmoothedPart(
                        source,
                        source.groups().stream().map(group -> signals.next()).toList()))
                .toList();
    }

    public static void requireTwoTimes(Samples samples) {
        double first = samples.time(PinnedEnds.first(samples));
        if (first == samples.time(PinnedEnds.last(samples))) {
            throw new UndeterminedException(
                    "only the samples at time " + samples.axis().format(first)
                            + " have weight; a curve needs two different times, so check the weights",
                    -1,
                    samples.time(0),
                    samples.time(samples.size() - 1));
        }
    }

    private SmoothedSignal smooth(Task task, Runnable checkpoint) {
        SmoothedSignal signal =
                new SeriesSmoother(session, task.source, task.group, task.constraints, checkpoint).smooth();
        return task.source.holdsQuaternions()
                ? new SpinSmoother(session, task.source, task.constraints, checkpoint).improve(signal)
                : signal;
    }

    /** Runs so many searches. Each gets its index, and a checkpoint to run before each solve. */
    public <T> List<T> each(int count, BiFunction<Integer, Runnable, T> search) {
        session.progress(STAGE, 0);
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger done = new AtomicInteger();
        double[] shown = {0};
        Thread caller = Thread.currentThread();
        session.services().workers().run(count, g -> {
            AtomicInteger solves = new AtomicInteger();
            Runnable checkpoint = () -> {
                if (Thread.currentThread().equals(caller)) {
                    double own = 1 - 1 / (1 + solves.incrementAndGet() / TYPICAL_SOLVES);
                    shown[0] = Math.max(shown[0], (done.get() + own) / count);
                    session.progress(STAGE, shown[0]);
                } else {
                    session.requireRunning(STAGE);
                }
            };
            session.requireRunning(STAGE);
            results.set(g, search.apply(g, checkpoint));
            done.incrementAndGet();
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
