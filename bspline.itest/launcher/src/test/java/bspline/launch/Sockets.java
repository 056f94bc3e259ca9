package bspline.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a process of ours listens on, as Linux tells it. */
final class Sockets {
    private Sockets() {}

    /** Returns each local address in the kernel's hexadecimal form, where 127.0.0.1 ends in 0100007F. */
    static List<String> listening(long pid) throws IOException {
        Path process = Path.of("/proc/" + pid);
        Program.need(Files.isDirectory(process), "Linux's /proc");
        Set<String> owned = new HashSet<>();
        for (File descriptor : process.resolve("fd").toFile().listFiles()) {
            try {
                owned.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                // Then it is not listening.
            }
        }
        List<String> rows = new ArrayList<>();
        for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
            rows.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
        }
        return rows.stream()
                .map(row -> row.strip().split(" +", -1))
                .filter(row -> row[3].equals("0A") && owned.contains("socket:[" + row[9] + "]"))
                .map(row -> row[1].split(":", -1)[0])
                .toList();
    }
}
