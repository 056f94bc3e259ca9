package example.plain;

import static bspline.oracle.Expect.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.ChordTimes;
import bspline.api.Curve;
import bspline.api.Samples;
import bspline.api.geometry.Trace;
import bspline.api.geometry.TraceOptions;
import bspline.api.io.ReadOptions;
import bspline.api.io.ReadOptions.Timing;
import bspline.embed.Splines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The blocks of the page on geometry. */
class GeometryGuideTest {
    private final Splines splines = Splines.create();
    private final double[] x = {0, 90, 90, 90, 0};
    private final double[] y = {0, 0, 0, 160, 160};

    @Test
    void pointsAreTraced() {
        Trace trace = splines.tracer().trace(TraceOptions.within(0.5).close(), x, y);
        Curve outline = trace.curve();

        assertEquals(4, trace.corners().size());
        assertEquals(500, splines.geometry().length(outline), 1e-10);
    }

    @Test
    void aFileIsTracedAndDrawn(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("box.csv"), "east,north\n0,0\n90,0\n90,160\n0,160\n");
        Path drawing = folder.resolve("box.svg");

        Samples points = splines.reader().read(file, ReadOptions.defaults().timing(Timing.SHAPE));
        Curve outline =
                splines.tracer().trace(points, TraceOptions.within(0.5).close()).curve();
        splines.exporter().write(List.of(outline), drawing);

        assertEquals(List.of("east", "north"), outline.names());
        assertEquals(
                90 * 160,
                splines.geometry()
                        .area(splines.importer().read(drawing).curves().get(0)),
                1e-8);
    }

    @Test
    void pointsGetTimes() {
        Samples samples = ChordTimes.centripetal(x, y).samples();

        assertEquals(3.0 / 10, samples.time(1), 1e-15);
        assertClose(
                new double[] {0, 0.18, 0.5, 0.68},
                ChordTimes.chord(x, y).closed().times(),
                1e-15);
    }
}
