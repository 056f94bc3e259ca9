package bspline.shell.scene;

import bspline.api.internal.View;

/** Curves or a surface, with their samples, ready to be looked at. Immutable. */
public interface Scene {
    /** Returns what to draw. Time is linear in the samples, and the result's size does not depend on them. */
    Figure figure(View view);

    /** Returns the view that is nearest to a wanted one, among those that this scene can be drawn in. */
    View nearest(View wanted);
}
