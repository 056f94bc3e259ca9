/** The interactive viewer: a page, and the servlet that answers it from the services. */
@NullMarked
package bspline.shell.viewer;

import org.jspecify.annotations.NullMarked;
