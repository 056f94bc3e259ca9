package bspline.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.fit.CurveFitter;
import bspline.api.fit.FitOptions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

class FitAloneTest {
    @Test
    void theResolvedSetFitsOpenAndClosedCurves() {
        assertEquals("banded-cholesky", Host.fit().report().solver());
        assertEquals(
                "general-periodic",
                Host.service(CurveFitter.class)
                        .fit(Host.RING, FitOptions.cubic().periodic())
                        .report()
                        .solver());
    }

    @Test
    void itNeedsNeitherSisuNorGuice() {
        assertEquals(
                List.of(),
                Arrays.stream(Host.CONTEXT.getBundles())
                        .map(Bundle::getSymbolicName)
                        .filter(name -> name.matches(".*(sisu|inject).*"))
                        .toList());
    }
}
