/** Registers the commands with Gogo, and runs one call of a command. */
@NullMarked
package bspline.shell;

import org.jspecify.annotations.NullMarked;
