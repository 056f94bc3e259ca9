package bspline.shell.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapWatchTest {
    private static final int NOTICED = 3;

    /** Fills its heap, frees a percentage of it, and then makes garbage for a few hundred collections. */
    static final class Churn {
        private Churn() {}

        public static void main(String[] arguments) {
            int percent = Integer.parseInt(arguments[0]);
            Deque<byte[]> kept = new ArrayDeque<>(1 << 15);
            int freed = 0;
            try {
                while (true) {
                    kept.add(new byte[1000]);
                }
            } catch (OutOfMemoryError full) {
                for (int count = kept.size() * percent / 100; freed < count; freed++) {
                    kept.remove();
                }
            }
            HeapWatch.start(() -> Runtime.getRuntime().halt(NOTICED));
            for (int i = 0; i < 200 * freed; i++) {
                kept.addLast(new byte[1000]);
                kept.removeLast();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, " + NOTICED, "40, 0"})
    void onlyAHeapThatStaysFullIsNoticed(String percentFree, int status) throws Exception {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx16m",
                        "-XX:+UseSerialGC",
                        // Java 25 leaves a survivor space empty, which must be as small a share as under the launcher.
                        "-XX:SurvivorRatio=64",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Churn.class.getName(),
                        percentFree)
                .start();
        assertEquals(status, process.waitFor());
    }
}
