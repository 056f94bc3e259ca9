package bspline.release;

import java.nio.file.Files;
import java.nio.file.Path;

/** Records the build as the release that the argument names. The POM's snapshot profile runs it. */
public final class SnapshotWriter {
    private SnapshotWriter() {}

    public static void main(String[] arguments) throws Exception {
        String name = arguments[0];
        if (!name.matches("[0-9]+(\\.[0-9]+)+")) {
            throw new IllegalArgumentException("a snapshot is named for its release, such as 1.1, got " + name);
        }
        Path folder = Release.ALL.resolve(name);
        if (Files.exists(folder)) {
            throw new IllegalArgumentException(
                    "a snapshot never changes, and " + folder + " exists; name the new release");
        }
        // Written aside, so that a failure leaves no half of a snapshot.
        Path work = Files.createTempDirectory(Path.of("target"), "snapshot");
        Release draft = new Release(work.resolve(name));
        Files.createDirectories(draft.saved());
        Path run = Files.createDirectory(work.resolve("run"));
        Outline outputs = CommandOutputs.of(Outline.read(Path.of("cases.txt")).headings(), run);
        for (Path file : Release.list(run)) {
            if (file.toString().endsWith(".json")) {
                Files.copy(file, draft.saved().resolve(file.getFileName()));
            }
        }
        SavedFiles.writeSums(draft.saved());
        Files.writeString(draft.signatures(), Signatures.ofBuild().toString());
        Files.writeString(draft.options(), CommandOptions.ofBuild().toString());
        Files.writeString(draft.outputs(), outputs.toString());
        Files.writeString(draft.contents(), SavedFiles.contents(draft.saved()).toString());
        Files.move(draft.folder(), folder);
    }
}
