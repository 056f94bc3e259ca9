package bspline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs, with their libraries on one thread. */
final class Programs {
    /** What a program printed, how long it took, and the most memory that it held (0 where /proc cannot say). */
    record Outcome(String output, double seconds, double megabytes) {}

    static final String PEERS = "bspline.bench/peers/";

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*([0-9]+)");

    private Programs() {}

    static boolean succeeds(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean hasScipy() {
        return succeeds("python3", "-c", "import scipy");
    }

    /** Like the JVMs, a peer keeps its memory between calls. Otherwise glibc returns it, and each call waits for new pages. */
    static Outcome runKeepingMemory(String... command) throws IOException, InterruptedException {
        return run(Stream.concat(
                        Stream.of("env", "MALLOC_MMAP_MAX_=0", "MALLOC_TRIM_THRESHOLD_=4000000000"), Stream.of(command))
                .toArray(String[]::new));
    }

    static Outcome run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        // Left set, these would hold the peer to an older processor's kernels.
        builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        // A pipe would fill, and stall a program that prints much.
        Path output = Files.createTempFile("bspline-bench", ".txt");
        try {
            return timed(builder.redirectOutput(output.toFile()), output);
        } finally {
            Files.delete(output);
        }
    }

    private static Outcome timed(ProcessBuilder builder, Path output) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", builder.command()) + " exited with " + process.exitValue());
        }
        return new Outcome(Files.readString(output).strip(), seconds, peak);
    }

    private static double peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Double.parseDouble(peak.group(1)) / 1024 : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
