package bspline.itest;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.Curve;
import bspline.api.SolvedCurve;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.Fit;
import bspline.api.fit.FitOptions;
import bspline.api.interpolation.InterpolationOptions;
import bspline.api.interpolation.Interpolator;
import bspline.api.io.DataFormat;
import bspline.api.solver.LinearSolver;
import bspline.api.solver.LinearSystem;
import bspline.api.solver.Solution;
import bspline.api.solver.Structure;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Swaps bundles under load. Two of the three solver bundles always run, and any two can take every system here. Above them all
 * ranks a solver that throws, and is registered anew for each swap. Half of the callers also do the job of the {@link Workshop}.
 */
class SoakTest {
    private record Throwing(String name, Set<Structure> structures) implements LinearSolver {
        @Override
        public Solution solve(LinearSystem system) {
            throw new IllegalStateException("out of order");
        }
    }

    private static final int THREADS = 8;
    private static final List<String> BUNDLES = List.of(
            "solvers.banded",
            "solvers.periodic",
            "solvers.dense",
            "fit",
            "basis",
            "natural",
            "basis.geometry",
            "fit.trace",
            "fit.timing",
            "io.drawing",
            "io");

    @Test
    void noCallFailsOrGoesWrongAndNoOldLoaderStays() throws Exception {
        // A caller keeps the service that it has until a new one is there, as a dynamic reference does.
        AtomicReference<CurveFitter> fitter = new AtomicReference<>(Host.service(CurveFitter.class));
        AtomicReference<Interpolator> interpolator = new AtomicReference<>(Host.service(Interpolator.class));
        ServiceRegistration<DataFormat> format = Workshop.addFormat();
        AtomicReference<Workshop> workshop = new AtomicReference<>(Workshop.fromRegistry());
        double[] fitted = Host.fit().curve().controls()[0];
        double[] closed = Host.ring().curve().controls()[0];
        Set<String> seen = ConcurrentHashMap.newKeySet();
        AtomicLong calls = new AtomicLong();
        AtomicBoolean going = new AtomicBoolean(true);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        List<Future<?>> callers = IntStream.range(0, THREADS)
                .<Future<?>>mapToObj(thread -> pool.submit(() -> {
                    while (going.get()) {
                        Fit<Curve> fit =
                                fitter.get().fit(Host.RING, FitOptions.cubic().controls(12));
                        SolvedCurve ring = interpolator
                                .get()
                                .interpolate(
                                        Host.RING, InterpolationOptions.cubic().periodic());
                        assertClose(fitted, fit.curve().controls()[0], 1e-12);
                        assertClose(closed, ring.curve().controls()[0], 1e-12);
                        seen.addAll(List.of(fit.report().solver(), ring.solver()));
                        calls.addAndGet(2);
                        if (thread % 2 == 0) {
                            workshop.get().work();
                            calls.addAndGet(Workshop.CALLS);
                        }
                    }
                }))
                .toList();
        int swaps = Integer.parseInt(Host.CONTEXT.getProperty("swaps"));
        List<WeakReference<ClassLoader>> retired = new ArrayList<>();
        long start = System.nanoTime();
        try (Warnings log = new Warnings()) {
            for (int swap = 0; swap < swaps; swap++) {
                ServiceRegistration<LinearSolver> throwing = Host.CONTEXT.registerService(
                        LinearSolver.class,
                        new Throwing("throwing", EnumSet.allOf(Structure.class)),
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1000)));
                swap("bspline." + BUNDLES.get(swap % BUNDLES.size()), swap / BUNDLES.size() % 3, retired);
                fitter.set(Host.service(CurveFitter.class));
                interpolator.set(Host.service(Interpolator.class));
                workshop.set(Workshop.fromRegistry());
                Host.await(
                        "a call to meet the throwing solver",
                        () -> Host.usage("throwing").fault().isPresent());
                throwing.unregister();
            }
            Host.await(
                    "one warning for each registration",
                    () -> log.text()
                                    .lines()
                                    .filter(line -> line.contains("out of order"))
                                    .count()
                            == swaps);
        } finally {
            going.set(false);
            pool.shutdown();
        }
        for (Future<?> caller : callers) {
            caller.get(60, TimeUnit.SECONDS);
        }
        format.unregister();
        assertEquals(
                Set.of("banded-cholesky", "cyclic", "dense-lu"),
                seen.stream()
                        .filter(name -> !name.matches("banded-(lu|qr)|general-periodic"))
                        .collect(Collectors.toSet()));
        Host.await("the old class loaders to be collected", () -> {
            System.gc();
            return retired.stream().allMatch(loader -> loader.get() == null);
        });
        System.out.printf(
                Locale.ROOT,
                "%s: %d swaps, %d calls, %d throws and %d collected class loaders in %.0f s%n",
                Host.CONTEXT.getBundle(0).getSymbolicName(),
                swaps,
                calls.get(),
                Host.usage("throwing").failures(),
                retired.size(),
                (System.nanoTime() - start) / 1e9);
    }

    private static void swap(String name, int way, List<WeakReference<ClassLoader>> retired) throws Exception {
        Bundle bundle = Host.bundle(name);
        if (way == 0) {
            bundle.stop();
            Thread.sleep(5);
            bundle.start();
            return;
        }
        retired.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
        if (way == 1) {
            Host.update(name);
        } else {
            Host.remove(name);
            Host.install(name);
        }
    }
}
