package bspline.api.internal;

import bspline.api.SplineException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What the viewer's page can ask of the view command. The command registers one while it runs, and the viewer's bundle serves
 * the page only then. A page keeps its own state, and sends all of it with each request, so that no answer depends on an earlier
 * one. Answers are JSON for the page's scripts. A request that the page would never send is a {@link SplineException}.
 * Thread-safe.
 */
@ProviderType
public interface ViewerBackend {
    /** One command, with its options as {@code --flag} or {@code --flag=text}. */
    record Step(String command, List<String> options) {}

    /**
     * How a result is made: the first step takes the file, and each other one the result of the step before.
     *
     * @param file as {@link #hold} or {@link #start} named it
     * @param solvers any text that changes when the result is to be made anew, as it is after a swap
     */
    record Recipe(String file, List<Step> steps, String solvers) {}

    /**
     * Who asks.
     *
     * @param page chosen by the page, and different for each
     * @param turn greater with each request of that page
     */
    record Caller(String page, long turn) {}

    /** Returns each command's options, and the file and settings that a new page starts with. */
    String start();

    /** Returns the solvers and their use, how far the page's work has come, and how many pages are open. */
    String status(String page);

    /** Keeps a file for any page's recipes, and returns its id and kind. */
    String hold(String name, byte[] content);

    /**
     * Returns a recipe's report, messages, figure and command lines, or the reason why it is refused. The page's earlier work
     * is cancelled.
     */
    String show(Caller caller, Recipe recipe, View view);

    /** Returns a recipe's result as a file in one of the formats that {@link #show} listed. */
    byte[] download(String page, Recipe recipe, String format);

    /** Cancels a page's work, and forgets its results. */
    void leave(String page);

    /** Ends the view command. */
    void end();
}
