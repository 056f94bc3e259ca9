/** The commands that use a curve. */
@NullMarked
package bspline.shell.curve;

import org.jspecify.annotations.NullMarked;
