package bspline.launch;

import static bspline.oracle.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Calls the services for drawings, shapes, timing and added formats through the commands of a container's own shell. */
final class ShellTour {
    private static final Path FORMAT =
            Program.ROOT.resolve("examples/format/target/examples.format-" + Program.VERSION + ".jar");

    private ShellTour() {}

    /**
     * @param folder the shell's working folder
     * @param install the shell's command that installs and starts the bundle at an address
     */
    static void take(Conversation shell, Path folder, String install) throws Exception {
        Files.writeString(folder.resolve("part.svg"), "<svg><path d='M0 0H10'/><circle r='5'/></svg>");
        shell.ask("bspline:import part.svg --out part.json");
        shell.ask("bspline:export part.json --out part.dxf");
        assertMentions(shell.ask("bspline:import part.dxf --list"), "2,SPLINE");

        // The line y = 2 + 1 meets the circle at (4, 3).
        shell.ask("bspline:transform part.json --where item=1 --translate 0,2 --out moved.json");
        shell.ask("bspline:offset moved.json --distance 1 --tolerance 0.001 --out beside.json");
        String crossings = shell.ask("bspline:intersect beside.json part.json");
        assertTrue(crossings.matches("(?s).*,(4|4\\.000\\d*|3\\.999\\d*),(3|3\\.000\\d*|2\\.999\\d*)\\s.*"), crossings);

        assertMentions(
                shell.ask("bspline:retime moved.json --max-velocity 2 --max-acceleration 1 --json"), "\"duration\":7");

        Files.writeString(folder.resolve("square.csv"), "x,y\n0,0\n9,0\n9,9\n0,9\n");
        assertMentions(shell.ask("bspline:trace square.csv --tolerance 0.1 --close --json"), "\"corners\":4");

        Files.writeString(
                folder.resolve("a.lvm"),
                "LabVIEW Measurement\nX_Columns\tNo\nX0\t5\nDelta_X\t0.5\nX_Value\tload\n\t1.5\n\t2.5\n\t0.5\n");
        shell.ask(install + " " + FORMAT.toUri());
        shell.askUntil("bspline:interpolate a.lvm", "time 5 to 6", true);
    }
}
