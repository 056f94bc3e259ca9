package bspline.shell.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's output. A PrintStream would hide a full disk, and would go on writing after its reader has left. */
public final class StandardOutput extends OutputStream {
    /** What a shell reports for a process that SIGPIPE ended. */
    private static final int BROKEN_PIPE = 141;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            if (isBrokenPipe(e)) {
                System.exit(BROKEN_PIPE);
            }
            failure = e;
            throw e;
        }
    }

    /** Java gives only the system's message, in the user's language. So this breaks a pipe of its own, and compares. */
    private static boolean isBrokenPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }

    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }
}
