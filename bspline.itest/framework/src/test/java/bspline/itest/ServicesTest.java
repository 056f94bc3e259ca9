package bspline.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;

import bspline.api.basis.BasisFunctions;
import bspline.api.basis.BasisMatrices;
import bspline.api.basis.CurveEvaluator;
import bspline.api.basis.MotionJacobians;
import bspline.api.calculus.CurveCalculus;
import bspline.api.calculus.CurveGeometry;
import bspline.api.calculus.CurveRefiner;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.MotionFitter;
import bspline.api.geometry.CurveEditor;
import bspline.api.geometry.CurveIntersector;
import bspline.api.geometry.CurveOffsetter;
import bspline.api.geometry.CurveTracer;
import bspline.api.internal.Workers;
import bspline.api.interpolation.Interpolator;
import bspline.api.interpolation.MotionInterpolator;
import bspline.api.io.CurveExporter;
import bspline.api.io.CurveFiles;
import bspline.api.io.CurveImporter;
import bspline.api.io.SampleReader;
import bspline.api.set.SeriesRunner;
import bspline.api.solver.SolverSelector;
import bspline.api.surface.SurfaceEvaluator;
import bspline.api.surface.SurfaceFitter;
import bspline.api.surface.SurfaceInterpolator;
import bspline.api.timing.PathTimer;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

class ServicesTest {
    @Test
    void everyServiceIsRegistered() {
        for (Class<?> type : List.of(
                CurveFitter.class,
                MotionFitter.class,
                Interpolator.class,
                MotionInterpolator.class,
                CurveEvaluator.class,
                BasisFunctions.class,
                BasisMatrices.class,
                MotionJacobians.class,
                CurveCalculus.class,
                CurveRefiner.class,
                CurveGeometry.class,
                SampleReader.class,
                CurveFiles.class,
                SeriesRunner.class,
                CurveExporter.class,
                CurveImporter.class,
                CurveEditor.class,
                CurveIntersector.class,
                CurveOffsetter.class,
                CurveTracer.class,
                PathTimer.class,
                SurfaceFitter.class,
                SurfaceInterpolator.class,
                SurfaceEvaluator.class,
                SolverSelector.class)) {
            assertInstanceOf(type, Host.service(type));
        }
        assertEquals(
                "[tridiagonal, cyclic, banded-cholesky, banded-lu, banded-qr, general-periodic, dense-lu]",
                Host.service(SolverSelector.class).solvers().toString());
    }

    @Test
    void theServicesForFilesShapesAndTimingWorkTogether() {
        var format = Workshop.addFormat();
        try {
            Workshop.fromRegistry().work();
        } finally {
            format.unregister();
        }
    }

    @Test
    void aServiceThatIsHeldThroughAnUpdateStillWorksAndKnowsItsFormats() throws Exception {
        var format = Workshop.addFormat();
        try {
            List<String> bundles = List.of("fit.trace", "fit.timing", "basis.geometry", "io.drawing", "io");
            // Twice, so that the services that are held have loaded none of the classes that their work needs.
            for (String name : bundles) {
                Host.update("bspline." + name);
            }
            Workshop held = Workshop.fromRegistry();
            for (String name : bundles) {
                Host.update("bspline." + name);
            }
            held.work();
        } finally {
            format.unregister();
        }
    }

    @Test
    void bundlesMeetOnlyInTheApi() {
        for (String name : List.of(
                "basis",
                "basis.geometry",
                "fit",
                "fit.trace",
                "fit.timing",
                "natural",
                "io",
                "solvers.selector",
                "solvers.banded",
                "solvers.periodic",
                "solvers.dense",
                "shell.commands")) {
            Bundle bundle = Host.bundle("bspline." + name);
            assertNull(bundle.getHeaders().get(Constants.EXPORT_PACKAGE), name);
            assertEquals(bundle.getSymbolicName(), bundle.getHeaders().get("Automatic-Module-Name"));
            Set<String> providers = bundle.adapt(BundleWiring.class).getRequiredWires("osgi.wiring.package").stream()
                    .map(wire -> wire.getProvider().getBundle())
                    .filter(provider -> provider.getBundleId() != 0)
                    .map(Bundle::getSymbolicName)
                    .collect(Collectors.toSet());
            boolean usesLibraries =
                    List.of("io", "solvers.dense", "shell.commands").contains(name);
            assertEquals(
                    List.of("bspline.api"),
                    providers.stream()
                            .filter(provider -> !usesLibraries || provider.startsWith("bspline"))
                            .filter(provider -> !provider.equals("bspline.api.internal"))
                            .toList(),
                    name);
        }
    }

    @Test
    void commandsKeepTypedDigitsAndPassCurvesByVariableAndPipe() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Object rows = Gogo.run(
                "c = (bspline:interpolate [1403715524907143168 1403715524907143268] [0 1] --degree=1 --time-unit ns); bspline:evaluate $c --at 1403715524907143218.0",
                out);
        assertEquals(List.of(List.of("1403715524907143218.0", 0.5)), rows);
        assertEquals("time,column 2\n1403715524907143218.0,0.5\n", out.toString(UTF_8));
        assertEquals(
                List.of(List.of(6.0)),
                Gogo.run("bspline:interpolate [0 1 2] [1 3 7] | bspline:derive | bspline:integrate"));
    }

    @Test
    void theExampleComponentUsesTheFitter() throws Exception {
        assertEquals(2, (Double) Gogo.run("example:trend 1.0 3.0 5.0 7.0"), 1e-14);
    }

    @Test
    void theHostSetsTheThreadsAndAStoppedBundleLeavesNone() throws Exception {
        Configuration configuration = Host.service(ConfigurationAdmin.class).getConfiguration(Workers.PID, "?");
        configuration.update(FrameworkUtil.asDictionary(Map.of("threads", 5)));
        Workers workers = Host.service(Workers.class);
        BooleanSupplier fourHelpers = () -> {
            workers.run(16, part -> {});
            return helpers() == 4;
        };
        Host.await("four helper threads", fourHelpers);
        Host.bundle("bspline.basis").stop();
        Host.await("no helper thread", () -> helpers() == 0);
        configuration.delete();
        Host.bundle("bspline.basis").start();
    }

    private static long helpers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("bspline-worker"))
                .count();
    }
}
