package bspline.api;

import static bspline.oracle.Expect.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAxisTest {
    @Test
    void stampsKeepMoreDigitsThanADoubleHas() {
        TimeAxis.Unit unit = TimeAxis.Unit.NANOSECONDS;
        TimeAxis axis = TimeAxis.of(unit.toSeconds("1403715524907143168"), unit);
        assertEquals(1e-7, axis.parse("1403715524907143268"));
        assertEquals("1403715524907143268", axis.format(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-29",
                "2024-02-29T00:00",
                "2024-02-29 00:00:00Z",
                "2024-02-29T01:30:00+01:30",
                "2024-02-28T22:00:00.000-0200"
            })
    void datesAreUtcUnlessTheySayOtherwise(String stamp) {
        TimeAxis axis = TimeAxis.of(TimeAxis.Unit.DATE.toSeconds("2024-02-28"), TimeAxis.Unit.DATE);
        assertEquals(86_400, axis.parse(stamp));
        assertEquals("2024-02-27T23:59:59.750Z", axis.format(-0.25));
    }

    @Property(tries = 300, seed = "1")
    void everyOffsetSurvivesFormatting(@ForAll long bits) {
        double offset = Double.longBitsToDouble(bits);
        TimeAxis axis = TimeAxis.of(new BigDecimal("1305031098.6659"), TimeAxis.Unit.SECONDS);
        if (Double.isFinite(offset)) {
            assertEquals(offset, axis.parse(axis.format(offset)), 0);
        }
    }

    @Test
    void nonsenseIsRefusedQuickly() {
        assertRefused(SplineException.class, () -> TimeAxis.PLAIN.parse("NaN"), "\"NaN\" is not a time");
        assertRefused(SplineException.class, () -> TimeAxis.PLAIN.parse("1e999999999"), "digits");
        assertRefused(SplineException.class, () -> TimeAxis.Unit.DATE.toSeconds("2023-02-29"), "ISO date");
    }
}
