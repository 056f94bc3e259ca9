package bspline.bench;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a task in fresh JVMs. */
final class Jmh {
    /** The median time of one call, and what it allocates. */
    record Timing(double seconds, double bytes) {}

    private Jmh() {}

    static Timing time(String contender, Work work, int size, int threads, int forks) {
        // A call that takes seconds warms itself up.
        boolean slow = work.peers().isEmpty() && size >= 1_000_000;
        // A heap that grew during a run would add the operating system's time for new pages.
        String heap = size > 1_000_000 ? "4g" : "1g";
        try {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(Timed.class.getName())
                            .param("contender", contender)
                            .param("work", work.name())
                            .param("size", Integer.toString(size))
                            .param("threads", Integer.toString(threads))
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.SECONDS)
                            .forks(forks)
                            .warmupIterations(slow ? 0 : 3)
                            .warmupTime(TimeValue.milliseconds(600))
                            .measurementIterations(slow ? 1 : 3)
                            .measurementTime(TimeValue.milliseconds(400))
                            .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            return new Timing(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException e) {
            throw new IllegalStateException(contender + " failed at " + work.word(), e);
        }
    }
}
