/** The inner loops on the Vector API. The bundle resolves only in a JVM that has the module jdk.incubator.vector. */
@NullMarked
package bspline.basis.vector;

import org.jspecify.annotations.NullMarked;
