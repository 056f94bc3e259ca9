package bspline.shell.launcher;

import java.util.ArrayList;
import java.util.List;

/** What the program's arguments and environment ask of a run. */
final class Invocation {
    private final List<String> words;
    private final boolean debug;

    Invocation(List<String> arguments) {
        words = new ArrayList<>(arguments);
        debug = words.removeAll(List.of("--debug"));
    }

    /** Returns the arguments but for {@code --debug}. */
    List<String> words() {
        return words;
    }

    boolean debug() {
        return debug;
    }

    /** Tells whether this is the prompt or a script, where any command may come. */
    boolean shell() {
        return words.isEmpty() || words.stream().anyMatch(word -> word.startsWith("--script"));
    }

    /** Vector code is slower than plain code until it is compiled, so it pays only where many jobs follow each other. */
    boolean vectors() {
        String wanted = System.getenv("BSPLINE_VECTOR");
        return wanted == null ? words.isEmpty() || words.get(0).equals("view") : wanted.equals("on");
    }
}
