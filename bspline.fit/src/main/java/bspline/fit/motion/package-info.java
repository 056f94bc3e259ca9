/** Nonlinear least squares for cumulative splines on SO(3) and SE(3). */
@NullMarked
package bspline.fit.motion;

import org.jspecify.annotations.NullMarked;
