package bspline.oracle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.function.Executable;

/** Assertions on arrays and messages. */
public final class Expect {
    private Expect() {}

    /** Asserts equality within a tolerance, which is relative to the largest expected value where that exceeds 1. */
    public static void assertClose(double[] expected, double[] actual, double tolerance) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertTrue(Double.isFinite(largest), "the expected values must be finite");
        assertArrayEquals(expected, actual, tolerance * Math.max(1, largest));
    }

    /** Asserts that a text contains every part. */
    public static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is missing from: " + text);
        }
    }

    /** Asserts that a call throws this type with a message that contains every part. */
    public static <T extends Throwable> T assertRefused(Class<T> type, Executable call, String... parts) {
        T thrown = assertThrows(type, call);
        assertMentions(String.valueOf(thrown.getMessage()), parts);
        return thrown;
    }
}
