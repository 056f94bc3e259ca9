/** Sisu inside OSGi. */
@NullMarked
package bspline.embed.extender;

import org.jspecify.annotations.NullMarked;
