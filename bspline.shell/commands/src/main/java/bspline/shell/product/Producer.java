package bspline.shell.product;

import bspline.shell.call.CommandCall;

/** A command whose work can be had without its printing and saving. */
public interface Producer {
    /** Reads the input and does the work, with its notes and warnings. For a picture, any samples are kept. */
    Product produce(CommandCall call, boolean forPicture);
}
