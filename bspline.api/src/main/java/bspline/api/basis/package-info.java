/** Services for basis functions, their matrices, and fast evaluation of curves. All are stateless and thread-safe. */
@Export
@Version("1.0.0")
@NullMarked
package bspline.api.basis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
