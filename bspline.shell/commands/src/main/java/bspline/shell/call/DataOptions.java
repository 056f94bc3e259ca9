package bspline.shell.call;

import bspline.api.TimeAxis;
import bspline.api.io.ReadOptions;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a data file. */
public final class DataOptions {
    private enum Unit {
        S,
        MS,
        US,
        NS
    }

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description =
                    "The time column, by name or number; default: the first. Or row, chord or centripetal, which make every column a value.")
    private @Nullable String time;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "The value columns; default: all other numeric ones.")
    private @Nullable String columns;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "Converts times from s, ms, us or ns to seconds.")
    private @Nullable Unit unit;

    @Option(names = "--skip-missing", description = "Drops rows with an empty, NaN or NA cell.")
    private boolean skipMissing;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma: settles numbers such as 1,234.")
    private ReadOptions.@Nullable Decimal decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy: settles dates such as 03/04/2024.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The character set of the names; default: UTF-8, or else windows-1252.")
    private @Nullable Charset encoding;

    public boolean namesColumns() {
        return columns != null;
    }

    public ReadOptions toOptions(Call call) {
        ReadOptions options = ReadOptions.defaults().notes(call::note);
        options = time == null ? options : options.time(time);
        UsageException.require(
                unit == null || options.timing() == ReadOptions.Timing.COLUMN,
                "--time-unit needs a column of times, not --time " + time);
        for (TimeAxis.Unit known : TimeAxis.Unit.values()) {
            options = unit != null && known.symbol().equals(Text.word(unit)) ? options.timeUnit(known) : options;
        }
        options =
                columns == null ? options : options.columns(Text.items(columns).toArray(String[]::new));
        options = skipMissing ? options.skipMissing() : options;
        options = decimal == null ? options : options.decimal(decimal);
        options = dateOrder == null ? options : options.dateOrder(dateOrder);
        return encoding == null ? options : options.encoding(encoding);
    }
}
