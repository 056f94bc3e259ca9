package bspline.io.column;

import static bspline.io.column.LabelColumns.isLabel;
import static bspline.io.column.LabelColumns.isRowIndex;

import bspline.api.Diagnostic;
import bspline.api.Remedy;
import bspline.api.io.DataTable;
import bspline.api.io.FileException;
import bspline.io.cell.Cell;
import bspline.io.layout.ColumnNames;
import bspline.io.layout.ColumnSurvey;
import bspline.io.layout.ColumnTrend;
import bspline.io.layout.ColumnWords;
import bspline.io.layout.TableLayout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of the time. Each column has the score of the first rule that holds for it, and the best one wins. */
final class TimeChoice {
    /** The times of stacked series fall back in at most this share of the rows. */
    private static final double RESTARTS = 0.25;

    /** From this score on, a column is the time by its type or its name, and not just by its place. */
    private static final int SURE = 10;

    /**
     * The columns that make the time together.
     *
     * @param isWeak whether nothing but its place speaks for it, so that the samples must bear it out
     */
    record Choice(List<Integer> columns, String reason, boolean isWeak) {}

    private record Rule(int score, String reason, IntPredicate holds) {}

    private record Candidate(int column, Rule rule) {}

    private final ColumnSurvey survey;
    private final TableLayout layout;

    /** The columns that hold anything, and have no other role. */
    private final int[] free;

    private final TimeJoins joins;
    private final List<Integer> parts;

    private TimeChoice(ColumnSurvey survey, int[] free) {
        this.survey = survey;
        this.layout = survey.layout();
        this.free = free;
        this.joins = new TimeJoins(survey, free);
        this.parts = joins.namedParts();
    }

    /** The rules for the first column. A measurement that keeps its order, such as a depth, is an axis beside any time. */
    private List<Rule> forFirst() {
        return List.of(
                new Rule(0, "the first column", c -> isStill(c) || isClockOfLaterDate(c)),
                new Rule(SURE, "named as parts of a time", parts::contains),
                new Rule(
                        SURE,
                        "the first column, which holds times",
                        c -> survey.kind(c).isTime() || TimeParts.isDate(survey, c)),
                new Rule(SURE, "the first column, and named as a time", this::isNamedTime),
                new Rule(
                        1,
                        "the first column",
                        c -> survey.kind(c) == Cell.TEXT || isLabel(survey, c) || !hasColumnOrder()),
                new Rule(
                        SURE,
                        "counts the times beside it",
                        c -> !leavesValues(c)
                                && survey.trend(c).isCounter()
                                && find(other -> survey.kind(other) == Cell.DATE)
                                        .isEmpty()),
                new Rule(1, "the first column", c -> !leavesValues(c) || ColumnWords.isCount(layout.label(c))),
                new Rule(9, "the first column, and in strict order", this::isAxis),
                new Rule(
                        6,
                        "the first column, and in order",
                        c -> survey.trend(c).isMonotone()),
                new Rule(1, "the first column", c -> true));
    }

    private List<Rule> forOthers() {
        return List.of(
                new Rule(
                        8,
                        "holds dates",
                        c -> survey.kind(c) == Cell.DATE
                                ? !isStill(c)
                                : TimeParts.isDate(survey, c) && !ColumnWords.isIdentifier(layout.label(c))),
                new Rule(7, "named as parts of a time", c -> !parts.isEmpty() && parts.get(0) == c),
                new Rule(
                        7,
                        "holds clock times",
                        c -> survey.kind(c) == Cell.CLOCK
                                && (isNamedTime(c) || layout.label(c).isEmpty())),
                new Rule(5, "named as a time", c -> isNamedTime(c) && survey.kind(c) == Cell.NUMBER && runsOn(c)),
                new Rule(
                        4,
                        "named as the year, and in order",
                        c -> layout.label(c).length() > 1
                                && TimePart.YEAR.isNamed(layout.label(c))
                                && joins.holdsYears(c)
                                && survey.trend(c).isStrict()
                                && !survey.trend(free[0]).isMonotone()),
                new Rule(3, "follows a data frame's index", this::followsIndex));
    }

    /** Returns the columns that the user named, or else the likeliest. */
    static Choice of(ColumnSurvey survey, IntPredicate taken) {
        TableLayout layout = survey.layout();
        Optional<String> given = layout.request().options().time().map(String::strip);
        if (given.isPresent()) {
            OptionalInt whole = ColumnNames.match(layout, given.get());
            return new Choice(
                    whole.isPresent()
                            ? List.of(whole.getAsInt())
                            : Arrays.stream(given.get().split(",", -1))
                                    .map(name -> ColumnNames.find(layout, name))
                                    .distinct()
                                    .toList(),
                    "given",
                    false);
        }
        int[] free = IntStream.range(0, layout.width())
                .filter(c -> survey.kind(c) != Cell.MISSING
                        && (c == 0 ? !survey.filter().uses(0) : !taken.test(c)))
                .toArray();
        return free.length == 0
                ? new Choice(List.of(0), "the first column", false)
                : new TimeChoice(survey, free).choose();
    }

    private Choice choose() {
        joins.requireNoSixDigitDate();
        Candidate first = scored(free[0], forFirst()).orElseThrow();
        List<Rule> rules = forOthers();
        Optional<Candidate> rival = Arrays.stream(free)
                .skip(1)
                .mapToObj(c -> scored(c, rules))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(each -> each.rule.score));
        Candidate best = rival.filter(other ->
                        other.rule.score > first.rule.score && (first.rule.score == 0 || leavesValues(other.column)))
                .orElse(first);
        boolean firstWins = best.column == first.column;

        if (firstWins
                && first.rule.score < SURE
                && survey.kind(0) == Cell.MISSING
                && !layout.label(0).isEmpty()) {
            throw noTime(layout, layout.describe(0) + " is empty, and no other is plainly the time", first.column);
        }
        if (firstWins && ColumnWords.isChannel(layout.label(first.column))) {
            throw noTime(layout, layout.describe(first.column) + " is named as a channel", first.column);
        }
        if (firstWins
                && first.rule.score < SURE
                && survey.trend(first.column).isCounter()
                && !isLabel(survey, first.column)
                && layout.preamble().anyMatch(ColumnWords::givesSpacing)) {
            throw noTime(
                    layout,
                    layout.describe(first.column) + " only counts the rows, whose spacing the header gives",
                    first.column);
        }
        List<Integer> chosen = columnsOf(best);
        Optional<Candidate> close = rival.filter(other ->
                firstWins && first.rule.score < SURE && !chosen.contains(other.column) && other.rule.score > 3);
        if (close.isPresent()
                && first.rule.score > 1
                && !layout.label(first.column).isEmpty()
                && !ColumnWords.isAxis(layout.label(first.column))
                && changes(close.get().column)) {
            throw layout.request()
                    .problem(
                            "two-times",
                            "has two columns in order, and either could be the time; give {} or {}",
                            option(layout, columnsOf(close.get())),
                            option(layout, chosen));
        }
        boolean skipped = IntStream.range(0, free[0])
                .anyMatch(c -> survey.isBeside(c)
                        || (!layout.label(c).isEmpty() && !survey.filter().uses(c)));
        if (!chosen.equals(List.of(free[0]))
                || close.isPresent()
                || skipped
                || (isRowIndex(survey, free[0]) && free.length > 2)) {
            Diagnostic took = Diagnostic.of(
                    "time-chosen",
                    "took the time from {columns}; choose another with {}",
                    chosen.size() == 1 ? layout.describe(chosen.get(0)) : layout.listed(chosen),
                    Remedy.choose("time"));
            layout.note(close.map(other -> took.and(", as in {}", option(layout, columnsOf(other))))
                    .orElse(took));
        }
        return new Choice(chosen, best.rule.reason, chosen.size() == 1 && firstWins && first.rule.score < SURE);
    }

    /** Returns the refusal of a table in which the first column is one more measurement. */
    static FileException noTime(TableLayout layout, String evidence, int first) {
        return layout.request()
                .problem(
                        "no-time-column",
                        "seems to have no column of times: {}. Give the rows' spacing with {}, or {} for points along a path, or {} if that is the time",
                        evidence,
                        Remedy.choose("timeStep"),
                        Remedy.of("time", "chord"),
                        option(layout, List.of(first)));
    }

    static Remedy option(TableLayout layout, List<Integer> columns) {
        return Remedy.of("time", columns.stream().map(layout::typed).collect(Collectors.joining(",")));
    }

    private static Optional<Candidate> scored(int column, List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.holds.test(column))
                .findFirst()
                .map(rule -> new Candidate(column, rule));
    }

    private List<Integer> columnsOf(Candidate candidate) {
        return parts.contains(candidate.column) ? parts : joins.completed(candidate.column);
    }

    /** Tells whether a column gives one moment in every row, as the start of a query does, while a later one moves. */
    private boolean isStill(int column) {
        return survey.kind(column) == Cell.DATE
                && !changes(column)
                && joins.completed(column).stream().noneMatch(this::changes)
                && find(c -> c > column && survey.kind(c) == Cell.DATE && changes(c))
                        .isPresent();
    }

    private boolean isClockOfLaterDate(int column) {
        return survey.kind(column) == Cell.CLOCK
                && find(c -> TimeParts.isDate(survey, c) && joins.completed(c).contains(column))
                        .isPresent();
    }

    private boolean changes(int column) {
        return survey.ties(List.of(column)).count() < survey.leading().size() - 1;
    }

    /** A count of the rows is no axis beside dates, and a track's latitude none beside its times. */
    private boolean isAxis(int column) {
        ColumnTrend trend = survey.trend(column);
        return trend.isStrict()
                && !layout.label(column).isEmpty()
                && !ColumnWords.isGeographic(layout.label(column))
                && !(trend.isCounter()
                        && survey.leading().size() > 3
                        && find(c -> survey.kind(c) == Cell.DATE).isPresent());
    }

    /** In stacked series the time starts again, and a measurement falls back as often, and between. */
    private boolean runsOn(int column) {
        ColumnTrend trend = survey.trend(column);
        boolean rivalled = survey.kind(free[0]) == Cell.NUMBER
                && !isLabel(survey, free[0])
                && leavesValues(free[0])
                && hasColumnOrder();
        return !trend.isConstant()
                && (trend.isMonotone()
                        || !rivalled
                        || (trend.disorder() <= RESTARTS
                                && trend.disorder() < survey.trend(free[0]).disorder()));
    }

    /** After a data frame's index, or two, comes what was its first column, which is an axis if it looks like one. */
    private boolean followsIndex(int column) {
        int[] before = Arrays.stream(free).filter(c -> c < column).limit(3).toArray();
        if (before.length > 2
                || !Arrays.stream(before).allMatch(c -> isRowIndex(survey, c))
                || isRowIndex(survey, column)
                || survey.kind(column) != Cell.NUMBER) {
            return false;
        }
        ColumnTrend index = survey.trend(free[0]);
        boolean ordered = survey.trend(column).isMonotone();
        // Sorting or filtering a frame leaves row numbers that no longer count. R quotes them, and an index of times is
        // even.
        boolean reordered = !joins.holdsYears(free[0])
                && (!index.isMonotone() || survey.leading().get(0).isQuoted(free[0]) || (!index.isEven() && ordered));
        return ColumnWords.bare(layout.label(column)).matches("[xt]") || (index.isCounter() ? ordered : reordered);
    }

    private boolean leavesValues(int time) {
        List<Integer> own = parts.contains(time) ? parts : List.of(time);
        return !layout.request().options().valueColumns().isEmpty()
                || find(c -> !own.contains(c) && survey.kind(c) == Cell.NUMBER && !isLabel(survey, c))
                        .isPresent();
    }

    private boolean hasColumnOrder() {
        return layout.table().declared().map(DataTable::isOrdered).orElse(true);
    }

    private boolean isNamedTime(int column) {
        return ColumnWords.isTime(layout.withUnit(column));
    }

    private OptionalInt find(IntPredicate test) {
        return Arrays.stream(free).filter(test).findFirst();
    }
}
