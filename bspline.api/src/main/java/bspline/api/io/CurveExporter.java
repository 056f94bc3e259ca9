package bspline.api.io;

import bspline.api.Curve;
import bspline.api.Nurbs;
import bspline.api.TimeAxis;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Hands curves' own geometry to drawing and CAD programs. Stateless and thread-safe. The columns are the coordinates, and a
 * single column is drawn against the time. Streams stay open.
 */
@ProviderType
public interface CurveExporter {
    /** The highest degree of a spline that AutoCAD reads. */
    int MAX_DXF_DEGREE = 11;

    /**
     * Returns a millionth of the largest curve's size, or more far from the origin, where it must stay above the rounding of the
     * coordinates. It is positive even for a point.
     */
    static double defaultTolerance(Collection<? extends Nurbs> curves) {
        double tolerance = 1e-296;
        for (Nurbs curve : curves) {
            tolerance = Math.max(tolerance, 64 * curve.resolution());
            // A graph's other coordinate is the time, which counts from the start if it is a date or a stamp.
            if (curve.dimension() == 1) {
                double length = curve.knots().end() - curve.knots().start();
                double start = curve.axis().unit() == TimeAxis.Unit.SECONDS
                        ? curve.axis().origin().doubleValue() + curve.knots().start()
                        : 0;
                tolerance = Math.max(tolerance, 128 * Math.ulp(Math.abs(start) + length));
            }
            for (double[] column : curve.controls()) {
                DoubleSummaryStatistics range = Arrays.stream(column).summaryStatistics();
                tolerance = Math.max(tolerance, 1e-6 * (range.getMax() - range.getMin()));
            }
        }
        return tolerance;
    }

    /** As {@link #write(Collection, double, Path)}, with the {@linkplain #defaultTolerance default tolerance}. */
    default void write(Collection<? extends Nurbs> curves, Path file) {
        write(curves, defaultTolerance(curves), file);
    }

    /**
     * Writes a file whose name ends in {@code .svg} or {@code .dxf}, in any case, as {@link #writeSvg(Collection, double,
     * OutputStream)} or {@link #writeDxf(Collection, double, OutputStream)} does. A failure leaves the file as it was.
     *
     * @throws FileException if the name has another ending, or the file cannot be written
     */
    void write(Collection<? extends Nurbs> curves, double tolerance, Path file);

    /**
     * Writes an SVG with one path for each curve, in the curves' own coordinates with y up. It is exact for polynomial
     * pieces up to degree 3, and for arcs of ellipses that are not nearly straight. A curve that ends as it starts is closed.
     *
     * @param tolerance how far a path may lie from any other piece, in the unit of the coordinates
     * @return the point that the coordinates count from. It is 0, 0 unless the shapes lie so far from there that
     *     viewers, which work in single precision, could not draw them. The file records it for {@link CurveImporter}.
     * @throws bspline.api.InvalidValueException unless the tolerance is positive and finite, whatever the degree, or if
     *     it is too fine for a curve
     * @throws FileException if the stream cannot be written
     * @throws bspline.api.SplineException if there is no curve, or one has more than two columns
     */
    double[] writeSvg(Collection<? extends Nurbs> curves, double tolerance, OutputStream out);

    /** As {@link #writeSvg(Collection, double, OutputStream)}. */
    default double[] writeSvg(List<Curve> curves, double tolerance, OutputStream out) {
        return writeSvg((Collection<Curve>) curves, tolerance, out);
    }

    /** As {@link #writeDxf(Collection, OutputStream)}. */
    default void writeDxf(List<Curve> curves, OutputStream out) {
        writeDxf((Collection<Curve>) curves, out);
    }

    /** As {@link #writeDxf(Collection, double, OutputStream)}, with the {@linkplain #defaultTolerance default tolerance}. */
    default void writeDxf(Collection<? extends Nurbs> curves, OutputStream out) {
        writeDxf(curves, defaultTolerance(curves), out);
    }

    /**
     * Writes a DXF of release 2000, with one {@code SPLINE} on open knots for each curve. Up to degree
     * {@value #MAX_DXF_DEGREE} it has the curve's degree, weights and shape; above that it is a cubic.
     *
     * @param tolerance how far such a cubic may lie from its curve, in the unit of the coordinates
     * @throws bspline.api.InvalidValueException unless the tolerance is positive and finite, whatever the degree, or if
     *     it is too fine for a curve
     * @throws FileException if the stream cannot be written
     * @throws bspline.api.SplineException if there is no curve, or one has more than three columns, degree 0, more than
     *     32,767 knots, or an interior knot repeated degree + 1 times, where it may jump
     */
    void writeDxf(Collection<? extends Nurbs> curves, double tolerance, OutputStream out);
}
