/** Solvers for band matrices that do not wrap around. Each is linear in the number of rows. */
@NullMarked
package bspline.solvers.banded;

import org.jspecify.annotations.NullMarked;
