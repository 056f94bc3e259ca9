/** A component that uses the fitter, in any OSGi container. */
@NullMarked
package example.component;

import org.jspecify.annotations.NullMarked;
