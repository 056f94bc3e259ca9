package bspline.fit.source;

import bspline.api.Samples;
import bspline.api.fit.Constraint;
import bspline.api.fit.FitOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns pinned ends into constraints. */
final class Pins {
    private Pins() {}

    /** Returns the options' constraints, and pins to the first sample of one set and the last of another. */
    static List<Constraint> andConstraints(FitOptions options, Samples first, Samples last) {
        List<Constraint> constraints = new ArrayList<>(options.constraints());
        if (options.pinsEnds()) {
            constraints.add(pin(first, 0));
            constraints.add(pin(last, last.size() - 1));
        }
        return constraints;
    }

    private static Constraint pin(Samples samples, int index) {
        return Constraint.value(
                samples.time(index),
                IntStream.range(0, samples.dimension())
                        .mapToDouble(c -> samples.value(c, index))
                        .toArray());
    }
}
