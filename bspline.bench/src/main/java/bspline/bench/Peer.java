package bspline.bench;

/** Another library that can do some of the works. */
enum Peer {
    SCIPY("SciPy"),
    GSL("GSL"),
    HIPPARCHUS("Hipparchus"),
    JOML("JOML's SLERP"),
    SMOOTH_SPLINE("smooth.spline"),
    MGCV("mgcv");

    final String title;

    Peer(String title) {
        this.title = title;
    }

    /** Refuses a comparison with a peer that has computed something else. */
    static void requireAgreement(String peer, String work, double[] ours, double[] theirs, double tolerance) {
        if (ours.length == 0 || ours.length != theirs.length) {
            throw new IllegalStateException(
                    peer + " gives " + theirs.length + " values at \"" + work + "\" against our " + ours.length);
        }
        for (int i = 0; i < ours.length; i++) {
            if (!(Math.abs(ours[i] - theirs[i]) <= tolerance)) {
                throw new IllegalStateException(
                        peer + " disagrees at \"" + work + "\": " + theirs[i] + " against our " + ours[i]);
            }
        }
    }
}
