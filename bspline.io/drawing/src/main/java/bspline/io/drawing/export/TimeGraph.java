package bspline.io.drawing.export;

import bspline.api.Curve;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.TimeAxis;
import bspline.api.internal.piece.Bernstein;
import bspline.api.internal.piece.BezierChain;
import bspline.api.internal.piece.BezierPiece;
import bspline.io.drawing.path.Coordinates;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A curve of one column as the plane curve of its values against the time, exactly. */
final class TimeGraph {
    private TimeGraph() {}

    /** Takes a curve on open knots, of degree 1 or more. Dates count in seconds from the first curve's start. */
    static Nurbs of(Nurbs curve, Nurbs first) {
        BigDecimal origin = curve.axis().origin();
        BigDecimal start =
                first.axis().origin().add(BigDecimal.valueOf(first.knots().start()));
        double shift = (first.axis().unit() == TimeAxis.Unit.SECONDS ? origin : origin.subtract(start)).doubleValue();
        Nurbs graph = curve instanceof Curve plain ? polynomialGraph(plain, shift) : rationalGraph(curve, shift);
        return graph.withNames(List.of("time", curve.names().get(0))).withAxis(curve.axis());
    }

    /** The time itself is the spline whose control points are the Greville points. */
    private static Curve polynomialGraph(Curve curve, double shift) {
        double[] times = IntStream.range(0, curve.knots().controlCount())
                .mapToDouble(j -> shift + curve.knots().greville(j))
                .toArray();
        return Curve.wrap(curve.knots(), times, curve.controls()[0]);
    }

    /** The time times the weight is of one degree more, so the graph is put together from its pieces. */
    private static Nurbs rationalGraph(Nurbs curve, double shift) {
        int degree = KnotVector.requireDegree(curve.degree() + 1);
        BezierChain chain = new BezierChain(degree, curve.knots().start());
        double resolution = curve.resolution();
        double[] last = {0, Double.NaN, 1};
        for (BezierPiece piece : BezierPiece.of(curve)) {
            BezierPiece graph = piece.graph(shift, 1);
            double[] weights = Bernstein.raised(graph.denominator(), degree);
            double[] times = Bernstein.raised(graph.numerator()[0], degree);
            double[] values = Bernstein.raised(graph.numerator()[1], degree);
            // A piece's weights may be scaled at will, and so can start as the last one's end.
            double scale = last[2] / weights[0];
            double[][] points = new double[degree + 1][];
            Arrays.setAll(
                    points, k -> new double[] {times[k] / weights[k], values[k] / weights[k], scale * weights[k]});
            chain.add(
                    piece.end(),
                    Arrays.copyOfRange(points, Math.abs(points[0][1] - last[1]) <= resolution ? 1 : 0, degree + 1));
            last = points[degree];
        }
        Curve both = chain.open();
        double[][] columns = both.controls();
        return Coordinates.curve(both.knots(), Arrays.copyOf(columns, 2), columns[2]);
    }
}
