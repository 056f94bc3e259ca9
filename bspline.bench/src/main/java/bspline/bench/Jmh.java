package bspline.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times a task in fresh JVMs. */
final class Jmh {
    private Jmh() {}

    /** Returns the median time, in nanoseconds a point. */
    static double time(String contender, Work work, int forks) {
        // A heap that grew during a run would add the operating system's time for new pages.
        List<String> flags = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
        if (contender.equals(Task.OURS)) {
            flags.add("--add-modules=jdk.incubator.vector");
        }
        Options options = new OptionsBuilder()
                .include(Timed.class.getName() + ".run")
                .param("contender", contender)
                .param("work", work.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(forks)
                .warmupIterations(work.warmUps())
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(200))
                .jvmArgs(flags.toArray(String[]::new))
                .shouldFailOnError(true)
                .output("bspline.bench/target/jmh.log")
                .build();
        try {
            return new Runner(options)
                            .runSingle()
                            .getPrimaryResult()
                            .getStatistics()
                            .getPercentile(50)
                    / work.size;
        } catch (RunnerException e) {
            throw new IllegalStateException(contender + " failed at \"" + work.title + "\"", e);
        }
    }
}
