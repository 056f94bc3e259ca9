package bspline.shell.view;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the launcher and its examples are, so that a command that the page shows runs in the folder in which the viewer started.
 *
 * @param home the distribution's folder; none in another container
 */
record Installation(Path folder, Optional<Path> home) {
    private static final String PROGRAM = "bspline";
    private static final String SPIRAL = "examples/data/spiral.csv";

    static Installation seenFrom(Path folder) {
        return new Installation(
                folder, Optional.ofNullable(System.getProperty("bspline.home")).map(Path::of));
    }

    /** Returns the shortest word that calls the launcher. */
    String program() {
        boolean onPath = Stream.of(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .anyMatch(entry -> isProgram(new File(entry, PROGRAM)));
        if (onPath || home.isEmpty()) {
            return PROGRAM;
        }
        return isHere() ? "./" + PROGRAM : home.get().resolve(PROGRAM).toString();
    }

    /** Returns the spiral among the examples, or else one that is made here. */
    ViewerFile spiral() {
        return home.map(own -> isHere() ? SPIRAL : own.resolve(SPIRAL).toString())
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .map(name -> new ViewerFile(name, null))
                .orElseGet(ViewerFile::spiral);
    }

    /** Tells whether the folder is the distribution itself, or the checkout that built it. */
    private boolean isHere() {
        return isProgram(folder.resolve(PROGRAM).toFile())
                && home.filter(own -> own.startsWith(folder.toAbsolutePath().normalize()))
                        .isPresent();
    }

    private static boolean isProgram(File file) {
        return file.isFile() && file.canExecute();
    }
}
