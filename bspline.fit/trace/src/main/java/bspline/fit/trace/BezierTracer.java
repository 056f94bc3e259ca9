package bspline.fit.trace;

import bspline.api.Curve;
import bspline.api.geometry.CurveTracer;
import bspline.api.geometry.Trace;
import bspline.api.geometry.TraceOptions;
import bspline.api.internal.piece.BezierChain;
import bspline.api.internal.piece.Points;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Finds a polyline's corners, covers its outline with segments, and makes one curve of those. */
@Component
public final class BezierTracer implements CurveTracer {
    /** Tangents that are further apart than this, in radians, make a corner. */
    private static final double KINK = 1e-3;

    @Override
    public Trace trace(TraceOptions options, double[]... columns) {
        Polyline line = new Polyline(options, columns);
        return assemble(line, new Outline(line).segments(Corners.of(line, options.cornerAngle())));
    }

    private static Trace assemble(Polyline line, List<Segment> segments) {
        double whole = segments.stream()
                .mapToDouble(segment -> segment.cubic().length())
                .sum();
        BezierChain chain = new BezierChain(3, 0);
        List<Double> corners = new ArrayList<>();
        double covered = 0;
        double time = 0;
        double distance = 0;
        for (int k = 0; k < segments.size(); k++) {
            Cubic cubic = segments.get(k).cubic();
            Cubic before = segments.get((k > 0 ? k : segments.size()) - 1).cubic();
            if ((k > 0 || line.closed) && Points.distance(before.tangent(1), cubic.tangent(0)) > KINK) {
                corners.add(time);
            }
            // No span is shorter than rounding allows, wherever it lies.
            covered += cubic.length() / whole;
            double least = 0x1p-50;
            time = k == segments.size() - 1
                    ? 1
                    : Math.min(1 - (segments.size() - k) * least, Math.max(covered, time + least));
            double[][] controls = new double[k == 0 ? 4 : 3][];
            for (int j = 0; j < controls.length; j++) {
                controls[j] = Points.times(line.scale, cubic.control(4 - controls.length + j));
            }
            chain.add(time, controls);
            distance = Math.max(distance, segments.get(k).distance());
        }
        Curve curve = line.closed ? chain.closed() : chain.open();
        return new Trace(
                line.dimension == 2 || line.dimension == 3
                        ? curve.withNames(Points.XYZ.subList(0, line.dimension))
                        : curve,
                segments.size(),
                corners,
                (distance + line.rounding) * line.scale);
    }
}
