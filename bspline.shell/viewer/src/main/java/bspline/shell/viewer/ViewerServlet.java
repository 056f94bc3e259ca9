package bspline.shell.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.basis.CurveEvaluator;
import bspline.api.fit.CurveFitter;
import bspline.api.io.CurveFiles;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.solver.SolverInfo;
import bspline.api.solver.SolverSelector;
import bspline.api.solver.Structure;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves the page and answers it. It is on the whiteboard only while the view command's scene is registered, and it
 * reads no file but its own few resources.
 */
@Component(
        service = Servlet.class,
        property = {"osgi.http.whiteboard.servlet.pattern=/bspline/*", "bspline.viewer=page"})
@SuppressWarnings("serial") // Never serialised.
public final class ViewerServlet extends HttpServlet {
    private static final int MAX_UPLOAD = 32 << 20;
    private static final String SCENE = "(bspline.viewer=scene)";
    private static final Map<String, String> RESOURCES = Map.of(
            "/index.html",
            "text/html",
            "/viewer.css",
            "text/css",
            "/app.js",
            "text/javascript",
            "/scene.js",
            "text/javascript",
            "/canvas.js",
            "text/javascript");

    private interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private final Runnable end;
    private final SampleReader reader;
    private final SolverSelector selector;
    private final Answers answers;
    private final JsonFactory factory = new JsonFactory();
    private volatile Dataset data;

    @Activate
    public ViewerServlet(
            @Reference(target = SCENE) Supplier<Optional<Samples>> scene,
            @Reference(target = SCENE) Runnable end,
            @Reference SampleReader reader,
            @Reference SolverSelector selector,
            @Reference CurveFitter fitter,
            @Reference CurveEvaluator evaluator,
            @Reference CurveFiles files) {
        this.end = end;
        this.reader = reader;
        this.selector = selector;
        this.answers = new Answers(fitter, evaluator, files);
        this.data = scene.get()
                .map(samples -> new Dataset(
                        samples.locate(0).replaceFirst("^(?:.*[/\\\\])?(.*) line [0-9]+$", "$1"),
                        samples,
                        List.of(),
                        0))
                .orElseGet(Dataset::spiral);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        Optional<String> objection = Guard.objection(request);
        if (objection.isPresent()) {
            refuse(response, HttpServletResponse.SC_FORBIDDEN, objection.get());
            return;
        }
        try {
            route(request, response);
        } catch (SplineException e) {
            refuse(response, HttpServletResponse.SC_BAD_REQUEST, Answers.forPage(String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            refuse(
                    response,
                    HttpServletResponse.SC_BAD_REQUEST,
                    "that needs more memory than there is; start with BSPLINE_JAVA_OPTS=-Xmx8g");
        }
    }

    private void route(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = Objects.requireNonNullElse(request.getPathInfo(), "");
        switch (request.getMethod() + " " + path) {
            case "GET " -> response.sendRedirect("/bspline/");
            case "GET /data" -> send(response, json -> answers.writeData(json, data));
            case "POST /data" -> upload(request, response);
            case "POST /fit" ->
                send(response, json -> answers.writeFit(json, data, Answers.options(request::getParameter)));
            case "GET /solvers" -> {
                String[] names = selector.solvers().stream()
                        .filter(solver -> solver.structures().contains(Structure.POSITIVE_DEFINITE)
                                || solver.structures().contains(Structure.LEAST_SQUARES))
                        .map(SolverInfo::name)
                        .distinct()
                        .toArray(String[]::new);
                send(response, json -> json.writeArray(names, 0, names.length));
            }
            case "POST /end" -> {
                send(response, json -> json.writeBoolean(true));
                response.flushBuffer();
                end.run();
            }
            default -> resource(path.equals("/") ? "/index.html" : path, response);
        }
    }

    private void upload(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] bytes = request.getInputStream().readNBytes(MAX_UPLOAD + 1);
        if (bytes.length > MAX_UPLOAD) {
            refuse(
                    response,
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                    "an upload can have " + (MAX_UPLOAD >> 20) + " MB at most; give a larger file to the view command");
            return;
        }
        List<String> notes = new ArrayList<>();
        String name = Objects.requireNonNullElse(request.getParameter("name"), "the upload");
        String time =
                Objects.requireNonNullElse(request.getParameter("time"), "").strip();
        String columns = Objects.requireNonNullElse(request.getParameter("columns"), "");
        ReadOptions options =
                time.isEmpty() ? ReadOptions.defaults() : ReadOptions.defaults().time(time);
        options = columns.isBlank() ? options : options.columns(columns.split(",", -1));
        Dataset next = new Dataset(
                name, reader.read(new ByteArrayInputStream(bytes), name, options.notes(notes::add)), notes, 0);
        send(response, json -> answers.writeData(json, next));
        // Only now, so that samples that cannot be fitted leave the old ones in place.
        data = next;
    }

    private static void resource(String path, HttpServletResponse response) throws IOException {
        String type = RESOURCES.get(path);
        if (type == null) {
            refuse(response, HttpServletResponse.SC_NOT_FOUND, "the viewer has no such page");
            return;
        }
        try (InputStream in = Objects.requireNonNull(ViewerServlet.class.getResourceAsStream(path.substring(1)))) {
            response.setContentType(type + ";charset=utf-8");
            in.transferTo(response.getOutputStream());
        }
    }

    /** Builds the whole answer first, so that a failure halfway can still become an error. */
    private void send(HttpServletResponse response, Body body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = factory.createGenerator(bytes)) {
            body.write(json);
        }
        response.setContentType("application/json");
        bytes.writeTo(response.getOutputStream());
    }

    private static void refuse(HttpServletResponse response, int status, String message) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=utf-8");
        response.getOutputStream().write(message.getBytes(UTF_8));
    }
}
