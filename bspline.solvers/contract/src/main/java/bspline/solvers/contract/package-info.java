/** The JUnit 5 suite for solver authors: extend SolverContract. */
@Export
@Version("1.0.0")
@NullMarked
package bspline.solvers.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
