/** Solvers for band matrices that wrap around. Each is linear in the number of rows. */
@NullMarked
package bspline.solvers.periodic;

import org.jspecify.annotations.NullMarked;
