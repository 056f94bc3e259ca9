package bspline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole commands beside the scripts that they replace. The default fit of a large file, which no peer offers, runs beside the
 * earlier build whose launcher the variable EARLIER names. TRAJECTORY names a file of poses in the TUM layout.
 */
final class Commands {
    private static final String LAUNCHER = "cnf/distribution/target/bspline/bspline";
    private static final Pattern RMS = Pattern.compile("\"rmsError\": ?([-+0-9.eE]+)");

    /** The median runs of ours and of a peer, either of which may be absent. */
    record Row(String title, Optional<Programs.Outcome> ours, String peer, Optional<Programs.Outcome> theirs) {
        /** Returns their time over ours, or NaN. */
        double speed() {
            return theirs.flatMap(other -> ours.map(own -> other.seconds() / own.seconds()))
                    .orElse(Double.NaN);
        }

        /** Returns their peak memory over ours, or NaN. */
        double thrift() {
            return theirs.flatMap(other -> ours.map(own -> other.megabytes() / own.megabytes()))
                    .orElse(Double.NaN);
        }
    }

    private final Path folder;
    private final boolean quick;

    Commands(Path folder, boolean quick) {
        this.folder = folder;
        this.quick = quick;
    }

    void print() throws IOException, InterruptedException {
        System.out.println(
                "\n| Command | Ours | Peer | Its time and memory | Its time over ours |\n|---|---|---|---|---|");
        for (Row row : List.of(withScipy(1000), withR(), withScipy(2_000_000), series(), poses(), wandering())) {
            System.out.println(
                    "| " + row.title + " | " + describe(row.ours) + " | " + row.peer + " | " + describe(row.theirs)
                            + " | " + (Double.isNaN(row.speed()) ? "" : Main.figure(row.speed())) + " |");
        }
    }

    Row withScipy(int rows) throws IOException, InterruptedException {
        return withControls(rows, "NumPy and SciPy", Programs.hasScipy(), "python3", "command_with_scipy.py");
    }

    Row withR() throws IOException, InterruptedException {
        return withControls(1000, "R's `lm.fit`", hasR(), "Rscript", "command_with_r.R");
    }

    private Row withControls(int rows, String peer, boolean present, String program, String script)
            throws IOException, InterruptedException {
        String file = write(Data.table(rows));
        String controls = Integer.toString(Math.min(Data.CONTROLS, rows / 10));
        Row row = race(
                "`fit --controls " + controls + "` on " + Main.figure(rows) + " rows of 4 columns",
                List.of("fit", file, "--controls", controls, "--json"),
                peer,
                present ? List.of(program, Programs.PEERS + script, file, controls) : List.of(),
                rows > 1000 ? 5 : 11);
        if (row.theirs.isPresent()) {
            Peer.requireAgreement(peer, row.title, errors(row.ours), errors(row.theirs), 1e-12);
        }
        return row;
    }

    Row series() throws IOException, InterruptedException {
        String file = write(Data.series(1000, 100));
        Row row = race(
                "the default fit of 1,000 series of 100 samples",
                List.of("fit", file, "--by", "id", "--json"),
                "R's `smooth.spline` in a loop",
                hasR() ? List.of("Rscript", Programs.PEERS + "series_with_r.R", file) : List.of(),
                5);
        if (row.theirs.isPresent()) {
            // Each should leave about the noise. GCV now and then follows it, so only the means are compared.
            Peer.requireAgreement(row.peer, row.title, mean(errors(row.ours)), mean(errors(row.theirs)), 0.005);
        }
        return row;
    }

    Row poses() throws IOException, InterruptedException {
        String title = "the default fit of a camera's poses";
        String file = System.getenv("TRAJECTORY");
        return file == null
                ? new Row(title, Optional.empty(), "the earlier build", Optional.empty())
                : withEarlier(title, List.of("fit", file, "--kind", "pose", "--json"));
    }

    Row wandering() throws IOException, InterruptedException {
        return withEarlier(
                "the default fit of 1,000,000 wandering rows",
                List.of("fit", write(Data.wandering(1_000_000)), "--json"));
    }

    private Row withEarlier(String title, List<String> arguments) throws IOException, InterruptedException {
        String earlier = System.getenv("EARLIER");
        if (earlier != null) {
            prime(earlier);
        }
        return race(
                title, arguments, "the earlier build", earlier == null ? List.of() : command(earlier, arguments), 3);
    }

    /** The two take turns, so that a slow spell of the machine falls on both. A peer that is absent has no words. */
    private Row race(String title, List<String> arguments, String peer, List<String> theirs, int runs)
            throws IOException, InterruptedException {
        prime(LAUNCHER);
        List<Programs.Outcome> own = new ArrayList<>();
        List<Programs.Outcome> other = new ArrayList<>();
        for (int run = 0; run < (quick ? 1 : runs); run++) {
            own.add(Programs.run(command(LAUNCHER, arguments).toArray(String[]::new)));
            if (!theirs.isEmpty()) {
                other.add(Programs.run(theirs.toArray(String[]::new)));
            }
        }
        return new Row(title, median(own), peer, median(other));
    }

    /** A launcher's first start saves its classes. */
    private static void prime(String launcher) throws IOException, InterruptedException {
        Programs.run(launcher, "fit", "examples/data/spiral.csv", "--controls", "20");
    }

    private static List<String> command(String launcher, List<String> arguments) {
        return Stream.concat(Stream.of(launcher), arguments.stream()).toList();
    }

    private static boolean hasR() {
        return Programs.succeeds("Rscript", "-e", "0");
    }

    private String write(byte[] table) throws IOException {
        return Files.write(folder.resolve("table.csv"), table).toString();
    }

    private static Optional<Programs.Outcome> median(List<Programs.Outcome> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Programs.Outcome::seconds))
                .skip(runs.size() / 2)
                .findFirst();
    }

    private static double[] errors(Optional<Programs.Outcome> outcome) {
        return RMS.matcher(outcome.orElseThrow().output())
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .toArray();
    }

    private static double[] mean(double[] values) {
        return Arrays.stream(values).average().stream().toArray();
    }

    static String describe(Optional<Programs.Outcome> outcome) {
        return outcome.map(run -> Main.figure(run.seconds()) + " s, " + Math.round(run.megabytes()) + " MB")
                .orElse("absent");
    }
}
