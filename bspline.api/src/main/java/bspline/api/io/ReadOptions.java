package bspline.api.io;

import bspline.api.Motion;
import bspline.api.TimeAxis;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What to read from a table. Immutable: each method that sets something returns new options.
 *
 * <p>A column is given by its number from 1, or by its name, whatever its case and surrounding blanks.
 */
public final class ReadOptions {
    /** Where times come from. */
    public enum Timing {
        /** A column: the first, unless another is named. */
        COLUMN,
        /** The rows, as 0, 1, 2 and so on. */
        ROW,
        /** The distance along the points, scaled to run from 0 to 1. A point repeated in a row is merged. */
        CHORD,
        /** As {@link #CHORD}, with the root of each step, which keeps sharp corners from looping. */
        CENTRIPETAL;

        /** Tells whether times follow from the points, which must then all be in memory. */
        public boolean isByDistance() {
            return this == CHORD || this == CENTRIPETAL;
        }
    }

    /** The decimal mark. The other of the two may then group thousands. */
    public enum Decimal {
        /** As in 1,234.5. */
        POINT,
        /** As in 1.234,5. */
        COMMA
    }

    /** The order of dates such as 03/04/2024. */
    public enum DateOrder {
        /** Day, month, year. */
        DMY,
        /** Month, day, year. */
        MDY
    }

    /** Changed only between copying and publishing through the final field below. */
    private static final class Settings implements Cloneable {
        Timing timing = Timing.COLUMN;
        Optional<String> time = Optional.empty();
        List<String> columns = List.of();
        Optional<String> weights = Optional.empty();
        Optional<Motion.Kind> kind = Optional.empty();
        Optional<TimeAxis.Unit> unit = Optional.empty();
        Optional<Decimal> decimal = Optional.empty();
        Optional<DateOrder> dateOrder = Optional.empty();
        Optional<Charset> encoding = Optional.empty();
        Optional<TimeAxis> axis = Optional.empty();
        boolean skipMissing;
        Consumer<String> notes = note -> {};

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Settings settings;

    private ReadOptions(Settings settings) {
        this.settings = settings;
    }

    /** Starts options that take the time from the first column, and the values from all other numeric ones. */
    public static ReadOptions defaults() {
        return new ReadOptions(new Settings());
    }

    private ReadOptions with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        return new ReadOptions(next);
    }

    /** Takes the times from this column. The words row, chord and centripetal stand for those {@link Timing}s instead. */
    public ReadOptions time(String column) {
        if (List.of("row", "chord", "centripetal").contains(column)) {
            return timing(Timing.valueOf(column.toUpperCase(Locale.ROOT)));
        }
        return timing(Timing.COLUMN).with(next -> next.time = Optional.of(column));
    }

    /** Sets where times come from. Unless that is a column, every numeric column is a value. */
    public ReadOptions timing(Timing timing) {
        return with(next -> next.timing = Objects.requireNonNull(timing));
    }

    /** Takes the values from these columns. */
    public ReadOptions columns(String... columns) {
        return with(next -> next.columns = List.of(columns));
    }

    /** Takes weights from this column. */
    public ReadOptions weights(String column) {
        return with(next -> next.weights = Optional.of(column));
    }

    /** Finds a motion's columns by their names; without names, 8 columns are TUM's and 12 a KITTI matrix. */
    public ReadOptions kind(Motion.Kind kind) {
        return with(next -> next.kind = Optional.of(kind));
    }

    /** Converts numeric times from this unit to seconds. An EuRoC header implies nanoseconds. */
    public ReadOptions timeUnit(TimeAxis.Unit unit) {
        return with(next -> next.unit = Optional.of(unit));
    }

    /** Settles numbers such as 1,234. */
    public ReadOptions decimal(Decimal mark) {
        return with(next -> next.decimal = Optional.of(mark));
    }

    /** Settles dates such as 03/04/2024. */
    public ReadOptions dateOrder(DateOrder order) {
        return with(next -> next.dateOrder = Optional.of(order));
    }

    /** Sets the encoding of text that has no byte-order mark. The default is UTF-8, or else windows-1252. */
    public ReadOptions encoding(Charset charset) {
        return with(next -> next.encoding = Optional.of(charset));
    }

    /** Measures times from this axis's origin, as when comparing samples with a curve. Its unit is the default one. */
    public ReadOptions axis(TimeAxis axis) {
        return with(next -> next.axis = Optional.of(axis));
    }

    /** Drops rows with an empty, NaN or NA cell, which are otherwise errors. */
    public ReadOptions skipMissing() {
        return with(next -> next.skipMissing = true);
    }

    /** Hears, in sentences, what the reader did that the user may not expect, such as sorting or dropping rows. */
    public ReadOptions notes(Consumer<String> listener) {
        return with(next -> next.notes = Objects.requireNonNull(listener));
    }

    /** Returns where times come from. */
    public Timing timing() {
        return settings.timing;
    }

    /** Returns the named time column. */
    public Optional<String> time() {
        return settings.time;
    }

    /** Returns the named value columns; none means the default. */
    public List<String> valueColumns() {
        return settings.columns;
    }

    /** Returns the column of weights. */
    public Optional<String> weights() {
        return settings.weights;
    }

    /** Returns the kind of motion. */
    public Optional<Motion.Kind> kind() {
        return settings.kind;
    }

    /** Returns the given unit of time. */
    public Optional<TimeAxis.Unit> timeUnit() {
        return settings.unit;
    }

    /** Returns the given decimal mark. */
    public Optional<Decimal> decimal() {
        return settings.decimal;
    }

    /** Returns the given order of dates. */
    public Optional<DateOrder> dateOrder() {
        return settings.dateOrder;
    }

    /** Returns the given encoding. */
    public Optional<Charset> encoding() {
        return settings.encoding;
    }

    /** Returns the given axis. */
    public Optional<TimeAxis> axis() {
        return settings.axis;
    }

    /** Tells whether rows with missing cells are dropped. */
    public boolean skipsMissing() {
        return settings.skipMissing;
    }

    /** Returns the listener for notes. */
    public Consumer<String> notes() {
        return settings.notes;
    }
}
