/** What runs inside the framework: one command, a script or a terminal, in a Gogo session. */
@NullMarked
package bspline.shell.console;

import org.jspecify.annotations.NullMarked;
