package bspline.basis.measure;

import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.calculus.PreparedPath;
import bspline.api.internal.piece.BezierPiece;
import bspline.basis.calculus.CurveArguments;
import bspline.basis.calculus.TimeRanges;

/** Checks the arguments of a prepared path, and brings those of a closed one onto its first lap. */
final class TabulatedPath implements PreparedPath {
    private final Nurbs curve;
    private final boolean closed;

    /** Knots that wrap times as the laps of the curve do. */
    private final KnotVector lap;

    private final ArcTable arcs;
    private final NearestWalk walk;

    TabulatedPath(Nurbs curve) {
        BezierPiece.requireModerate(curve);
        this.curve = curve;
        closed = curve.isClosed();
        KnotVector knots = curve.knots();
        lap = closed ? KnotVector.periodic(0, knots.start(), knots.end()) : knots;
        arcs = new ArcTable(curve, true);
        walk = new NearestWalk(curve, closed);
    }

    private double inLap(double t) {
        return TimeRanges.inside(curve, Double.isFinite(t) ? lap.wrap(t) : t, -1);
    }

    @Override
    public double length() {
        return arcs.whole();
    }

    @Override
    public double lengthAt(double t) {
        double inside = inLap(t);
        return arcs.lengthAt(inside) + Math.rint((t - inside) / (lap.end() - lap.start())) * length();
    }

    @Override
    public double timeAt(double length) {
        if (closed && Double.isFinite(length) && (length < 0 || length > length())) {
            double rest = length() > 0 ? length % length() : 0;
            return arcs.timeAt(rest < 0 ? rest + length() : rest, -1);
        }
        return arcs.timeAt(length, -1);
    }

    @Override
    public double nearestTime(double from, double[] point) {
        CurveArguments.requirePoint(curve, point);
        return walk.from(inLap(from), point);
    }
}
