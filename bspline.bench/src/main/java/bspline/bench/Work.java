package bspline.bench;

import static bspline.bench.Peer.GSL;
import static bspline.bench.Peer.HIPPARCHUS;
import static bspline.bench.Peer.JOML;
import static bspline.bench.Peer.MGCV;
import static bspline.bench.Peer.SCIPY;
import static bspline.bench.Peer.SMOOTH_SPLINE;

import java.util.List;
import java.util.Locale;

/** What is timed, with its number of points. */
public enum Work {
    SORTED("evaluate, sorted", 1_000_000),
    SORTED_NEW("the same, into a new array", 1_000_000),
    RANDOM("evaluate, random order", 1_000_000),
    RANDOM_UNEVEN("the same, uneven knots", 1_000_000),
    SINGLE("evaluate, one call for each sorted point", 1_000_000),
    ROTATION("cubic rotation, batch", 1_000_000),
    ROTATION_SINGLE("cubic rotation, one call for each sorted point", 100_000),
    ROTATION_VALUE("the same by `Motion.rotationAt`, with nothing prepared", 100_000),
    SLERP("rotation of degree 1, which is SLERP, one call for each sorted point", 100_000),
    TINY("natural cubic of 20 points, 5,000 times", 100_000),
    NATURAL("natural cubic, 700,000 points", 700_000),
    PERIODIC("periodic cubic, 700,000 points", 700_000),
    QUINTIC("quintic interpolation", 1_000_000),
    FIT("least squares, 3-D", 1_000_000),
    SUMS("the same without measuring the errors, as SciPy does", 1_000_000),
    SMALL("least squares, 10,000 series of 100 samples", 1_000_000),
    CHIRP("tolerance 1e-4 on a chirp of 20,000 points", 20_000),
    GCV("GCV smoothing, 10,000 points", 10_000),
    AUTOMATIC("automatic fit, 5,000 points", 5_000),
    AUTOMATIC_SMALL("automatic fit, 60 series of 100 samples", 6_000);

    final String title;
    final int size;

    Work(String title, int size) {
        this.title = title;
        this.size = size;
    }

    List<Peer> peers() {
        return switch (this) {
            case SORTED, RANDOM, NATURAL -> List.of(SCIPY, GSL, HIPPARCHUS);
            case RANDOM_UNEVEN, PERIODIC -> List.of(SCIPY, GSL);
            case SINGLE, TINY -> List.of(GSL, HIPPARCHUS);
            case ROTATION_SINGLE, ROTATION_VALUE, SLERP -> List.of(JOML);
            case AUTOMATIC -> List.of(SCIPY, SMOOTH_SPLINE, MGCV);
            case AUTOMATIC_SMALL -> List.of(SMOOTH_SPLINE, MGCV);
            default -> List.of(SCIPY);
        };
    }

    /** Returns the half seconds of warming up. Work that runs much code only once in each call takes seconds to be compiled. */
    int warmUps() {
        return compareTo(TINY) < 0 && this != ROTATION ? 3 : compareTo(QUINTIC) <= 0 ? 6 : 8;
    }

    boolean usesKernels() {
        return this == SORTED || this == FIT || this == ROTATION;
    }

    boolean isRotation() {
        return this == ROTATION || this == ROTATION_SINGLE || this == ROTATION_VALUE || this == SLERP;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Two smoothers differ by their choice of smoothness, two rotation splines by their definitions and two tolerance fits by their tolerances; the rest by rounding. */
    double agreement() {
        return switch (this) {
            case GCV -> 2e-3;
            case AUTOMATIC -> 0.03;
            case AUTOMATIC_SMALL -> 0.15;
            case ROTATION -> 1e-6;
            case ROTATION_SINGLE, ROTATION_VALUE -> 1e-4;
            case CHIRP -> 2 * Data.CHIRP_TOLERANCE;
            default -> 1e-9;
        };
    }
}
