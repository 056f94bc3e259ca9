package bspline.io;

import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.io.DataFile;
import bspline.api.io.DataFormat;
import bspline.api.io.DataTable;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.io.TableSchema;
import bspline.io.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchemaTest extends Reading {
    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
    }

    private TableSchema inspect(String text, ReadOptions options) {
        return reader.inspect(bytes(text), "a.csv", options.notes(notes::add));
    }

    private static String roles(TableSchema schema) {
        return schema.columns().stream()
                .map(column -> column.name() + " " + column.type() + " " + column.role())
                .collect(Collectors.joining(", "));
    }

    @Test
    void eachColumnHasItsTypeAndRole() {
        TableSchema schema = inspect(
                "Log~id;when;level;w;site;spare~7;31.12.2023;1,5;1;a;~8;01.01.2024;2,5;2;a;~Total;;4;;;",
                DEFAULTS.weights("w").where("site", "a"));

        assertEquals(
                "id NUMBER UNUSED, when DATE TIME, level NUMBER VALUE, w NUMBER WEIGHT, site TEXT KEY, spare EMPTY UNUSED",
                roles(schema));
        assertEquals("text in UTF-8, separated by semicolons", schema.format());
        assertEquals(List.of(3, 4, 2L), List.of(schema.firstLine(), schema.lastLine(), schema.samples()));
        assertEquals("holds dates", schema.columns().get(1).reason());
    }

    @Test
    void pointsThatGiveNoChordsAreRefusedAsTheyAreInReading() {
        TableSchema still = inspect("x,y~1,2~1,2~1,2", DEFAULTS.time("chord"));
        assertEquals("no-times", still.refusal().orElseThrow().code());

        TableSchema moving = inspect("x,y~1,2~3,2~3,5", DEFAULTS.time("chord"));
        assertEquals(List.of(4, 3L), List.of(moving.lastLine(), moving.samples()));
    }

    @Test
    void onlyAWorkbookTakesASheet() {
        for (String text : List.of("t,v~0,1~1,2", "{\"t\":0,\"v\":1}~{\"t\":1,\"v\":2}")) {
            assertEquals(
                    "options-conflict",
                    inspect(text, DEFAULTS.sheet("2")).refusal().orElseThrow().code());
        }
    }

    @Test
    void derivativesAndWeightsHaveTheirRoles() {
        assertEquals(
                "t NUMBER TIME, w NUMBER WEIGHT, a NUMBER ACCELERATION, v NUMBER SLOPE, x NUMBER VALUE",
                roles(inspect(
                        "t,w,a,v,x~0,1,2,3,4~1,1,2,5,8",
                        DEFAULTS.weights("w").slopes("v").accelerations("a"))));
    }

    @Test
    void aRefusalComesWithAllThatWasFoundBefore() {
        TableSchema early = inspect("t,v~03/04/2024,1~04/04/2024,2", DEFAULTS);
        assertEquals("day-or-month", early.refusal().orElseThrow().code());
        assertEquals("t DATE UNUSED, v NUMBER UNUSED", roles(early));

        TableSchema late = inspect(table("t,v", 50_000, i -> i + (i == 49_000 ? ",x" : ",1")), DEFAULTS);
        assertEquals(49_002, late.refusal().orElseThrow().arguments().get("line"));
        assertEquals("t NUMBER TIME, v NUMBER VALUE", roles(late));
    }

    @Test
    void aTableIsReadOnceBeyondItsHeadEvenWithAFooter() {
        long[] served = {0};
        assertEquals(
                5000,
                readerWith(format("", () -> served[0]++))
                        .read(bytes("x"), "a", DEFAULTS.notes(notes::add))
                        .size());
        assertTrue(noted().contains("footer"), noted());
        assertTrue(served[0] < 5500, served[0] + " rows were asked for");
    }

    private static SampleReader readerWith(DataFormat... formats) {
        return new TableReader((count, part) -> IntStream.range(0, count).forEach(part), () -> List.of(formats));
    }

    /** A format for files with this start, whose 5,000 rows are i and i squared, over a line of totals. */
    private static DataFormat format(String start, Runnable eachRow) {
        return new DataFormat() {
            @Override
            public String name() {
                return "Squares";
            }

            @Override
            public boolean recognises(DataFile file) {
                return file.head().startsWith(start);
            }

            @Override
            public DataTable open(DataFile file) {
                return new DataTable() {
                    @Override
                    public List<String> names() {
                        return List.of();
                    }

                    @Override
                    public Rows rows() {
                        Iterator<Integer> each = IntStream.rangeClosed(0, 5000).iterator();
                        return row -> {
                            if (!each.hasNext()) {
                                return false;
                            }
                            int i = each.next();
                            eachRow.run();
                            row.begin(i + 1);
                            row.add(i < 5000 ? "" + i : "Total");
                            row.addNumber("" + i * i);
                            return true;
                        };
                    }
                };
            }
        };
    }

    @Test
    void anAddedFormatComesFirstAndTakesTheOptions() {
        SampleReader extended = readerWith(format("HIERARCHY", () -> {}));
        assertEquals("2 4.0~3 9.0", show(extended.read(bytes("HIERARCHY"), "a", DEFAULTS.lines(3, 4))));
        assertEquals("0 1.0", show(extended.read(bytes("t,v~0,1"), "a", DEFAULTS)));
        assertEquals(
                "Squares",
                extended.inspect(bytes("HIERARCHY"), "a", DEFAULTS.notes(notes::add))
                        .format());
    }

    @Test
    void linesChooseAFormatsRowsAndLeaveItsHeader() {
        String bvh = "HIERARCHY~ROOT a~CHANNELS 1 X~MOTION~Frames: 3~Frame Time: 0.5~7~8~9";
        assertEquals("0.5 8.0~1 9.0", show(read(bvh, DEFAULTS.lines(8, 9))));
    }

    @Test
    void aFormatThatFailsIsNamed() {
        SampleReader extended = readerWith(format("", () -> {
            throw new IllegalStateException("broken");
        }));
        assertRefused(FileException.class, () -> extended.read(bytes("x"), "a", DEFAULTS), "format Squares", "broken");
    }
}
