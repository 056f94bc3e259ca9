package bspline.release;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.annotation.versioning.ProviderType;

/** Compiles a type before and after a change, to show which changes the guard refuses. */
class SignatureChangesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            class A { public void f() {} } ~ class A { void f() {} } ~ lost "public void f()"
            class A { public void f() {} } ~ class A { protected void f() {} } ~ lost "public void f()"
            class A { protected void f() {} } ~ class A { protected final void f() {} } ~ lost "protected void f()"
            class A { public static void f() {} } ~ class A { public void f() {} } ~ lost "public static void f()"
            class A { public void f() {} } ~ class A { public void f() throws Exception {} } ~ f() throws Exception
            class A { public void f(int... i) {} } ~ class A { public void f(int[] i) {} } ~ f(int...)
            class A { public Set<Long> s; } ~ class A { public Set<Byte> s; } ~ lost "public java.util.Set<Long> s"
            class A<T> {} ~ class A<T extends Number> {} ~ lost "public class<T extends Object>"
            class A {} ~ final class A {} ~ lost "public class"
            class A {} ~ class A { private A() {} } ~ lost "public new()"
            class A implements Cloneable {} ~ class A {} ~ lost "is a Cloneable"
            class A { public class B {} } ~ class A { class B {} } ~ bspline.demo.A$B is gone
            enum A { X, Y } ~ enum A { X } ~ lost "constant Y"
            interface A { int N = 1; } ~ interface A { int N = 2; } ~ int N = 1
            interface A { default void f() {} } ~ interface A { void f(); } ~ lost "public void f()"
            interface A {} ~ @ProviderType interface A {} ~ lost "users may implement
            @ConsumerType interface A {} ~ @ConsumerType interface A { void f(); } ~ give that method a default body
            interface A {} ~ interface A extends Runnable {} ~ lack the new "public abstract void run()"
            abstract class A {} ~ abstract class A { protected abstract void f(); } ~ lack the new
            """)
    void lossesAreRefused(String before, String after, String message) throws Exception {
        assertMentions(String.join("\n", Compatibility.breaks(compile(before), compile(after))), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            @ProviderType interface A {} ~ @ProviderType interface A { void f(); }
            @ConsumerType interface A {} ~ @ConsumerType interface A { default void f() {} }
            interface A { void f(); } ~ interface A { default void f() {} }
            final class A { protected void f() {} } ~ class A { public void f() {} }
            enum A { X } ~ enum A { W {}, X }
            class A {} ~ class A { public interface B { void f(); } }
            """)
    void additionsPassButNeedANewMinorVersion(String before, String after) throws Exception {
        Outline released = versioned(compile(before), "1.2.0");
        Outline built = compile(after);
        assertEquals(List.of(), Compatibility.breaks(released, versioned(built, "1.3.0")));
        assertEquals(List.of(), Compatibility.wrongVersions(released, versioned(built, "1.3.0")));
        for (String wrong : List.of("1.2.0", "1.2.1", "2.3.0")) {
            assertMentions(
                    String.join("\n", Compatibility.wrongVersions(released, versioned(built, wrong))),
                    "package bspline.demo has version " + wrong,
                    "write @Version(\"1.3.0\")");
        }
    }

    @ParameterizedTest
    @CsvSource({"1.2.0, 0", "1.2.1, 0", "1.3.0, 0", "1.1.0, 1", "2.0.0, 1"})
    void anUnchangedPackageKeepsItsMajorVersionAndNeverGoesBack(String version, int faults) {
        Outline type = Outline.parse("bspline.demo.A\n    public class");
        assertEquals(
                faults,
                Compatibility.wrongVersions(versioned(type, "1.2.0"), versioned(type, version))
                        .size());
    }

    private static Outline versioned(Outline types, String version) {
        return Outline.parse("package bspline.demo\n    version " + version + "\n" + types);
    }

    private Outline compile(String type) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(
                classes.resolve("A.java"),
                "package bspline.demo; import java.util.Set; import org.osgi.annotation.versioning.*; public " + type);
        URL annotations =
                ProviderType.class.getProtectionDomain().getCodeSource().getLocation();
        String[] arguments = {
            "-proc:none", "-cp", Path.of(annotations.toURI()).toString(), "-d", classes.toString(), source.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Outline outline = new Outline();
            Signatures.addType(outline, loader.loadClass("bspline.demo.A"));
            return outline;
        }
    }
}
