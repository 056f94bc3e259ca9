/** Cumulative splines on SO(3) and SE(3): fast evaluation, rates and Jacobians. */
@NullMarked
package bspline.basis.motion;

import org.jspecify.annotations.NullMarked;
