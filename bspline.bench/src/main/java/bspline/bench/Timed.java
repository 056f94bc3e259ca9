package bspline.bench;

import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark; its parameters say what it runs. */
@State(Scope.Benchmark)
public class Timed {
    @Param("SORTED")
    public Work work = Work.SORTED;

    @Param(Task.OURS)
    public String contender = Task.OURS;

    private Supplier<?> call = List::of;

    @Setup
    public void prepare() {
        call = Task.of(contender, work, new Data(work)).call();
    }

    @Benchmark
    public Object run() {
        return call.get();
    }
}
