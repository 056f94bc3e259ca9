package bspline.fit.choice;

import bspline.fit.source.Source;
import java.util.List;

/** Settles what to solve. */
public interface Chooser {
    /**
     * Returns a choice for each part, all with the same spans. A curve has one part; a pose has its position and its
     * rotation, at the same times.
     */
    List<Choice> choose(List<? extends Source> parts);
}
