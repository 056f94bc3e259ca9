package bspline.io.drawing.export;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.SplineException;
import bspline.api.calculus.CurveRefiner;
import bspline.api.internal.piece.BezierChain;
import bspline.api.internal.piece.BezierPiece;
import bspline.api.io.CurveExporter;
import bspline.api.io.FileException;
import bspline.io.drawing.path.Segment;
import bspline.io.files.LocalFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Brings curves onto open knots and into the plane or space, for the writers. */
@Component
public final class DrawingExporter implements CurveExporter {
    private final CurveRefiner refiner;

    @Activate
    public DrawingExporter(@Reference CurveRefiner refiner) {
        this.refiner = refiner;
    }

    @Override
    public void write(Collection<? extends Nurbs> curves, double tolerance, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            LocalFiles.writeWhole(file, out -> writeSvg(curves, tolerance, out));
        } else if (name.endsWith(".dxf")) {
            LocalFiles.writeWhole(file, out -> writeDxf(curves, tolerance, out));
        } else {
            throw new FileException(LocalFiles.name(file), 0, "does not show its format; end the name in .svg or .dxf");
        }
    }

    @Override
    public double[] writeSvg(Collection<? extends Nurbs> curves, double tolerance, OutputStream out) {
        Segment.requireTolerance(tolerance);
        List<SvgPath> paths = shapes(curves, 2, "SVG").stream()
                .flatMap(shape ->
                        SvgPath.of(String.join(", ", shape.names()), BezierPiece.of(shape), tolerance).stream())
                .toList();
        try {
            return SvgPath.write(paths, curves.iterator().next().dimension() == 1, out);
        } catch (XMLStreamException e) {
            throw unwritable(e);
        }
    }

    @Override
    public void writeDxf(Collection<? extends Nurbs> curves, double tolerance, OutputStream out) {
        Segment.requireTolerance(tolerance);
        if (curves.stream().anyMatch(curve -> curve.degree() == 0)) {
            throw new SplineException(
                    "a DXF spline has degree 1 or more, and this curve has steps; write SVG, or raise the degree");
        }
        List<Nurbs> shapes = new ArrayList<>(shapes(curves, 3, "DXF"));
        shapes.forEach(DrawingExporter::requireNoJump);
        shapes.replaceAll(shape -> shape.degree() > MAX_DXF_DEGREE ? cubic(shape, tolerance) : shape);
        for (Nurbs shape : shapes) {
            // The format counts them in 16 bits.
            if (shape.knots().size() > Short.MAX_VALUE) {
                throw new SplineException("a DXF spline has at most " + Short.MAX_VALUE + " knots, and this curve has "
                        + shape.knots().size() + "; fit it to a tolerance, or export parts of it");
            }
        }
        try {
            new DxfWriter(out).write(shapes);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static Curve cubic(Nurbs shape, double tolerance) {
        List<Segment> segments = new ArrayList<>();
        BezierPiece.of(shape).forEach(piece -> Segment.addAll(piece, tolerance, segments));
        double time = shape.knots().start();
        BezierChain chain = new BezierChain(3, time);
        for (Segment segment : segments) {
            // The halves of a very short span may have no time between them.
            time = Math.max(Math.nextUp(time), segment.end());
            chain.add(time, Arrays.copyOfRange(segment.points(), chain.size() == 0 ? 0 : 1, 4));
        }
        return chain.open();
    }

    private static FileException unwritable(Exception cause) {
        return new FileException("the output", 0, "cannot be written: " + cause.getMessage(), cause);
    }

    private static void requireNoJump(Nurbs curve) {
        KnotVector knots = curve.knots();
        for (int j = knots.degree() + 1; j < knots.controlCount(); j++) {
            if (knots.knot(j) == knots.knot(j + knots.degree())) {
                throw new SplineException("a DXF spline cannot jump, as this curve may at time "
                        + curve.axis().format(knots.knot(j)) + "; write SVG, or export its parts");
            }
        }
    }

    private List<Nurbs> shapes(Collection<? extends Nurbs> curves, int most, String format) {
        if (curves.isEmpty()) {
            throw new SplineException("there is no curve to export; give at least one");
        }
        return curves.stream()
                .<Nurbs>map(curve -> {
                    if (curve.dimension() > most) {
                        throw new SplineException(format + " has room for " + most + " coordinates, and the curve has "
                                + curve.names() + "; choose some of its columns"
                                + (curve.dimension() == 3 ? ", or write DXF" : ""));
                    }
                    Nurbs open = refiner.part(
                            curve, curve.knots().start(), curve.knots().end());
                    return curve.dimension() == 1
                            ? TimeGraph.of(
                                    open.degree() == 0 ? refiner.elevateDegree(open) : open,
                                    curves.iterator().next())
                            : open;
                })
                .toList();
    }
}
