/** A solver of your own. Build it, and drop the jar into the deploy folder. */
@NullMarked
package example.solver;

import org.jspecify.annotations.NullMarked;
