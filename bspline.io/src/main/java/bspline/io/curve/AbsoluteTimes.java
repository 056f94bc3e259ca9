package bspline.io.curve;

import bspline.api.Covariance;
import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.TimeAxis;
import bspline.api.Uncertainty;
import bspline.api.io.FileException;
import bspline.api.io.SavedCurve;
import java.math.BigDecimal;
import java.util.Arrays;

/** Adds a saved curve's origin to its times, so that they are the numbers that reading its data gives. */
final class AbsoluteTimes {
    /** An offset of no more digits is the exact difference of two times, but for one chance in a million. */
    private static final int EXACT_DIGITS = 10;

    private final SavedCurve saved;
    private final String name;
    private final TimeAxis axis;

    AbsoluteTimes(SavedCurve saved, String name) {
        this.saved = saved;
        this.name = name;
        axis = saved.curve().axis();
    }

    SavedCurve moved() {
        if (axis.origin().signum() == 0) {
            return saved;
        }
        SavedCurve moved = SavedCurve.of(
                        saved.curve().withControlCurve(moved(saved.curve().controlCurve())))
                .withTiming(saved.timing())
                .withOutlierTimes(
                        Arrays.stream(saved.outlierTimes()).map(this::time).toArray());
        return saved.uncertainty()
                .map(known -> moved.withUncertainty(Uncertainty.of(known.columns().stream()
                        .map(column -> Covariance.of(moved(column.knots()), column.scale(), column.band()))
                        .toList())))
                .orElse(moved);
    }

    private Curve moved(Curve curve) {
        return Curve.wrap(moved(curve.knots()), curve.controls())
                .withNames(curve.names())
                .withAngles(curve.angles())
                .withAxis(TimeAxis.of(BigDecimal.ZERO, axis.unit())
                        .withZone(axis.zone())
                        .withName(axis.name()));
    }

    private KnotVector moved(KnotVector old) {
        // The last sample's offset may have been rounded down, and its time must stay inside.
        boolean rounded = !old.isPeriodic()
                && BigDecimal.valueOf(old.end()).stripTrailingZeros().precision() > EXACT_DIGITS;
        double end = time(rounded ? Math.nextUp(Math.nextUp(old.end())) : old.end());
        double[] knots = new double[old.size()];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = old.knot(i) == old.end() ? end : time(old.knot(i));
            if (i > 0 && old.knot(i) > old.knot(i - 1) && !(knots[i] > knots[i - 1] && Double.isFinite(knots[i]))) {
                throw new FileException(
                        name,
                        0,
                        Diagnostic.of(
                                "knots-merge",
                                "has knots at {first} and {second}, which a double cannot tell apart; read it with readExact",
                                axis.format(old.knot(i - 1)),
                                axis.format(old.knot(i))));
            }
        }
        return old.isPeriodic()
                ? KnotVector.periodic(old.degree(), Arrays.copyOfRange(knots, old.degree(), old.controlCount() + 1))
                : KnotVector.of(old.degree(), knots);
    }

    /** In decimals, so that 0.2 from 0.1 is the 0.3 of the data. */
    private double time(double offset) {
        return axis.origin().add(BigDecimal.valueOf(offset)).doubleValue();
    }
}
