package bspline.itest;

import static bspline.oracle.Expect.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.Nurbs;
import bspline.api.Samples;
import bspline.api.geometry.CurveEditor;
import bspline.api.geometry.CurveIntersector;
import bspline.api.geometry.CurveOffsetter;
import bspline.api.geometry.CurveTracer;
import bspline.api.geometry.TraceOptions;
import bspline.api.io.CurveExporter;
import bspline.api.io.CurveImporter;
import bspline.api.io.DataFile;
import bspline.api.io.DataFormat;
import bspline.api.io.DataTable;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.timing.PathTimer;
import bspline.api.timing.RateLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.osgi.framework.ServiceRegistration;

/** The services for files, shapes and timing, and a job that calls each and checks it against a closed form. */
record Workshop(
        SampleReader reader,
        CurveImporter importer,
        CurveExporter exporter,
        CurveEditor editor,
        CurveIntersector intersector,
        CurveOffsetter offsetter,
        CurveTracer tracer,
        PathTimer timer) {
    /** The number of calls in {@link #work}. */
    static final int CALLS = 9;

    /** A vendor's format that no built-in one reads: "CORNERS", and then points such as 0/1. */
    private static final class Corners implements DataFormat {
        @Override
        public String name() {
            return "corners";
        }

        @Override
        public boolean recognises(DataFile file) throws IOException {
            return file.head().startsWith("CORNERS ");
        }

        @Override
        public DataTable open(DataFile file) throws IOException {
            List<String> words = List.of(file.head().split(" ", -1));
            return new DataTable() {
                @Override
                public List<String> names() {
                    return List.of("x", "y");
                }

                @Override
                public Rows rows() {
                    Iterator<String> points = words.listIterator(1);
                    return row -> {
                        boolean more = points.hasNext();
                        if (more) {
                            List.of(points.next().split("/", -1)).forEach(row::addNumber);
                        }
                        return more;
                    };
                }
            };
        }
    }

    /** Registers the format that {@link #work} reads. */
    static ServiceRegistration<DataFormat> addFormat() {
        return Host.CONTEXT.registerService(DataFormat.class, new Corners(), null);
    }

    static Workshop fromRegistry() {
        return new Workshop(
                Host.service(SampleReader.class),
                Host.service(CurveImporter.class),
                Host.service(CurveExporter.class),
                Host.service(CurveEditor.class),
                Host.service(CurveIntersector.class),
                Host.service(CurveOffsetter.class),
                Host.service(CurveTracer.class),
                Host.service(PathTimer.class));
    }

    void work() {
        Samples square = reader.read(
                stream("CORNERS 0/0 9/0 9/9 0/9"),
                "square",
                ReadOptions.defaults().timing(ReadOptions.Timing.SHAPE));
        assertEquals(
                4,
                tracer.trace(square, TraceOptions.within(0.1).close()).corners().size());

        List<Nurbs> drawn = importer.read(stream("<svg><path d='M0 0H10'/><circle r='5'/></svg>"), "part")
                .curves();
        ByteArrayOutputStream dxf = new ByteArrayOutputStream();
        exporter.writeDxf(drawn, dxf);
        assertEquals(drawn, importer.read(stream(dxf.toString(UTF_8)), "copy").curves());

        // The line y = 2 + 1 meets the circle at (4, 3), to within the offset's tolerance.
        Nurbs line =
                offsetter.offset(editor.translate(drawn.get(0), 0, 2), 1, 1e-3).get(0);
        double time = intersector.intersections(line, drawn.get(1)).get(0).first();
        assertClose(new double[] {4, 3}, line.valueAt(time), 2e-3);

        // 2 s to reach the velocity, 3 s at it and 2 s to stop; a timing is within 1 % of the least.
        RateLimits limits = RateLimits.none().maxVelocity(2).maxAcceleration(1);
        assertEquals(7, timer.retime(drawn.get(0), limits).duration(), 0.07);
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }
}
