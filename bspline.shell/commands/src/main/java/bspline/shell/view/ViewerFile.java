package bspline.shell.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.io.ReadOptions;
import bspline.io.files.LocalFiles;
import bspline.shell.call.CommandCall;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a page works on: a file that the view command named, or bytes that the viewer holds.
 *
 * @param name as a command line would have it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record ViewerFile(String name, byte @Nullable [] bytes) {
    /** What a file holds, and so which command opens it. */
    enum Kind {
        TABLE,
        DRAWING,
        /** A curve, a set or a surface that was saved. */
        RESULT
    }

    /** What cannot be read again, such as standard input, is read now. */
    static ViewerFile of(CommandCall call, String file) {
        return Files.isRegularFile(call.path(file))
                ? new ViewerFile(file, null)
                : call.read(file, (in, name) -> new ViewerFile("input.csv", bytesOf(in, name)));
    }

    static byte[] bytesOf(InputStream in, String name) {
        try {
            return in.readAllBytes();
        } catch (IOException e) {
            throw LocalFiles.unreadable(name, e);
        }
    }

    /** A spiral on the unit sphere, as the distribution's examples have it. */
    static ViewerFile spiral() {
        byte[] table = IntStream.range(0, 1000)
                .mapToObj(i -> {
                    double t = i / 999.0;
                    double radius = 2 * Math.sqrt(t * (1 - t));
                    return t + "," + radius * Math.cos(4 * Math.PI * t) + "," + radius * Math.sin(4 * Math.PI * t) + ","
                            + (2 * t - 1);
                })
                .collect(Collectors.joining("\n", "t,x,y,z\n", "\n"))
                .getBytes(UTF_8);
        return new ViewerFile("spiral.csv", table);
    }

    /** Returns the word by which a command finds this data, if {@link #standardInput} is its input. */
    String argument() {
        return bytes == null ? name : CommandCall.STANDARD;
    }

    InputStream standardInput() {
        return new ByteArrayInputStream(bytes == null ? new byte[0] : bytes);
    }

    int size() {
        return bytes == null ? 0 : bytes.length;
    }

    /** Returns the name without its folders. */
    String title() {
        return name.replaceFirst("(?s).*[/\\\\]", "");
    }

    /** Returns the start of the names of what is made of this file. */
    String stem() {
        return title().replaceFirst("(?s)(?<=.)\\..*", "").replaceFirst("^-+", "");
    }

    /** Asks the reader, with a call that has this file as its input. */
    Kind kind(CommandCall call) {
        if (name.matches("(?is).*\\.(svgz?|dxf)(\\.gz)?")) {
            return Kind.DRAWING;
        }
        boolean saved = call.inspect(argument(), ReadOptions.defaults().lines(1, 1))
                .refusal()
                .filter(cause -> cause.code().equals("not-data"))
                .isPresent();
        return saved ? Kind.RESULT : Kind.TABLE;
    }
}
