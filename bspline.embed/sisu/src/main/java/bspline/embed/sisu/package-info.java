/** Sisu's view of the services on a class path. Sisu finds these classes by itself. */
@NullMarked
package bspline.embed.sisu;

import org.jspecify.annotations.NullMarked;
