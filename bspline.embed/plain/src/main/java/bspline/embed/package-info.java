/** Every service on a plain class path, with no container. */
@NullMarked
package bspline.embed;

import org.jspecify.annotations.NullMarked;
