package bspline.shell.scene;

import bspline.api.AngleRange;
import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.Motion;
import bspline.api.Outside;
import bspline.api.OutsideDomainException;
import bspline.api.Remedy;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.basis.CurveEvaluator;
import bspline.api.internal.MotionParts;
import bspline.api.internal.View;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.shell.call.AxisChange;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One curve beside its samples, with all that does not depend on the view worked out once. Its arrays are only read. */
final class CurveTrace {
    private final SeriesKey key;
    final SavedCurve saved;
    final Spline curve;

    /** A shape has none, as its times are not those of its samples. */
    final boolean hasResiduals;

    /** Where the curve's time 0 is drawn. */
    final double shift;

    /** The samples' times as they are drawn. Later cycles lie over the first. */
    final double[] times;

    /** The samples, with each angle's turn and each quaternion's sign as the curve has them. */
    final double[][] measured;

    /** Each column's residuals. A rotation has its angle in the first of its four. */
    final double[][] residuals;

    final BitSet outliers = new BitSet();

    private final CurveEvaluator evaluator;

    CurveTrace(
            CurveEvaluator evaluator,
            SeriesKey key,
            SavedCurve saved,
            TimeScale scale,
            @Nullable Samples samples,
            boolean hasResiduals) {
        this.evaluator = evaluator;
        this.key = key;
        this.saved = saved;
        curve = saved.curve();
        this.hasResiduals = hasResiduals && samples != null && saved.timing() != ReadOptions.Timing.SHAPE;
        shift = scale.shiftOf(curve.axis());
        double[] own = new double[samples == null ? 0 : samples.size()];
        measured = new double[curve.dimension()][own.length];
        if (samples != null) {
            samples.times().get(own);
            for (int c = 0; c < measured.length; c++) {
                samples.values(c).get(measured[c]);
            }
        }
        DoubleUnaryOperator move = AxisChange.onto(curve, samples == null ? curve.axis() : samples.axis());
        Arrays.setAll(own, i -> move.applyAsDouble(own[i]));
        times = Arrays.stream(own).map(curve.knots()::wrap).toArray();
        try {
            residuals = evaluator.prepare(curve).evaluate(times);
        } catch (OutsideDomainException e) {
            throw new SplineException(
                    Diagnostic.of(
                            e.diagnostic().code(),
                            "the data's time {time} is outside the domain, {start} to {end}; give the {} that made the curve",
                            curve.axis().format(e.value()),
                            curve.axis().format(curve.knots().start()),
                            curve.axis().format(curve.knots().end()),
                            Remedy.choose("time")),
                    e);
        }
        Arrays.setAll(times, i -> times[i] + shift);
        subtractFitted();
        findOutliers(own);
    }

    /** Returns the number of columns before any quaternion. */
    int plainColumns() {
        return curve.dimension() - (curve instanceof Motion ? 4 : 0);
    }

    private void subtractFitted() {
        for (int c = 0; c < plainColumns(); c++) {
            AngleRange angle = curve instanceof Curve columns ? columns.angles().get(c) : null;
            for (int i = 0; i < times.length; i++) {
                measured[c][i] = angle == null ? measured[c][i] : angle.nearest(measured[c][i], residuals[c][i]);
                residuals[c][i] = measured[c][i] - residuals[c][i];
            }
        }
        for (int i = 0; i < times.length && curve instanceof Motion; i++) {
            Rotation fitted = MotionParts.rotation(residuals, i);
            Rotation sample = MotionParts.rotation(measured, i).alignedWith(fitted);
            double[] q = sample.toQuaternion();
            for (int k = 0; k < 4; k++) {
                measured[plainColumns() + k][i] = q[k];
                residuals[plainColumns() + k][i] = k == 0 ? sample.angleTo(fitted) : 0;
            }
        }
    }

    /** Of the samples at an outlier's time, it is the furthest from the curve. */
    private void findOutliers(double[] sorted) {
        for (double time : saved.outlierTimes()) {
            double slack = 4 * Math.ulp(Math.abs(time) + curve.knots().end());
            int found = Arrays.binarySearch(sorted, time - slack);
            IntStream.iterate(
                            found >= 0 ? found : -found - 1,
                            i -> i < sorted.length && sorted[i] <= time + slack,
                            i -> i + 1)
                    .filter(i -> !outliers.get(i))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Arrays.stream(residuals)
                            .mapToDouble(column -> column[i] * column[i])
                            .sum()))
                    .ifPresent(outliers::set);
        }
    }

    String label(int column) {
        String name = curve.names().get(column);
        return name.isBlank()
                ? "column " + (column + 1)
                : Panel.shortened(name
                        + (curve instanceof Curve columns && columns.angles().containsKey(column)
                                ? ", unwrapped"
                                : ""));
    }

    /** Returns the curve's own times within a window: some in every span, so that no narrow peak is passed over. */
    double[] along(View.Window window, int points) {
        KnotVector knots = curve.knots();
        double from = Math.max(knots.start(), window.low() - shift);
        double to = Math.min(knots.end(), window.high() - shift);
        if (!(from < to)) {
            return new double[0];
        }
        DoubleStream.Builder all = DoubleStream.builder();
        for (int span = knots.spanOf(from), last = knots.spanOf(to); span <= last; span++) {
            double start = Math.max(from, knots.knot(span));
            double length = Math.min(to, knots.knot(span + 1)) - start;
            int count = Math.max(4, (int) (points * length / (to - from)));
            for (int k = 0; k < count && length > 0; k++) {
                all.add(start + length * k / count);
            }
        }
        return all.add(to).build().toArray();
    }

    /** Returns the control points at these places, of which the last of a periodic curve repeat its first. */
    Panel.Controls controls(int[] columns, int[] places, double[][] all) {
        int distinct = curve.knots().distinctControlCount();
        return new Panel.Controls(
                key, columns, Arrays.stream(places).map(j -> j % distinct).toArray(), all);
    }

    /** Returns the curve's domain, as it is drawn. */
    View.Window domain() {
        return new View.Window(curve.knots().start() + shift, curve.knots().end() + shift);
    }

    double[] knots() {
        KnotVector knots = curve.knots();
        return IntStream.rangeClosed(knots.degree(), knots.controlCount())
                .mapToDouble(knots::knot)
                .toArray();
    }

    double[][] at(double[] own, int order) {
        // Rounding can put a time just beyond an end, where a clamped derivative would fall to zero.
        KnotVector knots = curve.knots();
        double[] inside = Arrays.stream(own)
                .map(t -> Math.max(knots.start(), Math.min(knots.wrap(t), knots.end())))
                .toArray();
        return evaluator.prepare(curve, order, Outside.ERROR).evaluate(inside);
    }

    double[] drawn(double[] own) {
        return Arrays.stream(own).map(t -> t + shift).toArray();
    }
}
