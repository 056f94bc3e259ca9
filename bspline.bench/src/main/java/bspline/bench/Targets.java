package bspline.bench;

import java.io.IOException;

/** The least lead over a peer that the project wants to keep on each of its main jobs, beside the lead that it has. */
final class Targets {
    private Targets() {}

    static void print(Calls calls, Commands commands) throws IOException, InterruptedException {
        System.out.println(
                "\n| Work | Ours | Peer | Theirs | Theirs over ours | Target | Met |\n|---|---|---|---|---|---|---|");
        print(calls, Work.SORTED, Peer.GSL, 8);
        print(calls, Work.RANDOM, Peer.GSL, 15);
        print(calls, Work.SINGLE, Peer.GSL, 1.2);
        print(calls, Work.FIT, Peer.SCIPY, 30);
        print(calls, Work.SUMS, Peer.SCIPY, 30);
        print(calls, Work.CHIRP, Peer.SCIPY, 20);
        print(calls, Work.AUTOMATIC, Peer.SCIPY, 50);
        print(calls, Work.TINY, Peer.GSL, 1.2);
        print(calls, Work.NATURAL, Peer.GSL, 1.7);
        print(calls, Work.PERIODIC, Peer.GSL, 1.7);
        print(commands.withScipy(1000), 1.25);
        print(commands.withR(), Double.NaN);
        print(commands.withScipy(2_000_000), 1.8);
        print(commands.series(), 0.4);
        print(commands.poses(), 2.5);
        Commands.Row wandering = commands.wandering();
        print(wandering, 2);
        print("the peak memory of that", "", wandering.peer(), "", wandering.thrift(), 2);
    }

    private static void print(Calls calls, Work work, Peer peer, double target)
            throws IOException, InterruptedException {
        double ours = calls.ours(work);
        double theirs = calls.theirs(peer, work);
        print(
                work.title,
                Main.figure(ours) + " ns a point",
                peer.title,
                Double.isNaN(theirs) ? "absent" : Main.figure(theirs) + " ns a point",
                theirs / ours,
                target);
    }

    private static void print(Commands.Row row, double target) {
        print(
                row.title(),
                Commands.describe(row.ours()),
                row.peer(),
                Commands.describe(row.theirs()),
                row.speed(),
                target);
    }

    /** A ratio or a target that is NaN is left blank. */
    private static void print(String work, String ours, String peer, String theirs, double ratio, double target) {
        String met = Double.isNaN(ratio + target) ? "" : ratio >= target ? "yes" : "no";
        System.out.println("| " + String.join(" | ", work, ours, peer, theirs, cell(ratio), cell(target), met) + " |");
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? Main.figure(value) : "";
    }
}
