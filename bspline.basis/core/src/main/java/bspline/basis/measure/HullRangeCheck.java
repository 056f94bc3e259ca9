package bspline.basis.measure;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.internal.RangeCheck;
import bspline.api.internal.piece.Bernstein;
import bspline.api.internal.piece.BezierExtractor;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Finds where a curve leaves the range of its data. A span lies within the range of its control points, so only the spans of
 * outlying ones are looked at, and of those only the ones with an outlying Bézier point are evaluated.
 */
@Component
public final class HullRangeCheck implements RangeCheck {
    /** One sample for each knot, and at most so many, usually show that all is well, which saves a pass over the rest. */
    private static final int SUBSAMPLE = 1024;

    private static final int POINTS_IN_A_SPAN = 16;
    private static final int COLUMNS_NAMED = 3;

    @Override
    public List<Diagnostic> warnings(Spline curve, Samples samples, List<double[]> also, String remedy) {
        int columns = curve instanceof Motion ? curve.dimension() - 4 : curve.dimension();
        for (int c = 0; c < columns; c++) {
            if (isSuspect(curve.controlCurve(), c, samples, also)) {
                return warnings(curve, c, columns, samples, also, remedy);
            }
        }
        return List.of();
    }

    /** Tells whether a control point is outside what a subsample of the data allows. */
    private static boolean isSuspect(Curve controls, int column, Samples samples, List<double[]> also) {
        int enough = Math.min(SUBSAMPLE, controls.knots().size());
        // A stride that the compiler knows makes the loop much the quicker.
        DataRange range = samples.size() <= enough
                ? range(samples, column, 1, also)
                : range(samples, column, samples.size() / enough + 1, also);
        return firstOutlying(controls, column, range, 0) < controls.knots().controlCount();
    }

    private static List<Diagnostic> warnings(
            Spline curve, int first, int columns, Samples samples, List<double[]> also, String remedy) {
        Curve controls = curve.controlCurve();
        List<Diagnostic> warnings = new ArrayList<>();
        int more = 0;
        for (int c = first; c < columns; c++) {
            if (c == first || isSuspect(controls, c, samples, also)) {
                List<Diagnostic> found = swings(curve, controls, c, range(samples, c, 1, also), remedy);
                more += warnings.size() == COLUMNS_NAMED ? found.size() : 0;
                warnings.addAll(warnings.size() == COLUMNS_NAMED ? List.of() : found);
            }
        }
        if (more > 0) {
            warnings.add(Diagnostic.of(
                    "more-swings",
                    "the curve also swings far outside the data's range in {columns} more of its columns",
                    more));
        }
        return warnings;
    }

    @Override
    public List<Diagnostic> rotationWarnings(Motion motion, Samples quaternions, String remedy) {
        return RotationSwings.warnings(motion, quaternions, DataRange.MARGIN, remedy);
    }

    @Override
    public List<Diagnostic> warnings(Surface surface, SurfaceSamples samples, String remedy) {
        return IntStream.range(0, surface.dimension())
                .mapToObj(c -> SurfaceSwings.warning(surface, samples, c, remedy))
                .flatMap(Optional::stream)
                .limit(COLUMNS_NAMED)
                .toList();
    }

    private static DataRange range(Samples samples, int column, int stride, List<double[]> also) {
        DataRange range = DataRange.of(samples.size(), stride, i -> samples.value(column, i), samples::weight);
        for (int k = 0; k < also.size(); k++) {
            range = range.with(also.get(k)[column]);
        }
        return range;
    }

    private static int firstOutlying(Curve controls, int column, DataRange range, int from) {
        double lowest = range.low() - range.margin();
        double highest = range.high() + range.margin();
        int count = controls.knots().controlCount();
        for (int j = from; j < count; j++) {
            double control = controls.control(column, j);
            if (control < lowest || control > highest) {
                return j;
            }
        }
        return count;
    }

    private static List<Diagnostic> swings(Spline curve, Curve controls, int column, DataRange range, String remedy) {
        KnotVector knots = curve.knots();
        Swings swings = new Swings();
        BezierExtractor extractor = new BezierExtractor(controls, 0);
        double[] bezier = new double[knots.degree() + 1];
        // The position of such a motion moves along screws, and not within the hull.
        boolean polynomial = !(curve instanceof Motion motion && motion.kind() == Motion.Kind.SE3);
        int span = knots.degree();
        for (int j = firstOutlying(controls, column, range, 0);
                j < knots.controlCount();
                j = firstOutlying(controls, column, range, j + 1)) {
            for (span = Math.max(span, j); span <= Math.min(j + knots.degree(), knots.controlCount() - 1); span++) {
                double left = knots.knot(span);
                double right = knots.knot(span + 1);
                if (left == right) {
                    continue;
                }
                extractor.extract(column, span, bezier);
                boolean suspect = polynomial ? !range.allows(bezier) : comesNear(curve, column, range, left, right);
                for (int k = 0; k <= POINTS_IN_A_SPAN && suspect; k++) {
                    double share = (double) k / POINTS_IN_A_SPAN;
                    double value = polynomial
                            ? Bernstein.value(bezier, 0, knots.degree(), share)
                            : curve.valueAt(Math.min(right, left + (right - left) * share))[column];
                    swings.see(left, right, value, range.excess(value) - range.margin());
                }
            }
        }
        return swings.count == 0
                ? List.of()
                : List.of(Diagnostic.of(
                        "curve-swings",
                        "the curve swings to {value} between {from} and {to}, far outside the range of {column}, {min} to {max}{}; {}",
                        range.rounded(swings.value),
                        curve.axis().format(swings.from),
                        curve.axis().format(swings.to),
                        curve.names().get(column),
                        range.rounded(range.low()),
                        range.rounded(range.high()),
                        swings.count == 1
                                ? ""
                                : " (" + swings.count + " spans do so, from "
                                        + curve.axis().format(swings.first) + " to "
                                        + curve.axis().format(swings.last) + ")",
                        remedy));
    }

    /** A span that is far outside is at least a little outside at one of these few points, or far outside at an end. */
    private static boolean comesNear(Spline curve, int column, DataRange range, double left, double right) {
        int points = curve.degree() <= 3 ? 3 : 2 * curve.degree();
        for (int k = 0; k < points; k++) {
            if (range.excess(curve.valueAt(left + (right - left) * (k + 0.5) / points)[column]) > 0) {
                return true;
            }
        }
        return range.excess(curve.valueAt(left)[column]) > range.margin()
                || (right == curve.knots().end() && range.excess(curve.valueAt(right)[column]) > range.margin());
    }

    /** The spans in which a column is too far out, and the worst of them. */
    private static final class Swings {
        int count;
        double first;
        double last = Double.NaN;
        double from;
        double to;
        double value;
        private double worst;

        void see(double left, double right, double found, double beyond) {
            if (beyond > 0) {
                first = count == 0 ? left : first;
                count += right == last ? 0 : 1;
                last = right;
            }
            if (beyond > worst) {
                worst = beyond;
                from = left;
                to = right;
                value = found;
            }
        }
    }
}
