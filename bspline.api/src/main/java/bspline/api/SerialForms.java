package bspline.api;

import bspline.api.support.SettingList;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Java serialization writes in place of this package's values. Each is read through its value's own factory, which
 * checks it. The names of these records and of their components are saved in streams, so they never change.
 */
@SuppressWarnings({"ArrayRecordComponent", "UnusedMethod"}) // Never compared; serialization calls readResolve.
final class SerialForms {
    private SerialForms() {}

    record Knots(int degree, double[] knots, boolean periodic) implements Serializable {
        private Object readResolve() throws InvalidObjectException {
            return SettingList.checked(
                    () -> periodic ? KnotVector.of(degree, knots).asPeriodic() : KnotVector.of(degree, knots));
        }
    }

    /** @param name absent from what release 1.1 wrote */
    record Axis(
            String origin,
            String unit,
            String zone,
            @Nullable String name) implements Serializable {
        private Object readResolve() throws InvalidObjectException {
            return SettingList.checked(() -> TimeAxis.of(new BigDecimal(origin), TimeAxis.Unit.valueOf(unit))
                    .withZone(ZoneId.of(zone))
                    .withName(name == null ? "" : name));
        }
    }

    /** @param angles for each column the start and the period, or nothing */
    record PlainCurve(KnotVector knots, double[][] controls, String[] names, TimeAxis axis, double[][] angles)
            implements Serializable {
        static PlainCurve of(Curve curve) {
            double[][] angles = new double[curve.dimension()][0];
            curve.angles().forEach((c, range) -> angles[c] = new double[] {range.start(), range.period()});
            return new PlainCurve(
                    curve.knots(), curve.controls(), curve.names().toArray(String[]::new), curve.axis(), angles);
        }

        private Object readResolve() throws InvalidObjectException {
            return SettingList.checked(() -> {
                Map<Integer, AngleRange> ranges = new HashMap<>();
                for (int c = 0; c < angles.length; c++) {
                    if (angles[c].length > 0) {
                        ranges.put(c, AngleRange.of(angles[c][0], angles[c][1]));
                    }
                }
                return Curve.of(knots, controls)
                        .withNames(List.of(names))
                        .withAxis(axis)
                        .withAngles(ranges);
            });
        }
    }

    record Rational(Curve controls, double[] weights) implements Serializable {
        private Object readResolve() throws InvalidObjectException {
            return SettingList.checked(() -> RationalCurve.of(controls, weights));
        }
    }

    record MotionCurve(String kind, Curve controls) implements Serializable {
        private Object readResolve() throws InvalidObjectException {
            return SettingList.checked(() -> Motion.of(Motion.Kind.valueOf(kind), controls));
        }
    }
}
