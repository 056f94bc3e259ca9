/** Records what a release offers, in a folder of text files, and compares the build with every such folder. */
package bspline.release;
