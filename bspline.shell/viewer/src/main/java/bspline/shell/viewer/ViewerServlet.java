package bspline.shell.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.SplineException;
import bspline.api.internal.ViewerBackend;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves the page, and passes its requests to the view command. It is on the whiteboard only while that command's backend is registered, and it
 * reads no file but its own few resources.
 */
@Component(
        service = Servlet.class,
        property = {"osgi.http.whiteboard.servlet.pattern=/bspline/*", "bspline.viewer=page"})
@SuppressWarnings("serial") // Never serialised.
public final class ViewerServlet extends HttpServlet {
    private static final int MAX_UPLOAD = 32 << 20;
    private static final String DONE = "true";

    private static final Pattern RESOURCE = Pattern.compile("/[a-z]+(?:\\.module)?\\.(html|css|js)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private final ViewerBackend backend;

    @Activate
    public ViewerServlet(@Reference ViewerBackend backend) {
        this.backend = backend;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        Optional<String> objection = LocalRequestGuard.objection(request);
        if (objection.isPresent()) {
            refuse(response, HttpServletResponse.SC_FORBIDDEN, objection.get());
            return;
        }
        try {
            route(request, response);
        } catch (SplineException e) {
            refuse(response, HttpServletResponse.SC_BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            refuse(
                    response,
                    HttpServletResponse.SC_BAD_REQUEST,
                    "that needs more memory than there is; start with BSPLINE_JAVA_OPTS=-Xmx8g");
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = Objects.requireNonNullElse(request.getPathInfo(), "");
        PageRequest asked = new PageRequest(request.getParameterMap());
        String page = asked.text("page");
        switch (request.getMethod() + " " + path) {
            case "GET " -> response.sendRedirect("/bspline/");
            case "POST /start" -> send(response, backend.start());
            case "POST /status" -> send(response, backend.status(page));
            case "POST /data" -> upload(asked.text("name"), request, response);
            case "POST /show" -> send(response, backend.show(asked.caller(), asked.recipe(), asked.view()));
            case "POST /download" -> {
                byte[] file = backend.download(page, asked.recipe(), asked.text("format"));
                response.setContentType("application/octet-stream");
                response.getOutputStream().write(file);
            }
            case "POST /leave" -> {
                backend.leave(page);
                send(response, DONE);
            }
            case "POST /end" -> {
                send(response, DONE);
                response.flushBuffer();
                backend.end();
            }
            default -> resource(path.equals("/") ? "/index.html" : path, response);
        }
    }

    private void upload(String name, HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] body = request.getInputStream().readNBytes(MAX_UPLOAD + 1);
        if (body.length > MAX_UPLOAD) {
            refuse(
                    response,
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                    "an upload can have " + (MAX_UPLOAD >> 20) + " MB at most; give a larger file to the view command");
        } else {
            send(response, backend.hold(name, body));
        }
    }

    private static void resource(String path, HttpServletResponse response) throws IOException {
        Matcher name = RESOURCE.matcher(path);
        try (InputStream in = name.matches() ? ViewerServlet.class.getResourceAsStream("/page" + path) : null) {
            if (in == null) {
                refuse(response, HttpServletResponse.SC_NOT_FOUND, "the viewer has no such page");
            } else {
                response.setContentType(TYPES.get(name.group(1)) + ";charset=utf-8");
                in.transferTo(response.getOutputStream());
            }
        }
    }

    private static void send(HttpServletResponse response, String json) throws IOException {
        response.setContentType("application/json");
        response.getOutputStream().write(json.getBytes(UTF_8));
    }

    private static void refuse(HttpServletResponse response, int status, String message) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=utf-8");
        response.getOutputStream().write(message.getBytes(UTF_8));
    }
}
