/** What a command makes, as a value that can be saved, reported on and drawn: by the command itself, or by the viewer. */
@NullMarked
package bspline.shell.product;

import org.jspecify.annotations.NullMarked;
