package bspline.api.geometry;

import bspline.api.Samples;
import org.osgi.annotation.versioning.ProviderType;

/** Fits points by their shape alone, with few cubic Bézier segments and with their corners. Stateless and thread-safe. */
@ProviderType
public interface CurveTracer {
    /**
     * Returns a cubic within the tolerance of the polyline through the points, in time that is linear in their number. The
     * polyline is within the tolerance of the curve too, and both are proved for every point between the given ones.
     * An open curve has the polyline's ends. Points may repeat, and the polyline may turn back or cross itself.
     *
     * @param columns one array for each coordinate, with the points in order
     * @throws bspline.api.InvalidValueException if the lengths differ, a number is not finite, there are fewer than two
     *     distinct points or more than 64 columns, or the tolerance is too fine for the size of the coordinates
     */
    Trace trace(TraceOptions options, double[]... columns);

    /**
     * As {@link #trace(TraceOptions, double[]...)}, for points that were read from a file, whose names the curve takes. Their times
     * give only their order: read them with {@code timing(Timing.SHAPE)}, so that every column is a coordinate.
     */
    default Trace trace(Samples points, TraceOptions options) {
        double[][] columns = new double[points.dimension()][points.size()];
        for (int c = 0; c < columns.length; c++) {
            points.values(c).get(columns[c]);
        }
        Trace trace = trace(options, columns);
        return new Trace(trace.curve().withNames(points.names()), trace.segments(), trace.corners(), trace.distance());
    }
}
