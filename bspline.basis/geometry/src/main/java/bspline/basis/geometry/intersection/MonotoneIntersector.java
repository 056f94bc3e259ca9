package bspline.basis.geometry.intersection;

import bspline.api.InvalidValueException;
import bspline.api.Nurbs;
import bspline.api.geometry.CurveIntersector;
import bspline.api.geometry.Intersection;
import bspline.api.internal.piece.BezierPiece;
import bspline.api.internal.piece.Points;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Cuts curves into monotone pieces, and searches the pairs of those whose boxes meet. */
@Component
public final class MonotoneIntersector implements CurveIntersector {
    @Override
    public List<Intersection> intersections(Nurbs first, Nurbs second, double tolerance) {
        if (first.dimension() != second.dimension()) {
            throw new InvalidValueException(
                    "one curve has the columns " + first.names() + " and the other " + second.names()
                            + "; intersect curves of one dimension",
                    second.dimension());
        }
        return find(List.of(first, second), tolerance);
    }

    @Override
    public List<Intersection> selfIntersections(Nurbs curve, double tolerance) {
        return find(List.of(curve), tolerance);
    }

    private static List<Intersection> find(List<Nurbs> curves, double given) {
        Points.requireTolerance(given);
        curves.forEach(BezierPiece::requireModerate);
        Nurbs model = curves.get(0);
        double rounding = curves.stream().mapToDouble(Nurbs::resolution).reduce(1e-90, Math::max);
        // From a point of the curves, so that their place costs no digits.
        double[] origin = model.valueAt(model.knots().start());
        Graphs graphs = model.dimension() == 1 ? new Graphs(curves) : null;
        double resolution = graphs == null ? rounding : Math.max(rounding, graphs.resolution());
        double tolerance = Math.max(Math.min(given, 1e100), resolution);
        List<Strands> strands = curves.stream()
                .map(curve -> new Strands(
                        graphs == null ? BezierPiece.of(curve, origin) : graphs.of(curve, origin),
                        graphs == null && curve.isClosed(),
                        resolution,
                        PairSearch.OBLIQUE * tolerance / 2))
                .toList();
        Strands first = strands.get(0);
        Strands second = strands.get(strands.size() - 1);
        Contacts contacts = new Contacts(first, second, resolution, tolerance);
        PairSearch search = new PairSearch(contacts, resolution, tolerance);
        if (strands.size() == 1) {
            first.tree.pairs((i, j) -> search.search(first.all.get(i), first.all.get(j)));
        } else {
            first.tree.pairsWith(second.tree, (i, j) -> search.search(first.all.get(i), second.all.get(j)));
        }
        return contacts.intersections();
    }

    /** Curves of one column as graphs over one time, which is scaled to be as wide as their values are. */
    private static final class Graphs {
        private final Nurbs model;
        private final double scale;
        private final double latest;

        Graphs(List<Nurbs> curves) {
            model = curves.get(0);
            var values = curves.stream()
                    .flatMapToDouble(curve -> Arrays.stream(curve.controls()[0]))
                    .summaryStatistics();
            double height = values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
            scale = height / (model.knots().end() - model.knots().start());
            latest = curves.stream()
                    .mapToDouble(curve -> Math.abs(shift(curve))
                            + Math.max(-curve.knots().start(), curve.knots().end()))
                    .reduce(0, Math::max);
        }

        private double shift(Nurbs curve) {
            return curve.axis().origin().subtract(model.axis().origin()).doubleValue()
                    - model.knots().start();
        }

        double resolution() {
            return scale * (1e-12 * (model.knots().end() - model.knots().start()) + 64 * Math.ulp(latest));
        }

        List<BezierPiece> of(Nurbs curve, double[] origin) {
            return BezierPiece.of(curve, origin).stream()
                    .map(piece -> piece.graph(scale * shift(curve), scale))
                    .toList();
        }
    }
}
