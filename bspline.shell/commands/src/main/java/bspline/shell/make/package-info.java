/** The commands that make a curve from data. */
@NullMarked
package bspline.shell.make;

import org.jspecify.annotations.NullMarked;
