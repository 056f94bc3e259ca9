package bspline.shell.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.api.Diagnostic;
import bspline.api.Samples;
import bspline.api.Spline;
import bspline.api.fit.ProgressListener;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.api.io.TableSchema;
import bspline.api.set.SeriesSet;
import bspline.api.surface.Surface;
import bspline.api.surface.SurfaceSamples;
import bspline.io.files.LocalFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One call of a command: its arguments, streams, files and services. Only {@link #service} is thread-safe. */
public final class CommandCall {
    /** Stands for standard input or output. */
    public static final String STANDARD = "-";

    private final ServiceHost host;
    private final ShellSession session;
    private final InputStream in;
    private String inputName = "standard input";
    private @Nullable Listener listener;
    private final PrintStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar bar;

    /** The shell's values among the arguments, by the words that stand for them. */
    private final Map<String, Object> results = new HashMap<>();

    private final Set<String> lists = new HashSet<>();
    private final Map<Class<?>, Object> services = new HashMap<>();
    private final Set<String> noted = new HashSet<>();

    /** Takes a call's notes, warnings and progress in place of standard error. */
    public interface Listener extends ProgressListener {
        void note(Diagnostic note);

        void warn(Diagnostic warning);
    }

    public CommandCall(ServiceHost host, ShellSession session, InputStream in, PrintStream out, PrintStream err) {
        this.host = host;
        this.session = session;
        this.in = in;
        this.bytes = out;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(new WholeLines(out), UTF_8)));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.bar = new ProgressBar(this.err, session.has(ShellSession.Flag.PROGRESS));
    }

    /** Gives standard input the name of the file that it holds. */
    public CommandCall withInputNamed(String name) {
        inputName = name;
        return this;
    }

    public CommandCall withListener(Listener other) {
        listener = other;
        return this;
    }

    /** Turns the shell's values into words: a list into a comma-separated one, and a curve into a stand-in. */
    public List<String> words(List<Object> arguments) {
        List<String> words = new ArrayList<>();
        for (Object argument : arguments) {
            UsageException.require(
                    argument != null, "argument " + (words.size() + 1) + " has no value; check the variable's name");
            String word = String.valueOf(argument);
            if (isResult(argument)) {
                word = "<curve " + (results.size() + 1) + ">";
                results.put(word, argument);
            } else if (argument instanceof Collection<?> list) {
                word = list.stream()
                        .map(item -> String.valueOf(item).replaceFirst(",$", ""))
                        .collect(Collectors.joining(","));
                lists.add(word);
            }
            words.add(word);
        }
        return words;
    }

    /** Tells whether a value of the shell is a curve, a set or a surface. */
    public static boolean isResult(@Nullable Object value) {
        return value instanceof Spline || value instanceof SeriesSet || value instanceof Surface;
    }

    /** Returns the curve, set or surface that a word stands for, if any. */
    @Nullable
    Object resultFor(@Nullable String word) {
        return results.get(word);
    }

    public boolean isList(String word) {
        return lists.contains(word);
    }

    /** A service is looked up once, so that all series of a set meet the same. */
    public synchronized <T> T service(Class<T> type) {
        return type.cast(services.computeIfAbsent(type, host::service));
    }

    public ServiceHost host() {
        return host;
    }

    public ShellSession session() {
        return session;
    }

    InputStream in() {
        return in;
    }

    PrintStream outBytes() {
        return bytes;
    }

    public PrintWriter out() {
        bar.clear();
        return out;
    }

    /** Tells whether whatever read the output has left, as the next command of a pipe may. */
    public boolean isOutputClosed() {
        return bytes.checkError();
    }

    public PrintWriter err() {
        bar.clear();
        return err;
    }

    public ProgressListener progress() {
        return listener == null ? bar : listener;
    }

    public void note(String sentence) {
        note(Diagnostic.ofText(sentence));
    }

    /** Says a thing once, however many series it holds for. */
    public void note(Diagnostic note) {
        String sentence = Wording.of(note);
        if (!noted.add(sentence)) {
            return;
        }
        if (listener == null) {
            err().println("note: " + Text.printable(sentence));
        } else {
            listener.note(note);
        }
    }

    public void warn(Diagnostic warning) {
        if (listener == null) {
            err().println("warning: " + Text.printable(Wording.of(warning)));
        } else {
            listener.warn(warning);
        }
    }

    /** Tells how a data file or standard input is read. */
    public TableSchema inspect(String file, ReadOptions options) {
        SampleReader reader = service(SampleReader.class);
        return file.equals(STANDARD) ? reader.inspect(in, inputName, options) : reader.inspect(path(file), options);
    }

    /** Names each series that was left out. */
    public <T> SeriesSet<T> warnOfFailures(SeriesSet<T> set) {
        set.failures().forEach((key, failure) -> warn(failure.diagnostic().within("left out series {series}: ", key)));
        return set;
    }

    public Path path(String word) {
        try {
            return session.folder().resolve(word);
        } catch (InvalidPathException e) {
            throw new FileException(word, 0, "is no valid file name here; check the locale's character set", e);
        }
    }

    /** Reads a file, or standard input. */
    public <T> T read(String file, BiFunction<InputStream, String, T> reader) {
        return file.equals(STANDARD) ? reader.apply(in, inputName) : LocalFiles.read(path(file), reader);
    }

    /** Reads each series that the options ask for, from a data file or standard input. */
    public SeriesSet<Samples> series(String file, ReadOptions options) {
        SampleReader reader = service(SampleReader.class);
        return file.equals(STANDARD) ? reader.readSet(in, inputName, options) : reader.readSet(path(file), options);
    }

    /** As {@link #series}, for a surface. */
    public SurfaceSamples surfaceSamples(String file, ReadOptions options) {
        SampleReader reader = service(SampleReader.class);
        return file.equals(STANDARD)
                ? reader.readSurface(in, inputName, options)
                : reader.readSurface(path(file), options);
    }

    /** Refuses to let an option write over an input, which would lose it. */
    public void requireDistinct(String option, @Nullable String output, @Nullable String input) {
        if (output == null
                || input == null
                || isList(input)
                || !Files.isRegularFile(path(output))
                || !Files.isRegularFile(path(input))) {
            return;
        }
        try {
            UsageException.require(
                    !Files.isSameFile(path(output), path(input)),
                    option + " " + output + " would replace the data file; name another");
        } catch (IOException e) {
            throw LocalFiles.unreadable(input, e);
        }
    }

    public void finish() {
        out().flush();
        bytes.flush();
    }
}
