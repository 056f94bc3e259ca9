/** The threads that large jobs share. */
@Export
@Version("1.0.0")
@NullMarked
package bspline.api.parallel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
