/** Roots, arc length and closest points, found span by span in Bernstein form. */
@NullMarked
package bspline.basis.geometry;

import org.jspecify.annotations.NullMarked;
