/** What every command shares: its arguments, streams and services, and the printing of tables and reports. */
@NullMarked
package bspline.shell.call;

import org.jspecify.annotations.NullMarked;
