/** The curve file. */
@NullMarked
package bspline.io.curve;

import org.jspecify.annotations.NullMarked;
