package bspline.basis.measure;

import bspline.api.InvalidValueException;
import bspline.api.Nurbs;
import bspline.api.calculus.Frame;
import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.LocalShape;
import bspline.api.internal.piece.Points;
import bspline.basis.calculus.TimeRanges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The curvature and the frames of a curve. While it stands still, they are those with which it sets off again, or else stopped. */
final class Bending {
    private final Nurbs curve;
    private final List<BezierPiece> moving;
    private final double[] ends;

    Bending(Nurbs curve) {
        BezierPiece.requireModerate(curve);
        this.curve = curve;
        moving = BezierPiece.of(curve, curve.valueAt(curve.knots().start())).stream()
                .map(piece -> piece.dimension() == 1 ? piece.graph(0, 1) : piece)
                .filter(piece -> !new LocalShape(piece, 0).isAtRest())
                .toList();
        if (moving.isEmpty()) {
            throw new InvalidValueException(
                    "the curve is a single point, which has no direction; give one that moves", 0);
        }
        ends = moving.stream().mapToDouble(BezierPiece::end).toArray();
    }

    double[] curvatures(double[] times) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> {
                    double t = TimeRanges.inside(curve, times[i], i);
                    BezierPiece piece = moving.get(pieceAt(t));
                    return new LocalShape(piece, piece.parameter(t)).curvature();
                })
                .toArray();
    }

    List<Frame> frames(double[] given) {
        double[] times = new double[given.length];
        Arrays.setAll(times, i -> TimeRanges.inside(curve, given[i], i));
        Frame[] frames = new Frame[times.length];
        NormalTransport transport = new NormalTransport(moving);
        IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .forEachOrdered(i -> {
                    int piece = pieceAt(times[i]);
                    double u = moving.get(piece).parameter(times[i]);
                    double[] tangent = new LocalShape(moving.get(piece), u).tangent();
                    frames[i] = Frame.of(
                            tangent,
                            tangent.length == 2
                                    ? new double[] {0 - tangent[1], tangent[0]}
                                    : Points.unit(Points.across(transport.normalAt(piece, u), tangent)));
                });
        return List.of(frames);
    }

    private int pieceAt(double t) {
        int found = Arrays.binarySearch(ends, t);
        return Math.min(found >= 0 ? found + 1 : -found - 1, ends.length - 1);
    }
}
