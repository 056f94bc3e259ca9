/** Interpolation. Each method builds a linear system for the selector's solver, and turns its answer into control points. */
@NullMarked
package bspline.natural;

import org.jspecify.annotations.NullMarked;
