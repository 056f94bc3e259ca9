/** The commands that show a curve: as a file, and in a browser. */
@NullMarked
package bspline.shell.picture;

import org.jspecify.annotations.NullMarked;
