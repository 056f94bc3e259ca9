package bspline.io.column;

import bspline.api.Motion;
import bspline.api.Remedy;
import bspline.api.TimeAxis;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.io.cell.Cell;
import bspline.io.input.ReadRequest;
import bspline.io.layout.ColumnNames;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.TableLayout;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a table is read: which columns hold the time, the values and the weights, and how each is spelt. Immutable. */
public final class ReadSchema {

    private final ColumnSurvey survey;
    private final TableLayout layout;
    private final ReadRequest request;
    private final ReadOptions options;
    private final boolean matrix;
    private final TimeChoice.Choice choice;
    private final List<Integer> timeColumns;
    private final @Nullable TimeColumn time;
    private final int[] values;
    private final List<NumberColumn> numbers;
    private final int[] watched;
    private final int[] quaternion;
    private final UnaryOperator<double[][]> conversion;
    private final Map<Integer, Double> angles = new TreeMap<>();

    public ReadSchema(ColumnSurvey survey, boolean timesOnly) {

        this.survey = survey;
        this.layout = survey.layout();
        this.request = layout.request();
        this.options = request.options();
        if (options.isClosed() && options.timing() == ReadOptions.Timing.COLUMN) {
            throw request.problem(
                    "options-conflict",
                    "only points with no times can be closed; give {}, {} or {}, or state the period",
                    Remedy.of("time", "chord"),
                    Remedy.of("time", "centripetal"),
                    Remedy.of("time", "row"));
        }
        matrix = !request.isForSurface() && MotionColumns.isMatrix(survey);
        ValueChoice roles = new ValueChoice(survey, timesOnly);
        choice = options.timing() != ReadOptions.Timing.COLUMN || matrix
                ? new TimeChoice.Choice(List.of(), "", false)
                : TimeChoice.of(survey, roles::isTaken);
        timeColumns = choice.columns();
        time = timeColumns.isEmpty() ? null : TimeColumn.of(survey, timeColumns);
        if (options.timeZone().isPresent() && options.axis().isEmpty() && unit() != TimeAxis.Unit.DATE) {
            request.note("zone-unused", "its times are not dates, so {} changes nothing", Remedy.choose("timeZone"));
        }
        int[] candidates = roles.candidates(timeColumns);
        values = roles.choose(candidates, matrix, unit());
        watched = Arrays.stream(candidates)
                .filter(c -> (survey.kind(c) == Cell.TEXT || survey.kind(c) == Cell.MISSING)
                        && !survey.isBeside(c)
                        && options.kind().isEmpty())
                .toArray();
        if (values.length == 0 && !timesOnly) {
            for (int c : watched) {
                if (survey.column(c).text().chars().anyMatch(Character::isDigit)) {
                    throw layout.problem(
                            survey.leading().get(0),
                            c,
                            "is not a number, and no other column holds values; export one plain number for each cell");
                }
            }
            throw timeColumns.isEmpty()
                    ? request.problem(
                            "no-values", "has no column of numbers; choose one with {}", Remedy.choose("columns"))
                    : request.problem(
                            "no-values",
                            "has no column of numbers besides the time; if that column holds the values, use {} or {}",
                            Remedy.of("time", "row"),
                            Remedy.choose("timeStep"));
        }
        conversion = options.euler().isEmpty() || timesOnly
                ? UnaryOperator.identity()
                : new EulerColumns(
                                survey,
                                options.kind().orElseThrow(),
                                options.euler().get())
                        .conversion(values);
        noteSecondTime();
        options.angles().forEach((name, period) -> angles.put(valueIndex(name), period));
        numbers = IntStream.concat(Arrays.stream(values), Arrays.stream(roles.weights()))
                .mapToObj(c -> new NumberColumn(survey, c))
                .toList();
        boolean plainCurve = options.kind().isEmpty() && !request.isForSurface() && !timesOnly;
        quaternion = plainCurve ? MotionColumns.quaternionAmong(layout, values) : new int[0];
    }

    /** Tables that stand side by side each have their own times. */
    private void noteSecondTime() {
        String name =
                timeColumns.size() == 1 && options.valueColumns().isEmpty() ? layout.label(timeColumns.get(0)) : "";
        Arrays.stream(values)
                .filter(c -> !name.isEmpty() && layout.label(c).equals(name))
                .findFirst()
                .ifPresent(c -> request.note(
                        "time-name-repeats",
                        "read column {column} as values, though it has the name of the time; if it starts another table, choose"
                                + " one with {} and {}",
                        c + 1,
                        Remedy.choose("time"),
                        Remedy.choose("columns")));
    }

    /** Keeps one value column of another schema, with its slope and the weights. */
    private ReadSchema(ReadSchema all, int column) {
        survey = all.survey;
        layout = all.layout;
        request = all.request;
        options = all.options;
        matrix = false;
        conversion = all.conversion;
        choice = all.choice;
        timeColumns = all.timeColumns;
        time = all.time;
        watched = all.watched;
        quaternion = new int[0];
        int[] places = all.placesOf(column);
        values = Arrays.stream(places)
                .filter(k -> k < all.values.length)
                .map(k -> all.values[k])
                .toArray();
        numbers = Arrays.stream(places).mapToObj(all.numbers::get).toList();
        Optional.ofNullable(all.angles.get(column)).ifPresent(period -> angles.put(0, period));
    }

    /** Returns the schema of one value column alone. */
    public ReadSchema only(int column) {
        return new ReadSchema(this, column);
    }

    /** Returns the places, among a sample's numbers, of a value column, its slope and the weight. */
    public int[] placesOf(int column) {
        return IntStream.concat(
                        IntStream.iterate(column, k -> k < values.length, k -> k + valueCount()),
                        IntStream.range(values.length, numbers.size()))
                .toArray();
    }

    /** Returns the number of value columns, without their derivatives. */
    public int valueCount() {
        return values.length
                / (!options.accelerationColumns().isEmpty()
                        ? 3
                        : options.slopeColumns().isEmpty() ? 1 : 2);
    }

    /** Returns the columns of {@link #names} and any weights, given the numbers that were read. It may overwrite those. */
    public double[][] asSamples(double[][] columns) {
        return conversion.apply(columns);
    }

    private int valueIndex(String angle) {
        int column = ColumnNames.find(layout, angle);
        return IntStream.range(0, matrix || options.euler().isPresent() ? 0 : valueCount())
                .filter(c -> values[c] == column)
                .findFirst()
                .orElseThrow(() -> request.problem(
                        "options-conflict",
                        "{column} is to wrap, but is no value column; add it to {}, or drop {}",
                        layout.describe(column),
                        Remedy.choose("columns"),
                        Remedy.choose("wrap")));
    }

    /** Returns the period of each value that is an angle, by its place among the values. */
    public Map<Integer, Double> angles() {
        return angles;
    }

    public ColumnSurvey survey() {
        return survey;
    }

    public TableLayout layout() {
        return layout;
    }

    public ReadRequest request() {
        return request;
    }

    /** Returns the places of four plain values that are named as a quaternion's, or none. */
    public int[] quaternion() {
        return quaternion;
    }

    /** Tells whether the values are the twelve of a KITTI matrix. */
    public boolean isMatrix() {
        return matrix;
    }

    /** Returns how times are read, unless they are the rows' numbers. */
    public Optional<TimeColumn> time() {
        return Optional.ofNullable(time);
    }

    public List<Integer> timeColumns() {
        return timeColumns;
    }

    /** Returns the readers of the values, and then that of the weights. */
    public List<NumberColumn> numbers() {
        return numbers;
    }

    public int[] values() {
        return values;
    }

    /** Returns the columns that are left out as text or as empty, although later rows may hold numbers. */
    public int[] watched() {
        return watched;
    }

    public List<String> names() {
        return options.kind()
                .map(Motion.Kind::names)
                .orElseGet(() -> Arrays.stream(values).mapToObj(layout::name).toList());
    }

    private TimeAxis.Unit unit() {
        return time != null
                ? time.unit()
                : options.timeUnit()
                        .or(() -> options.axis().map(TimeAxis::unit))
                        .filter(NumberTimes::isNumeric)
                        .orElse(TimeAxis.Unit.SECONDS);
    }

    /** Returns the axis that the user gave, or else one from 0 or, for exact times, from the earliest. */
    public TimeAxis axis(BigDecimal earliest) {
        BigDecimal origin = options.hasExactTimes() && options.timeStep().isEmpty() ? earliest : BigDecimal.ZERO;
        return options.axis()
                .orElseGet(() -> TimeAxis.of(origin, unit())
                        .withName(timeColumns.size() == 1 ? layout.label(timeColumns.get(0)) : ""))
                .withZone(time().flatMap(TimeColumn::zone)
                        .filter(own -> options.axis().isEmpty())
                        .orElse(LocalClock.zoneOf(options)));
    }

    /** Tells whether only its place speaks for the column of the time, so that the samples must bear it out. */
    public boolean hasWeakTime() {
        return choice.isWeak();
    }

    /** Returns the refusal of a weak time that the samples do not bear out. */
    public FileException noTime() {
        return TimeChoice.noTime(
                layout,
                layout.describe(timeColumns.get(0)) + " goes back and forth, as a measurement does",
                timeColumns.get(0));
    }

    /** Says why the time is taken from its columns. */
    public String timeReason() {
        return choice.reason();
    }
}
