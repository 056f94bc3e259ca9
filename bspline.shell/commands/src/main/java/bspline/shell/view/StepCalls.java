package bspline.shell.view;

import bspline.api.Diagnostic;
import bspline.api.fit.ProgressListener;
import bspline.api.internal.ViewerBackend.Step;
import bspline.shell.call.CommandCall;
import bspline.shell.call.ServiceHost;
import bspline.shell.call.ShellCommand;
import bspline.shell.call.ShellSession;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the calls of one request, with one file as their input. */
record StepCalls(
        ServiceHost services, ShellSession session, ViewerForms forms, ViewerFile file, ProgressListener progress) {
    /** A command with its options set, and its call. */
    record Ready(ShellCommand command, CommandCall call) {}

    /** Returns a call whose messages are dropped. */
    CommandCall quiet() {
        return call(new ArrayList<>(), OutputStream.nullOutputStream());
    }

    /** Prepares a step on the file. */
    Ready onFile(Step step, List<Message> messages) {
        return ready(step, file.argument(), call(messages, OutputStream.nullOutputStream()));
    }

    /** Prepares a step on a set of curves or a surface. */
    Ready on(Object result, Step step, List<Message> messages, OutputStream out) {
        CommandCall call = call(messages, out);
        return ready(step, call.words(List.of(result)).get(0), call);
    }

    private Ready ready(Step step, String input, CommandCall call) {
        ShellCommand command = forms.create(step.command());
        command.fill(
                step.command(),
                Stream.concat(step.options().stream(), Stream.of("--", input)).toList());
        return new Ready(command, call);
    }

    CommandCall call(List<Message> messages, OutputStream out) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        return new CommandCall(services, session, file.standardInput(), new PrintStream(out), nowhere)
                .withInputNamed(file.name())
                .withListener(new CommandCall.Listener() {
                    @Override
                    public void note(Diagnostic note) {
                        messages.add(Message.of(Message.Level.NOTE, note));
                    }

                    @Override
                    public void warn(Diagnostic warning) {
                        messages.add(Message.of(Message.Level.WARNING, warning));
                    }

                    @Override
                    public void progress(String stage, double share) {
                        progress.progress(stage, share);
                    }
                });
    }
}
