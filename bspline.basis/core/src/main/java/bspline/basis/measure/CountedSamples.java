package bspline.basis.measure;

import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.internal.MotionParts;
import java.util.stream.IntStream;

/** The samples whose weight is above zero, numbered from zero in their order. */
public final class CountedSamples {
    private final Samples samples;
    private final int[] indices;

    public CountedSamples(Samples samples) {
        this.samples = samples;
        this.indices = IntStream.range(0, samples.size())
                .filter(i -> samples.weight(i) > 0)
                .toArray();
    }

    public int size() {
        return indices.length;
    }

    /** Returns the index among all samples. */
    public int index(int k) {
        return indices[k];
    }

    public double time(int k) {
        return samples.time(indices[k]);
    }

    /** Returns the time as the samples' axis writes it. */
    public String stamp(int k) {
        return samples.axis().format(time(k));
    }

    /** For samples whose four columns are a quaternion. */
    public Rotation rotation(int k) {
        return MotionParts.rotation(samples.point(indices[k]));
    }
}
