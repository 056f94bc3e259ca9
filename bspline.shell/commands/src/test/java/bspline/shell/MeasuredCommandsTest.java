package bspline.shell;

import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import bspline.api.SplineException;
import bspline.shell.call.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands for what was measured, on lines with one peak each. */
class MeasuredCommandsTest extends CommandLines {
    @BeforeEach
    void writeFiles() throws IOException {
        write(
                "peak.csv",
                IntStream.range(0, 20)
                        .mapToObj(k -> (19 - k) + "," + (k == 9 ? 57 : 7) + "," + (k == 4 ? 1 : 3) + ",0|")
                        .collect(Collectors.joining("", "x,up,down,flat|", "")));
        write("rain.csv", "month,rain|2024-01,31|2024-02,29|");
    }

    private double lastCell(String line) {
        return Double.parseDouble(run(line).replaceFirst(".*[,|]([^,|]+)\\|$", "$1"));
    }

    private List<String> rounded(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .map(row -> row.matches(".*[0-9]")
                        ? row.replaceFirst("[^,]*$", "")
                                + Math.round(Double.parseDouble(row.replaceFirst(".*,", "")) * 1e9) / 1e9
                        : row)
                .toList();
    }

    @Test
    void theCorrectedSamplesKeepTheFilesOrder() throws IOException {
        run("baseline peak.csv --columns up --corrected less.csv");
        List<String> rows = rounded("less.csv");
        assertEquals(List.of("time,up", "19,0.0", "10,50.0"), List.of(rows.get(0), rows.get(1), rows.get(10)));
        run("baseline peak.csv --columns down,flat --separate --dips --corrected less.csv");
        rows = rounded("less.csv");
        assertEquals(41, rows.size());
        assertEquals(List.of("column,time,value", "down,15,-2.0"), List.of(rows.get(0), rows.get(5)));
    }

    @Test
    void monthlyTotalsBecomeARatePerSecond() {
        assertMentions(run("interpolate rain.csv --totals --out rate.json"), "to 2024-03-01");
        assertEquals(1 / 86_400.0, lastCell("evaluate rate.json --at 2024-02-20"), 1e-16);
    }

    @Test
    void aPictureOfTotalsHasNoResiduals() throws IOException {
        run("interpolate rain.csv --totals --out rate.json --plot totals.svg");
        run("plot rate.json --out alone.svg");
        run("interpolate rain.csv --plot values.svg");
        assertEquals(height("alone.svg"), height("totals.svg"));
        assertNotEquals(height("alone.svg"), height("values.svg"));
    }

    private String height(String picture) throws IOException {
        return Files.readString(folder.resolve(picture))
                .split(" height=\"", 2)[1]
                .split("\"", 2)[0];
    }

    @Test
    void aMissingMonthIsAGapAndLeavesTheOneBeforeItsTotal() throws IOException {
        write("gap.csv", "month,mm|2023-01,62|2023-02,0|2023-03,15|2023-04,|2023-05,75|2023-06,40|");
        run("interpolate gap.csv --totals --skip-missing --out gap.json");
        assertEquals(15, lastCell("integrate gap.json --from 2023-03-01 --to 2023-04-01"), 1e-9);
        write("absent.csv", "t,mm|0,6|1,2|2,5|4,7|5,4|");
        assertMentions(run("interpolate absent.csv --totals --json"), "long-interval", "--skip-missing");
        write("uneven.csv", "t,mm|0,6|1,2|4,|7,7|15,4|");
        assertRefused(SplineException.class, () -> run("interpolate uneven.csv --totals --skip-missing"), "uneven");
        write("ends.csv", "day,mm|2023-01-31,62|2023-02-28,0|2023-03-31,15|");
        assertMentions(run("interpolate ends.csv --totals --json"), "dated-at-ends");
    }

    @Test
    void aRootsErrorIsInTheUnitOfItsTime() throws IOException {
        write("line.csv", "t,y|0,0.1|1000,0.9|2000,1.9|3000,3.1|");
        for (String unit : List.of("s", "ms")) {
            run("fit line.csv --degree 1 --controls 2 --standard-errors --out line.json --time-unit " + unit);
            // The residuals are ±0.1, so s² = 0.02, and at the mean time the variance is a quarter of that.
            assertEquals(1000 * Math.sqrt(0.005), lastCell("roots line.json --level 1.5 --standard-errors"), 1e-9);
        }
        run("interpolate line.csv --out line.json");
        assertRefused(SplineException.class, () -> run("roots line.json --standard-errors"), "no standard errors");
    }

    @Test
    void slopesAreReportedAfterTheValues() {
        assertMentions(
                run("fit peak.csv --columns up --slopes flat --robust"), "noise in up", "noise in flat", "at 10");
    }

    @Test
    void aLookupTableMayLackItsCorners() throws IOException {
        write("map.csv", "a\\b,0,1,2|0,0,1,|1,1,2,3|2,,3,4|");
        run("surface map.csv --matrix --interpolate --out map.json");
        assertEquals(3, lastCell("evaluate map.json --at 1.5,1.5"), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "fit peak.csv --quantile 1 ~ quantile must lie strictly between 0 and 1",
                "fit peak.csv --quantile 0.5 --controls 5 ~ --quantile applies to the automatic fit",
                "fit peak.csv --quantile 0.5 --slopes flat ~ takes no --slopes",
                "fit peak.csv --quantile 0.5 --standard-errors ~ no --standard-errors",
                "fit peak.csv --slopes flat --kind pose ~ --slopes needs --kind curve",
                "interpolate rain.csv --means --totals ~ --means and --totals",
                "interpolate rain.csv --totals --ends natural ~ --ends cannot apply",
                "interpolate rain.csv --means --method pchip ~ --method cannot apply",
                "baseline peak.csv --corrected peak.csv ~ would replace the data file",
                "baseline peak.csv --corrected a --out a ~ different files",
                "surface peak.csv --interpolate --robust ~ cannot be --robust",
            })
    void whatDoesNotCombineIsNamed(String line, String words) {
        assertRefused(UsageException.class, () -> run(line), words);
    }
}
