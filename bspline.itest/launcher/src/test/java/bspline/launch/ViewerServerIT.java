package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the viewer's server answers, and to whom. */
class ViewerServerIT {
    @TempDir
    Path folder;

    private static String request(URI address, String line, String headers, int length) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers + "Connection: close\r\nContent-Length: " + length
                                    + "\r\n\r\n")
                            .getBytes(UTF_8));
            socket.getOutputStream().write(new byte[length]);
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static String fileIn(String answer) {
        return answer.replaceFirst("(?s).*\"id\":\"([^\"]+)\".*", "file=$1");
    }

    @Test
    void theServerAnswersOnlyItsOwnPageOnLoopback() throws Exception {
        try (Conversation view = new Conversation(
                folder, Map.of(), Program.LAUNCHER, "view", Program.ROOT + "/examples/data/noisy.csv")) {
            URI address = URI.create(view.await(Browser.ADDRESS).strip());
            String host = "Host: " + address.getAuthority() + "\r\n";
            String own = host + "X-Viewer: 1\r\n";
            String show = "POST /bspline/show?" + fileIn(request(address, "POST /bspline/start", own, 0));
            assertMentions(request(address, show + "&word=fit", own, 0), "200 OK", "noisy.csv", "default-src 'self'");
            assertMentions(request(address, "GET /bspline/app.js", "Host: foreign.invalid\r\n", 0), " 403 ");
            assertMentions(
                    request(address, "POST /bspline/end", own + "Origin: http://foreign.invalid\r\n", 0), " 403 ");
            assertMentions(request(address, "POST /bspline/end", host, 0), " 403 ");
            assertMentions(request(address, "GET /bspline/Guard.class", host, 0), " 404 ");
            assertMentions(request(address, "GET /bspline/download?format=data", host, 0), " 404 ");
            // The page can name no file, to read or to write.
            for (String words : List.of(
                    "fit&word=--out=x.json",
                    "fit&word=--plot=x.svg",
                    "baseline&word=--corrected=x.csv",
                    "fit&word=retime&word=--out=x.json",
                    "fit&word=--degree",
                    "fit&word=export",
                    "export")) {
                assertMentions(request(address, show + "&word=" + words, own, 0), " 400 ", "the viewer ");
            }
            String held = fileIn(request(address, "POST /bspline/data?name=" + Program.SPIRAL, own, 0));
            assertMentions(
                    request(address, "POST /bspline/show?page=b&word=fit&" + held, own, 0), "refusal", "is empty");
            assertMentions(
                    request(address, "POST /bspline/show?page=c&word=fit&file=" + Program.SPIRAL, own, 0),
                    "refusal",
                    "no longer holds");
            assertMentions(request(address, "POST /bspline/data", own, (32 << 20) + 1), " 413 ", "32 MB");
            assertEquals(
                    List.of(true),
                    Sockets.listening(view.pid()).stream()
                            .map(local -> local.endsWith("0100007F"))
                            .toList());
            request(address, "POST /bspline/end", own, 0);
            assertEquals(0, view.status());
        }
    }
}
