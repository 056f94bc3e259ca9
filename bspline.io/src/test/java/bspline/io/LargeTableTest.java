package bspline.io;

import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Samples;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.io.table.TableReader;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of many blocks, where plain ones take a short cut. */
class LargeTableTest {
    private static final int ROWS = 40_000;

    private final AtomicInteger offered = new AtomicInteger();
    private final SampleReader reader = new TableReader((count, part) -> {
        offered.addAndGet(count);
        IntStream.range(0, count).parallel().forEach(part);
    });

    private Samples read(List<String> lines, String end, ReadOptions options) {
        return reader.read(new ByteArrayInputStream((String.join(end, lines) + end).getBytes(UTF_8)), "a.csv", options);
    }

    private static List<String> table(String delimiter) {
        return Stream.concat(
                        Stream.of("\"t\" \"x\" \"y\""),
                        IntStream.range(0, ROWS)
                                .mapToObj(i -> (1_700_000_000L + i) + (i % 7 == 0 ? ".25e0 " : ".25 ")
                                        + Math.sin(i) / 1e3 + " " + -i))
                .map(line -> line.replace(" ", delimiter))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Property(tries = 40, seed = "1")
    void oddRowsAnywhereChangeNoValueAndNoLine(@ForAll long seed, @ForAll boolean byRow) {
        Random random = new Random(seed);
        String delimiter = List.of(",", " , ", ";", "\t", "   ").get(random.nextInt(5));
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        List<String> lines = table(delimiter);
        int[] expectedLines = IntStream.range(2, ROWS + 2).toArray();
        for (int odd = random.nextInt(4); odd > 0; odd--) {
            int at = 300 + random.nextInt(ROWS - 300);
            lines.add(at, random.nextBoolean() ? "" : "# 1,2 \"");
            Arrays.setAll(expectedLines, i -> expectedLines[i] + (expectedLines[i] > at ? 1 : 0));
        }
        Samples samples = read(
                lines,
                end,
                ReadOptions.defaults().exactTimes().time(byRow ? "row" : "t").columns("y", "x"));
        assertEquals(ROWS, samples.size());
        for (int i = 0; i < ROWS; i++) {
            assertEquals(i, samples.time(i));
            assertEquals(-i, samples.value(0, i));
            assertEquals(Math.sin(i) / 1e3, samples.value(1, i));
            assertEquals("a.csv line " + expectedLines[i], samples.locate(i));
        }
        assertTrue(offered.getAndSet(0) > 0, "the lines come in blocks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,2", "1,2,3,4", "1,,3", "1,2e,3", "1,1e999,3", "1-,2,3", "1,2 2,3", "1,\"2,3", "1,-,3", ".,2,3"
            })
    void aBadRowAmongPlainOnesIsRefusedWithItsLine(String row) {
        List<String> lines = table(",");
        lines.set(31_234, row);
        assertRefused(
                FileException.class,
                () -> read(lines, "\n", ReadOptions.defaults().exactTimes()),
                "line 31235:");
    }

    @Test
    void theEarliestTimeIsTheOriginWhereverItStands() {
        List<String> lines = table(",");
        lines.set(20_000, "1699999999.999999999,0,0");
        assertEquals(
                "1699999999.999999999",
                read(lines, "\n", ReadOptions.defaults().exactTimes()).axis().format(0));
    }

    @Test
    void aQuotedCellOfSeveralLinesIsNeverCut() {
        List<String> lines = IntStream.range(0, ROWS)
                .mapToObj(i -> i + ",\"one\n2 items\n3\"," + i)
                .toList();
        Samples samples = read(lines, "\n", ReadOptions.defaults().exactTimes());
        assertEquals(ROWS, samples.size());
        assertEquals("a.csv line " + (3 * ROWS - 2), samples.locate(ROWS - 1));
    }

    /** The rows get shorter, so a block has more than the one before suggests; and they are enough to share every pass. */
    @Test
    void blocksThatAreDecodedAheadAndGrowInRowsLoseNone() {
        int rows = 300_000;
        List<String> lines = IntStream.range(0, rows)
                .mapToObj(i -> i + "," + i % 97 + (i / 20_000 % 2 == 0 ? ".000000000000" : ""))
                .toList();
        Samples samples = read(lines, "\n", ReadOptions.defaults().exactTimes());
        assertEquals(rows, samples.size());
        for (int i = 0; i < rows; i++) {
            assertEquals(i, samples.time(i));
            assertEquals(i % 97, samples.value(0, i));
            assertEquals("a.csv line " + (i + 1), samples.locate(i));
        }
    }
}
