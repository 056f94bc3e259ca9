/** The inner loops in plain Java, which serve wherever the Vector API bundle does not run. */
@NullMarked
package bspline.basis.kernel;

import org.jspecify.annotations.NullMarked;
