/** Programs that need no container. The manual quotes them. */
@NullMarked
package example.plain;

import org.jspecify.annotations.NullMarked;
