package bspline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times library calls, ours and the peers', in nanoseconds a point. */
final class Calls {
    private final Path folder;
    private final int forks;

    Calls(Path folder, boolean quick) {
        this.folder = folder;
        this.forks = quick ? 1 : 3;
    }

    void print(List<Work> works) throws IOException, InterruptedException {
        System.out.println(
                "\n| Work | Ours, ns a point | Without vector kernels | Peers, ns a point (their time over ours) |\n|---|---|---|---|");
        for (Work work : works) {
            double ours = ours(work);
            String plain = work.usesKernels() ? Main.figure(Jmh.time(Task.PLAIN, work, forks)) : "";
            List<String> cells = new ArrayList<>();
            for (Peer peer : work.peers()) {
                double theirs = theirs(peer, work);
                cells.add(peer.title
                        + (Double.isNaN(theirs)
                                ? " absent"
                                : " " + Main.figure(theirs) + " (" + Main.figure(theirs / ours) + "x)"));
            }
            System.out.println("| " + work.title + " | " + Main.figure(ours) + " | " + plain + " | "
                    + String.join(", ", cells) + " |");
        }
    }

    double ours(Work work) {
        return Jmh.time(Task.OURS, work, forks);
    }

    /** Checks that the peer's result is ours too. Returns NaN for a peer that is absent. */
    double theirs(Peer peer, Work work) throws IOException, InterruptedException {
        Data data = new Data(work);
        double[] expected = Task.of(Task.OURS, work, data).probeOnce();
        if (peer == Peer.HIPPARCHUS || peer == Peer.JOML) {
            double[] found = Task.of(peer.name(), work, data).probeOnce();
            Peer.requireAgreement(peer.title, work.title, expected, found, work.agreement());
            return Jmh.time(peer.name(), work, forks);
        }
        List<String> command = new ArrayList<>(program(peer, work));
        if (command.isEmpty()) {
            return Double.NaN;
        }
        data.write(folder);
        command.add(folder.toString());
        double[] numbers = Arrays.stream(Programs.runKeepingMemory(command.toArray(String[]::new))
                        .output()
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] found = Arrays.copyOfRange(numbers, 1, numbers.length);
        Peer.requireAgreement(peer.title, work.title, expected, found, work.agreement());
        return numbers[0] * 1e9 / work.size;
    }

    /** Returns the command that times a work, but for the data's folder; no words if the peer is absent. */
    private List<String> program(Peer peer, Work work) {
        String compiled = folder.resolve("with_gsl").toString();
        String source = Programs.PEERS + "with_gsl.c";
        boolean present = switch (peer) {
            case SCIPY -> Programs.hasScipy();
            case GSL ->
                Programs.succeeds("cc", "-O3", "-march=native", source, "-o", compiled, "-lgsl", "-lgslcblas", "-lm");
            default -> Programs.succeeds("Rscript", "-e", peer == Peer.MGCV ? "library(mgcv)" : "0");
        };
        List<String> command = switch (peer) {
            case SCIPY -> List.of("python3", Programs.PEERS + "with_scipy.py", work.word());
            case GSL -> List.of(compiled, work.word());
            default -> List.of("Rscript", Programs.PEERS + "with_r.R", peer.title);
        };
        return present ? command : List.of();
    }
}
