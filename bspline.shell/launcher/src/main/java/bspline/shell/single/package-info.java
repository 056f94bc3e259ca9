/** Runs one command on the class path, with no framework. Nothing here is used inside the console's bundle. */
@NullMarked
package bspline.shell.single;

import org.jspecify.annotations.NullMarked;
