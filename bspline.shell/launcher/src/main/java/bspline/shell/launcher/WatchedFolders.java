package bspline.shell.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The folders of the user's configuration and bundles, as FileInstall can be told of them. */
final class WatchedFolders {
    private final List<Path> folders = new ArrayList<>();
    private final List<File> atStart;

    WatchedFolders(Path home) {
        add("BSPLINE_ETC", home.resolve("etc"));
        add("BSPLINE_DEPLOY", home.resolve("deploy"));
        atStart = now("");
        Set<String> configured = new HashSet<>();
        for (File file : atStart) {
            String name = file.getName();
            if (name.endsWith(".cfg") && !configured.add(name)) {
                StandardErrorLog.warn(file + " is in both folders, so either may take effect; remove one");
            } else if (!name.equals("README.txt") // No pattern is compiled for the folders as they come.
                    && !name.endsWith(".cfg")
                    && !name.endsWith(".jar")
                    && name.matches("(?i).*\\.(jar|cfg)(\\.txt)?|bspline\\.\\w+\\.(conf|properties)")) {
                StandardErrorLog.warn(file
                        + " is not used; the name of a bundle must end in .jar, and that of a configuration in .cfg");
            }
        }
    }

    private void add(String variable, Path usual) {
        String given = System.getenv(variable);
        Path folder = (given == null ? usual : Path.of(given)).toAbsolutePath().normalize();
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            if (given != null || Files.exists(folder)) {
                StandardErrorLog.warn(
                        (given == null ? "" : variable + ": ") + folder
                                + " is no folder that can be read, so nothing is taken from it; create it, or correct the name");
            }
        } else if (!folders.contains(folder)) {
            folders.add(folder);
        }
    }

    /** Returns the link, or the folder where links cannot be made. */
    private static Path link(Path link, Path folder) {
        try {
            return Files.createSymbolicLink(link, folder);
        } catch (IOException | UnsupportedOperationException e) {
            return folder;
        }
    }

    /** Returns the value of felix.fileinstall.dir, and makes the links that it needs in the storage folder. */
    String listed(Path storage) {
        List<String> listed = new ArrayList<>();
        for (Path folder : folders) {
            // FileInstall takes a comma for the end of a name.
            Path name =
                    folder.toString().contains(",") ? link(storage.resolve("watched" + listed.size()), folder) : folder;
            if (name.toString().contains(",")) {
                StandardErrorLog.warn(folder + " has a comma in its path, so nothing is taken from it; point"
                        + " BSPLINE_ETC or BSPLINE_DEPLOY at another");
            } else {
                listed.add(name.toString());
            }
        }
        return String.join(",", listed);
    }

    boolean holdAnything() {
        return !atStart(".jar").isEmpty() || !atStart(".cfg").isEmpty();
    }

    /** Returns the files that were there at the start, with no new look at the folders. */
    List<File> atStart(String ending) {
        return ending(ending, atStart);
    }

    List<File> now(String ending) {
        List<File> found = new ArrayList<>();
        for (Path folder : folders) {
            found.addAll(List.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])));
        }
        return ending(ending, found);
    }

    private static List<File> ending(String ending, List<File> files) {
        List<File> found = new ArrayList<>();
        for (File file : files) {
            if (file.getName().endsWith(ending)) {
                found.add(file);
            }
        }
        return found;
    }
}
