package bspline.basis.calculus;

import bspline.api.AngleRange;
import bspline.api.Curve;
import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.Nurbs;
import bspline.api.geometry.CurveEditor;
import bspline.api.internal.piece.Points;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Edits curves through their control points: an affine map of those is the same map of the curve. */
@Component
public final class ControlEditor implements CurveEditor {

    @Override
    public <C extends Nurbs> C moveControl(C curve, int index, double... point) {
        KnotVector knots = curve.knots();
        int count = knots.controlCount();
        if (index < 0 || index >= count) {
            throw new InvalidValueException(
                    "a control point's index must be 0 to " + (count - 1) + ", got " + index, index);
        }
        CurveArguments.requirePoint(curve, point);
        int period = repeatsAfter(curve);
        double[][] controls = curve.controls();
        for (int i = index % period; i < count; i += period) {
            for (int c = 0; c < controls.length; c++) {
                controls[c][i] = point[c];
            }
        }
        return sameKind(curve, curve.withControlCurve(OsloAlgorithm.like(curve.controlCurve(), knots, controls)));
    }

    /** Returns the number of control points after which they come again; all of them, unless the curve is closed. */
    private static int repeatsAfter(Nurbs curve) {
        KnotVector knots = curve.knots();
        if (knots.isPeriodic() || !curve.isClosed()) {
            return knots.distinctControlCount();
        }
        int period = knots.controlCount() - (Concatenation.isClamped(knots) ? 1 : curve.degree());
        double resolution = curve.resolution();
        boolean repeats = period > 0
                && IntStream.range(period, knots.controlCount())
                        .allMatch(i -> IntStream.range(0, curve.dimension())
                                .allMatch(c ->
                                        Math.abs(curve.control(c, i) - curve.control(c, i - period)) <= resolution));
        return repeats ? period : knots.controlCount();
    }

    @Override
    public <C extends Nurbs> C transform(C curve, double[][] matrix, double... translation) {
        requireMap(curve, matrix, translation);
        double[][] controls = new double[matrix.length][curve.knots().controlCount()];
        Map<Integer, AngleRange> angles = new HashMap<>();
        for (int row = 0; row < matrix.length; row++) {
            boolean kept = row < curve.dimension();
            for (int c = 0; c < curve.dimension(); c++) {
                kept &= matrix[row][c] == (c == row ? 1 : 0);
                for (int i = 0; i < controls[row].length; i++) {
                    controls[row][i] += matrix[row][c] * curve.control(c, i);
                }
            }
            for (int i = 0; i < controls[row].length && translation.length > 0; i++) {
                controls[row][i] += translation[row];
            }
            AngleRange range = curve.controlCurve().angles().get(row);
            if (kept && range != null) {
                angles.put(row, range);
            }
        }
        Curve mapped =
                Curve.wrap(curve.knots(), controls).withAxis(curve.axis()).withAngles(angles);
        if (matrix.length == curve.dimension()) {
            mapped = mapped.withNames(curve.names());
        } else if (matrix.length <= Points.XYZ.size() && Points.XYZ.containsAll(curve.names())) {
            mapped = mapped.withNames(Points.XYZ.subList(0, matrix.length));
        }
        return sameKind(curve, curve.withControlCurve(mapped));
    }

    private static void requireMap(Nurbs curve, double[][] matrix, double[] translation) {
        if (matrix.length == 0 || Arrays.stream(matrix).anyMatch(row -> row.length != curve.dimension())) {
            throw new InvalidValueException(
                    "each row of the matrix needs a value for each of the " + curve.dimension() + " columns "
                            + curve.names() + ", got " + Arrays.deepToString(matrix),
                    matrix.length);
        }
        if (translation.length != 0 && translation.length != matrix.length) {
            throw new InvalidValueException(
                    "the translation needs " + matrix.length + " values, one for each column of the result, got "
                            + Arrays.toString(translation),
                    translation.length);
        }
        if (!Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                || !Arrays.stream(translation).allMatch(Double::isFinite)) {
            throw new InvalidValueException(
                    "a transform must be finite, got " + Arrays.deepToString(matrix) + " and "
                            + Arrays.toString(translation),
                    Double.NaN);
        }
    }

    @Override
    public <C extends Nurbs> C reverse(C curve) {
        KnotVector old = curve.knots();
        double[] knots = reversed(old.toArray());
        // Each is measured from the nearer end, so that the domain stays exactly.
        Arrays.setAll(
                knots,
                i -> knots[i] - old.start() <= old.end() - knots[i]
                        ? old.end() - (knots[i] - old.start())
                        : old.start() + (old.end() - knots[i]));
        KnotVector mirrored = old.isPeriodic()
                ? KnotVector.periodic(old.degree(), Arrays.copyOfRange(knots, old.degree(), old.controlCount() + 1))
                : KnotVector.of(old.degree(), knots);
        double[][] controls =
                Arrays.stream(curve.controls()).map(ControlEditor::reversed).toArray(double[][]::new);
        double[] weights = IntStream.range(0, old.controlCount())
                .mapToDouble(curve::weight)
                .toArray();
        return sameKind(
                curve,
                Concatenation.weighted(
                        OsloAlgorithm.like(curve.controlCurve(), mirrored, controls),
                        reversed(weights),
                        List.of(curve)));
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }

    @Override
    public Nurbs join(List<? extends Nurbs> curves, double tolerance) {
        if (curves.isEmpty()) {
            throw new InvalidValueException("there is no curve to join; give at least one", 0);
        }
        Points.requireTolerance(tolerance);
        return Concatenation.of(curves, curves.get(0).knots().start(), tolerance);
    }

    /** Both kinds are final classes, so a result of the model's class is of its type. */
    @SuppressWarnings("unchecked")
    static <C extends Nurbs> C sameKind(C model, Nurbs result) {
        return (C) model.getClass().cast(result);
    }
}
