/** The fitting services, which turn options into calls of the packages below. */
@NullMarked
package bspline.fit;

import org.jspecify.annotations.NullMarked;
