package bspline.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bspline.api.Diagnostic;
import bspline.api.KnotVector;
import bspline.api.OutsideDomainException;
import bspline.api.Remedy;
import bspline.api.TimeAxis;
import bspline.api.fit.FitOptions;
import bspline.api.io.CurveFiles;
import bspline.api.io.ReadOptions;
import bspline.api.io.SampleReader;
import bspline.shell.call.Wording;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static String flags(Remedy remedy) {
        return Wording.of(Diagnostic.of("test", "{}", remedy));
    }

    @Test
    void remediesBecomeOptionsThatAShellTakes() {
        assertEquals("--date-order dmy", flags(Remedy.of("dateOrder", ReadOptions.DateOrder.DMY)));
        assertEquals("--missing -999,-99", flags(Remedy.of("missing", "-999", "-99")));
        assertEquals("--missing '#N/A!'", flags(Remedy.of("missing", "#N/A!")));
        assertEquals("--where 'site=it'\\''s \"a\"'", flags(Remedy.of("where", "site", "it's \"a\"")));
        assertEquals("--wrap yaw=2pi", flags(Remedy.of("wrap", "yaw", 2 * Math.PI)));
        assertEquals("--wrap b2=360", flags(Remedy.of("wrap", "b2", 360.0)));
        assertEquals("--time-zone -05:00", flags(Remedy.of("timeZone", ZoneId.of("-05:00"))));
        assertEquals("--smooth auto", flags(Remedy.of("autoSmoothing")));
    }

    @Test
    void aUsersTextStaysAsItIs() {
        Diagnostic note = Diagnostic.of(
                "test", "read {column}; give {}", "robust()", Remedy.of("dateOrder", ReadOptions.DateOrder.DMY));
        assertEquals("read robust(); give --date-order dmy", Wording.of(note));
    }

    @Test
    void eachRemedyOfTheLibraryIsAMethodAndAnOption() throws IOException {
        Set<String> options = Arrays.stream(Catalogue.values())
                .flatMap(entry -> entry.create().parser("").getCommandSpec().optionsMap().keySet().stream())
                .collect(Collectors.toSet());
        Set<String> methods = Stream.of(
                        ReadOptions.class, FitOptions.class, TimeAxis.class, SampleReader.class, CurveFiles.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .flatMap(method -> Stream.of(
                        method.getName(), method.getDeclaringClass().getSimpleName() + "." + method.getName()))
                .collect(Collectors.toSet());
        List<String> named = inTheLibrary("Remedy\\.(?:of|choose)\\(\\s*\"([^\"]+)\"");
        assertTrue(named.size() > 80, "only " + named.size() + " were found");
        for (String option : named) {
            assertTrue(methods.contains(option), option);
            String flag = flags(Remedy.choose(option)).split(" ", -1)[0];
            assertTrue(!flag.startsWith("--") || options.contains(flag), flag);
        }
    }

    @Test
    void noTextOfTheLibrarySpellsAFlagOrACall() throws IOException {
        for (String text : inTheLibrary("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"")) {
            assertFalse(text.matches(".*( --[a-z]|[a-z]\\((\\.\\.\\.|[A-Z]+|\\\\\".*)\\)).*"), text);
        }
    }

    private static List<String> inTheLibrary(String pattern) throws IOException {
        Pattern literal = Pattern.compile(pattern);
        List<String> texts = new ArrayList<>();
        for (String module : List.of("api", "basis/core", "fit", "io", "natural", "solvers/selector")) {
            try (Stream<Path> files = Files.walk(Path.of("../../bspline." + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    literal.matcher(Files.readString(file)).results().forEach(found -> texts.add(found.group(1)));
                }
            }
        }
        return texts;
    }

    @Test
    void theHintAboutOffsetsIsForJavaAlone() {
        TimeAxis fromFive = TimeAxis.of(BigDecimal.valueOf(5), TimeAxis.Unit.SECONDS);
        var outside = new OutsideDomainException(-1, 58, KnotVector.of(0, 0, 55), fromFive);
        assertTrue(outside.getMessage().contains("offsetOf"), outside.getMessage());
        assertEquals("time 63 is outside the domain, 5 to 60; give a time inside it", Wording.of(outside.diagnostic()));
    }
}
