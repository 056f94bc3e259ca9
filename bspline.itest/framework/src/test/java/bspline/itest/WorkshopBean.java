package bspline.itest;

import bspline.api.geometry.CurveEditor;
import bspline.api.geometry.CurveIntersector;
import bspline.api.geometry.CurveOffsetter;
import bspline.api.geometry.CurveTracer;
import bspline.api.io.CurveExporter;
import bspline.api.io.CurveImporter;
import bspline.api.io.SampleReader;
import bspline.api.timing.PathTimer;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.inject.Inject;
import javax.inject.Named;
import org.eclipse.sisu.EagerSingleton;

/** A Sisu bean that takes each service as a list, which follows swaps. */
@Named
@EagerSingleton
public final class WorkshopBean {
    static final AtomicReference<Supplier<Workshop>> INJECTED = new AtomicReference<>();

    @Inject
    public WorkshopBean(
            List<SampleReader> readers,
            List<CurveImporter> importers,
            List<CurveExporter> exporters,
            List<CurveEditor> editors,
            List<CurveIntersector> intersectors,
            List<CurveOffsetter> offsetters,
            List<CurveTracer> tracers,
            List<PathTimer> timers) {
        INJECTED.set(() -> new Workshop(
                readers.get(0),
                importers.get(0),
                exporters.get(0),
                editors.get(0),
                intersectors.get(0),
                offsetters.get(0),
                tracers.get(0),
                timers.get(0)));
    }
}
