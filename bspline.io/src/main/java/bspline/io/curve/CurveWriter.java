package bspline.io.curve;

import bspline.api.AngleRange;
import bspline.api.Covariance;
import bspline.api.Curve;
import bspline.api.RationalCurve;
import bspline.api.Spline;
import bspline.api.TimeAxis;
import bspline.api.Uncertainty;
import bspline.api.io.ReadOptions;
import bspline.api.io.SavedCurve;
import bspline.api.set.SeriesKey;
import bspline.api.set.SeriesSet;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the keys of a curve file or a set file. */
final class CurveWriter {
    private CurveWriter() {}

    static void write(SeriesSet<SavedCurve> set, JsonGenerator out) throws IOException {
        if (set.keyNames().isEmpty()) {
            writeCurve(SeriesKey.NONE, set.get(), out);
        } else {
            out.writeStartObject();
            out.writeStringField("format", JsonCurveFiles.SET_FORMAT);
            out.writeNumberField("version", JsonCurveFiles.VERSION);
            out.writeArrayFieldStart("curves");
            for (Map.Entry<SeriesKey, SavedCurve> member : set.asMap().entrySet()) {
                writeCurve(member.getKey(), member.getValue(), out);
            }
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    private static void writeCurve(SeriesKey key, SavedCurve saved, JsonGenerator out) throws IOException {
        Spline curve = saved.curve();
        out.writeStartObject();
        if (!key.names().isEmpty()) {
            out.writeObjectFieldStart("key");
            for (Map.Entry<String, String> part : key.toMap().entrySet()) {
                out.writeStringField(part.getKey(), part.getValue());
            }
            out.writeEndObject();
        }
        out.writeStringField("format", JsonCurveFiles.FORMAT);
        out.writeNumberField("version", JsonCurveFiles.VERSION);
        out.writeStringField("kind", curve.kindName());
        out.writeNumberField("degree", curve.degree());
        out.writeBooleanField("periodic", curve.knots().isPeriodic());
        out.writeStringField(
                "origin",
                TimeAxis.of(curve.axis().origin(), TimeAxis.Unit.SECONDS).format(0));
        writeSpelling(curve.axis(), out);
        writeNames("columns", curve.names(), out);
        writeNumbers("knots", curve.knots().toArray(), out);
        out.writeArrayFieldStart("controlPoints");
        double[][] columns = curve.controls();
        for (int i = 0; i < columns[0].length; i++) {
            out.writeStartArray();
            for (double[] column : columns) {
                out.writeNumber(column[i]);
            }
            out.writeEndArray();
        }
        out.writeEndArray();
        if (curve instanceof RationalCurve rational) {
            writeNumbers("weights", rational.weights(), out);
        }
        if (curve instanceof Curve plain && !plain.angles().isEmpty()) {
            writeAngles(plain, out);
        }
        if (saved.timing() != ReadOptions.Timing.COLUMN) {
            out.writeStringField("timing", saved.timing().name().toLowerCase(Locale.ROOT));
        }
        double[] outliers = saved.outlierTimes();
        if (outliers.length > 0) {
            writeNumbers("outliers", outliers, out);
        }
        if (saved.uncertainty().isPresent()) {
            writeCovariances(saved.uncertainty().get(), out);
        }
        out.writeEndObject();
    }

    /** Clock times have a key of their own, since release 1.0 refuses a unit that it does not know. */
    private static void writeSpelling(TimeAxis axis, JsonGenerator out) throws IOException {
        if (axis.unit() == TimeAxis.Unit.CLOCK) {
            out.writeBooleanField("clock", true);
        } else if (axis.unit() != TimeAxis.Unit.SECONDS) {
            out.writeStringField("timeUnit", axis.unit().symbol());
        }
        if (!axis.zone().equals(ZoneOffset.UTC)) {
            out.writeStringField("timeZone", axis.zone().getId());
        }
        if (!axis.name().equals(TimeAxis.PLAIN.name())) {
            out.writeStringField("timeName", axis.name());
        }
    }

    private static void writeNumbers(String key, double[] numbers, JsonGenerator out) throws IOException {
        out.writeFieldName(key);
        out.writeArray(numbers, 0, numbers.length);
    }

    static void writeNames(String key, List<String> names, JsonGenerator out) throws IOException {
        out.writeFieldName(key);
        out.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    private static void writeAngles(Curve curve, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("wrap");
        for (int c = 0; c < curve.dimension(); c++) {
            AngleRange range = curve.angles().get(c);
            if (range == null) {
                out.writeNull();
            } else {
                out.writeStartObject();
                out.writeNumberField("start", range.start());
                out.writeNumberField("period", range.period());
                out.writeEndObject();
            }
        }
        out.writeEndArray();
    }

    private static void writeCovariances(Uncertainty uncertainty, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("covariances");
        for (Covariance column : uncertainty.columns()) {
            out.writeStartObject();
            out.writeNumberField("degree", column.knots().degree());
            out.writeNumberField("scale", column.scale());
            writeNumbers("knots", column.knots().toArray(), out);
            writeNumbers("band", column.band(), out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
