package bspline.itest;

import java.io.InputStream;
import java.io.OutputStream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;

/** Runs command lines. */
final class Gogo {
    private Gogo() {}

    static Object run(String line, OutputStream out) throws Exception {
        try (CommandSession session =
                Host.service(CommandProcessor.class).createSession(InputStream.nullInputStream(), out, out)) {
            return session.execute(line);
        }
    }

    static Object run(String line) throws Exception {
        return run(line, OutputStream.nullOutputStream());
    }
}
