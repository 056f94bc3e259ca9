/** One span of a curve as a polynomial in Bernstein form, and arithmetic on that form. */
@NullMarked
package bspline.basis.piece;

import org.jspecify.annotations.NullMarked;
