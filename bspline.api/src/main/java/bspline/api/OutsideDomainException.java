package bspline.api;

/** A time is NaN or lies where the curve is not defined. */
public final class OutsideDomainException extends InvalidValueException {
    private static final long serialVersionUID = 1;

    /** Creates an exception for the time at an index of a batch (-1 for a single time), written on the given axis. */
    public OutsideDomainException(int index, double time, KnotVector knots, TimeAxis axis) {
        super(
                "time " + axis.format(time) + " is outside the domain, " + axis.format(knots.start()) + " to "
                        + axis.format(knots.end()) + "; give a time inside it",
                index,
                time);
    }
}
