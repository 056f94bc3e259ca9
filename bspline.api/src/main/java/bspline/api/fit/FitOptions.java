package bspline.api.fit;

import bspline.api.InvalidValueException;
import bspline.api.KnotVector;
import bspline.api.SplineException;
import bspline.api.solver.SolverSelector;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to fit. Immutable: each method that sets something returns new options, and checks its own argument.
 *
 * <p>At most one method may choose the knots. With none, and no smoothing, the fit is automatic: it chooses a
 * model of roughness and noise for each column, and the knots that those need.
 */
public final class FitOptions {
    /** How the knots are chosen. Later releases may add constants. */
    public enum KnotChoice {
        /** As densely as the smoothing calls for. */
        AUTOMATIC,
        /** Equal spans. */
        UNIFORM,
        /** Equally many distinct times in each span. */
        QUANTILE,
        /** The caller's interior knots. */
        GIVEN,
        /** One at each distinct time. */
        EACH_TIME,
        /** As few as keep every sample within a tolerance. */
        TOLERANCE
    }

    /** Changed only between copying and publishing through the final field below. */
    private static final class Settings implements Cloneable {
        int degree;
        KnotChoice choice = KnotChoice.AUTOMATIC;
        int controls;
        double[] interior = {};
        OptionalDouble tolerance = OptionalDouble.empty();
        OptionalDouble angleTolerance = OptionalDouble.empty();
        OptionalDouble lambda = OptionalDouble.empty();
        boolean autoSmoothing;
        boolean robust;
        boolean periodic;
        boolean pinned;
        List<Constraint> constraints = List.of();
        double[] errorTimes = {};
        boolean uncertainty;
        String solver = SolverSelector.AUTO;
        ProgressListener listener = (stage, share) -> {};

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Settings settings;

    private FitOptions(Settings settings) {
        this.settings = settings;
    }

    /** Starts options for degree 3. */
    public static FitOptions cubic() {
        return ofDegree(3);
    }

    /** Starts options for a degree from 0 to 25. */
    public static FitOptions ofDegree(int degree) {
        Settings settings = new Settings();
        settings.degree = KnotVector.requireDegree(degree);
        return new FitOptions(settings);
    }

    private FitOptions with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        if (next.lambda.isPresent() || next.autoSmoothing) {
            if (next.choice == KnotChoice.TOLERANCE) {
                throw new SplineException(
                        "a tolerance and smoothing contradict each other, as each decides how close the curve comes; give one");
            }
            if (next.degree < 2) {
                throw new InvalidValueException(
                        "smoothing penalises the second derivative, so it needs degree 2 or more, got " + next.degree,
                        next.degree);
            }
        }
        return new FitOptions(next);
    }

    private FitOptions choosing(KnotChoice choice, Consumer<Settings> change) {
        if (settings.choice != KnotChoice.AUTOMATIC && settings.choice != choice) {
            throw new SplineException(
                    "a number of control points, given knots and a tolerance contradict each other; give one");
        }
        return with(change.andThen(next -> next.choice = choice));
    }

    private static double notNegative(String what, double value) {
        if (!(value >= 0 && value <= Double.MAX_VALUE)) {
            throw new InvalidValueException(what + " must be finite and not negative, got " + value, value);
        }
        return value;
    }

    private FitOptions counted(KnotChoice choice, int count) {
        if (count < 1) {
            throw new InvalidValueException("the number of control points must be positive, got " + count, count);
        }
        return choosing(choice, next -> next.controls = count);
    }

    /** Uses this many control points on equal spans. For a periodic curve it counts the distinct ones. */
    public FitOptions controls(int count) {
        return counted(KnotChoice.UNIFORM, count);
    }

    /** Uses this many control points, on knots that follow the density of the samples. */
    public FitOptions quantileControls(int count) {
        return counted(KnotChoice.QUANTILE, count);
    }

    /** Uses these knots, which lie strictly between the first and last sample and may repeat. */
    public FitOptions knots(double... interior) {
        double[] own = interior.clone();
        return choosing(KnotChoice.GIVEN, next -> next.interior = own);
    }

    /** Puts a knot at each distinct time. For a cubic this is the classical smoothing spline. */
    public FitOptions knotAtEachTime() {
        return choosing(KnotChoice.EACH_TIME, next -> {});
    }

    /** Keeps every sample of positive weight within this distance, with as few control points as can be found. */
    public FitOptions tolerance(double distance) {
        return choosing(
                KnotChoice.TOLERANCE, next -> next.tolerance = OptionalDouble.of(notNegative("a tolerance", distance)));
    }

    /** As {@link #tolerance(double)}, for the rotations of a motion, in radians. */
    public FitOptions angleTolerance(double radians) {
        return choosing(
                KnotChoice.TOLERANCE,
                next -> next.angleTolerance = OptionalDouble.of(notNegative("a tolerance", radians)));
    }

    /** Adds the roughness penalty with this λ, whose unit is weight × time³. */
    public FitOptions smoothing(double lambda) {
        return with(next -> {
            next.lambda = OptionalDouble.of(notNegative("lambda", lambda));
            next.autoSmoothing = false;
        });
    }

    /** Adds the roughness penalty with the λ that generalised cross-validation chooses. */
    public FitOptions autoSmoothing() {
        return with(next -> {
            next.lambda = OptionalDouble.empty();
            next.autoSmoothing = true;
        });
    }

    /** Finds outliers and fits without them. {@link FitReport#outliers()} lists them. */
    public FitOptions robust() {
        return with(next -> next.robust = true);
    }

    /** Fits a closed curve, whose period runs from the first time to the last. */
    public FitOptions periodic() {
        return with(next -> next.periodic = true);
    }

    /** Passes exactly through the first and last samples. */
    public FitOptions pinEnds() {
        return with(next -> next.pinned = true);
    }

    /** Adds an exact constraint. The result is the best fit that meets them all; each costs one more right-hand side. */
    public FitOptions constrain(Constraint constraint) {
        return with(next -> next.constraints =
                Stream.concat(next.constraints.stream(), Stream.of(constraint)).toList());
    }

    /** Asks for {@link Fit#standardErrors()} at these times. */
    public FitOptions standardErrorsAt(double... times) {
        double[] own = times.clone();
        return with(next -> next.errorTimes = own);
    }

    /** Asks for {@link Fit#uncertainty()}, which gives the standard errors of values and derivatives at any time. */
    public FitOptions uncertainty() {
        return with(next -> next.uncertainty = true);
    }

    /** Uses the named solver, or fails if it cannot take the system. */
    public FitOptions solver(String name) {
        return with(next -> next.solver = Objects.requireNonNull(name));
    }

    /** Reports the progress of fits that iterate. */
    public FitOptions listener(ProgressListener listener) {
        return with(next -> next.listener = Objects.requireNonNull(listener));
    }

    /** Returns the degree. */
    public int degree() {
        return settings.degree;
    }

    /** Returns how the knots are chosen. */
    public KnotChoice knotChoice() {
        return settings.choice;
    }

    /** Returns the number of control points asked for, or 0. */
    public int controls() {
        return settings.controls;
    }

    /** Returns a copy of the given interior knots. */
    public double[] interiorKnots() {
        return settings.interior.clone();
    }

    /** Returns the tolerance for distances. */
    public OptionalDouble tolerance() {
        return settings.tolerance;
    }

    /** Returns the tolerance for angles. */
    public OptionalDouble angleTolerance() {
        return settings.angleTolerance;
    }

    /** Returns the given λ. */
    public OptionalDouble lambda() {
        return settings.lambda;
    }

    /** Tells whether the fitter chooses the smoothing: when asked to, or when no λ is given and the knots depend on one. */
    public boolean choosesSmoothing() {
        boolean needed = settings.choice == KnotChoice.AUTOMATIC || settings.choice == KnotChoice.EACH_TIME;
        return settings.autoSmoothing || (needed && settings.lambda.isEmpty());
    }

    /** Tells whether {@link #autoSmoothing()} was asked for. */
    public boolean isCrossValidated() {
        return settings.autoSmoothing;
    }

    /** Tells whether outliers are set aside. */
    public boolean isRobust() {
        return settings.robust;
    }

    /** Tells whether the curve is closed. */
    public boolean isPeriodic() {
        return settings.periodic;
    }

    /** Tells whether the curve passes through the first and last samples. */
    public boolean pinsEnds() {
        return settings.pinned;
    }

    /** Returns the constraints. */
    public List<Constraint> constraints() {
        return settings.constraints;
    }

    /** Returns a copy of the times at which standard errors are wanted. */
    public double[] standardErrorTimes() {
        return settings.errorTimes.clone();
    }

    /** Tells whether standard errors are wanted, at given times or at any. */
    public boolean wantsUncertainty() {
        return settings.uncertainty || settings.errorTimes.length > 0;
    }

    /** Returns the solver's name, or "auto". */
    public String solver() {
        return settings.solver;
    }

    /** Returns the listener. */
    public ProgressListener listener() {
        return settings.listener;
    }

    /** Tells whether sums suffice: the knots are uniform or given, and no option needs to see all samples at once. */
    public boolean isStreamable() {
        return (settings.choice == KnotChoice.UNIFORM || settings.choice == KnotChoice.GIVEN)
                && !settings.autoSmoothing
                && !settings.robust;
    }
}
