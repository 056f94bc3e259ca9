/** What runs on the class path: the framework and its bundles. It sees nothing of the API. */
@NullMarked
package bspline.shell.launcher;

import org.jspecify.annotations.NullMarked;
