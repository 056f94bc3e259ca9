package bspline.shell.view;

import bspline.api.Diagnostic;
import bspline.api.SplineException;
import bspline.shell.call.Text;
import bspline.shell.call.Wording;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A note, a warning or an error, cut into texts and the options that it names. The page words those as its controls are labelled,
 * and offers the controls.
 *
 * @param parts each a text or a {@link Wording.Setting}
 */
record Message(Level level, List<Object> parts) {
    /** Stands for a remedy in a sentence, where no user's text can be taken for it. */
    private static final String MARK = UUID.randomUUID().toString();

    private static final Pattern FLAG = Pattern.compile("(?<![^\\s(])--[a-z]+(?:-[a-z]+)*");

    enum Level {
        NOTE,
        WARNING,
        ERROR
    }

    static Message of(Level level, Diagnostic diagnostic) {
        if (diagnostic.remedies().isEmpty()) {
            return ofCommand(level, diagnostic.text());
        }
        List<Wording.Setting> named = new ArrayList<>();
        // Each mark has its number, since a clause may be dropped after one of its remedies was worded.
        String sentence = diagnostic.text(remedy -> {
            Optional<Wording.Setting> setting = Wording.settingOf(remedy);
            setting.ifPresent(named::add);
            return setting.isPresent() ? Optional.of(MARK + (named.size() - 1) + MARK) : Wording.of(remedy);
        });
        List<Object> parts = new ArrayList<>();
        for (Iterator<String> pieces = List.of(sentence.split(MARK, -1)).iterator(); pieces.hasNext(); ) {
            parts.add(Text.printable(pieces.next()));
            if (pieces.hasNext()) {
                parts.add(named.get(Integer.parseInt(pieces.next())));
            }
        }
        return new Message(level, parts);
    }

    /** The library has its remedies as values, but a command's own sentence spells its flags. */
    static Message ofCommand(Level level, String text) {
        String sentence = Text.printable(text);
        List<Object> parts = new ArrayList<>();
        int done = 0;
        for (Matcher flag = FLAG.matcher(sentence); flag.find(); done = flag.end()) {
            parts.add(sentence.substring(done, flag.start()));
            parts.add(new Wording.Setting(flag.group(), ""));
        }
        parts.add(sentence.substring(done));
        return new Message(level, parts);
    }

    static Message of(RuntimeException failure) {
        return failure instanceof SplineException known
                ? of(Level.ERROR, Wording.causeOf(known))
                : ofCommand(Level.ERROR, String.valueOf(failure.getMessage()));
    }

    Map<String, Object> toJson() {
        return Map.of(
                "level", Text.word(level),
                "parts",
                        parts.stream()
                                .map(part -> part instanceof Wording.Setting setting
                                        ? Map.of("flag", setting.flag(), "value", setting.value())
                                        : part)
                                .toList());
    }
}
