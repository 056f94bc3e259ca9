/** Opening and replacing files, with errors in plain words. The shell's bundle holds a private copy. */
@NullMarked
package bspline.io.files;

import org.jspecify.annotations.NullMarked;
