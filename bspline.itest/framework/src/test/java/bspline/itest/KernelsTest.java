package bspline.itest;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.Samples;
import bspline.api.fit.CurveFitter;
import bspline.api.fit.FitOptions;
import bspline.api.internal.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

class KernelsTest {
    private static final Samples WAVE = Samples.of(
            IntStream.range(0, 5003).asDoubleStream().toArray(),
            IntStream.range(0, 5003).mapToDouble(i -> Math.sin(i / 300.0)).toArray());

    private static List<String> users(String name) {
        return Arrays.stream(Host.bundle(name).getRegisteredServices())
                .filter(service -> List.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .contains(Kernels.class.getName()))
                .map(ServiceReference::getUsingBundles)
                .filter(Objects::nonNull)
                .flatMap(Arrays::stream)
                .map(Bundle::getSymbolicName)
                .sorted()
                .toList();
    }

    @Test
    void theVectorKernelsOutrankThePlainOnesAndCanBeSwappedUnderAFitter() throws Exception {
        CurveFitter fitter = Host.service(CurveFitter.class);
        FitOptions options = FitOptions.cubic().controls(20);
        List<String> both = List.of("bspline.basis", "bspline.fit");
        double[] byVectors = fitter.fit(WAVE, options).curve().controls()[0];
        assertEquals(both, users("bspline.basis.vector"));

        Host.bundle("bspline.basis.vector").stop();
        try {
            assertEquals(both, users("bspline.basis"));
            assertClose(byVectors, fitter.fit(WAVE, options).curve().controls()[0], 1e-12);
        } finally {
            Host.bundle("bspline.basis.vector").start();
        }
        assertEquals(both, users("bspline.basis.vector"));
        assertArrayEquals(byVectors, fitter.fit(WAVE, options).curve().controls()[0]);
    }
}
