package bspline.shell.view;

import bspline.api.SplineException;
import bspline.api.internal.View;
import bspline.api.internal.ViewerBackend;
import bspline.api.solver.SolverSelector;
import bspline.shell.call.CommandCall;
import bspline.shell.call.Json;
import bspline.shell.call.ServiceHost;
import bspline.shell.call.ShellSession;
import bspline.shell.call.Text;
import bspline.shell.call.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Answers the pages by running the commands themselves. */
final class ViewerSession implements ViewerBackend {
    private static final long ROOM_FOR_UPLOADS = 256L << 20;

    private final ServiceHost host;
    private final ShellSession session;
    private final ViewerForms forms;
    private final String program;
    private final HeldFiles files;
    private final String start;
    private final Map<String, ViewerPage> pages = new ConcurrentHashMap<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    /**
     * Fails at once for a file that is missing. What the reader refuses is for the page to settle.
     *
     * @param first the command and options that a new page starts with, if the file is a table
     */
    ViewerSession(CommandCall call, ViewerForms forms, @Nullable String file, Step first) {
        this.host = call.host();
        this.session = new NonInteractiveSession(call.session().folder());
        this.forms = forms;
        Installation installation = Installation.seenFrom(session.folder());
        program = installation.program();
        ViewerFile opened = file == null ? installation.spiral() : ViewerFile.of(call, file);
        files = new HeldFiles(opened, ROOM_FOR_UPLOADS);
        start = Json.of(Map.of(
                "file", describe(host, files.firstId(), opened.bytes() != null),
                "example", file == null,
                "command", first.command(),
                "options", first.options(),
                "forms", forms.toJson()));
    }

    CompletableFuture<Boolean> ended() {
        return ended;
    }

    @Override
    public void end() {
        List.copyOf(pages.keySet()).forEach(this::leave);
        ended.complete(true);
    }

    @Override
    public String start() {
        return start;
    }

    @Override
    public String status(String page) {
        ViewerPage own = pages.get(page);
        return Json.of(Map.of(
                "run",
                files.firstId(),
                "solvers",
                host.afresh(services -> SolversJson.of(services.service(SolverSelector.class))),
                "progress",
                own == null ? Map.of() : own.progress(),
                "otherPages",
                pages.size() - (own == null ? 0 : 1)));
    }

    @Override
    public String hold(String name, byte[] content) {
        String id = files.add(new ViewerFile(name.isBlank() ? "upload" : Text.printable(name), content));
        return Json.of(host.afresh(services -> describe(services, id, false)));
    }

    /** A file that was made here is on no disk, until the page saves it. */
    private Map<String, Object> describe(ServiceHost services, String id, boolean madeHere) {
        StepCalls calls = calls(services, id, new ViewerPage());
        ViewerFile file = calls.file();
        return Map.of(
                "id", id, "name", file.title(), "kind", Text.word(file.kind(calls.quiet())), "madeHere", madeHere);
    }

    @Override
    public String show(Caller caller, Recipe recipe, View view) {
        forms.check(recipe);
        ViewerPage page = page(caller.page());
        try {
            return page.start(
                            caller.turn(), () -> Json.of(host.afresh(services -> answer(services, page, recipe, view))))
                    .get();
        } catch (CancellationException e) {
            throw new SplineException("the work was cancelled", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SplineException("the viewer is ending", e);
        } catch (ExecutionException e) {
            throw new SplineException(
                    e.getCause() instanceof OutOfMemoryError
                            ? "that needs more memory than there is; start with BSPLINE_JAVA_OPTS=-Xmx8g"
                            : "the viewer failed: " + e.getCause(),
                    e);
        }
    }

    private Map<String, Object> answer(ServiceHost services, ViewerPage page, Recipe recipe, View wanted) {
        RecipeRunner runner = null;
        try {
            runner = new RecipeRunner(calls(services, recipe.file(), page), page);
            Outcome outcome = runner.run(recipe);
            View view = outcome.scene().nearest(wanted);
            ShellLines lines = new ShellLines(program, runner.calls().file(), outcome);
            Map<String, Object> answer = new HashMap<>(ResultJson.of(outcome));
            answer.put("source", outcome.source());
            answer.put(
                    "messages", outcome.messages().stream().map(Message::toJson).toList());
            answer.put("figure", FigureJson.of(outcome.scene().figure(view), view.pixels()));
            answer.put("layout", Text.word(view.layout()));
            answer.put("at", view.rest());
            answer.put("command", lines.text(view));
            answer.put("name", lines.resultName());
            return answer;
        } catch (SplineException | UsageException e) {
            return Map.of(
                    "refusal",
                    Message.of(e).toJson(),
                    "source",
                    runner == null ? Map.of() : runner.source(recipe.steps().get(0)));
        }
    }

    @Override
    public byte[] download(String page, Recipe recipe, String format) {
        forms.check(recipe);
        try {
            return host.afresh(services -> {
                StepCalls calls = calls(services, recipe.file(), page(page));
                return format.equals("data")
                        ? calls.quiet().read(calls.file().argument(), ViewerFile::bytesOf)
                        : new Downloads(calls, new RecipeRunner(calls, page(page)).run(recipe)).as(format);
            });
        } catch (UsageException e) {
            // The viewer's bundle knows only the API's exceptions.
            throw new SplineException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public void leave(String page) {
        ViewerPage gone = pages.remove(page);
        if (gone != null) {
            gone.cancel(Long.MAX_VALUE);
        }
    }

    private ViewerPage page(String id) {
        return pages.computeIfAbsent(id, unused -> new ViewerPage());
    }

    private StepCalls calls(ServiceHost services, String file, ViewerPage page) {
        return new StepCalls(services, session, forms, files.get(file), page);
    }
}
