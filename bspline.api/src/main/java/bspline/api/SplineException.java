package bspline.api;

/** Bad input or an unsolvable problem. The message names the rule, the offending value and the remedy. */
public class SplineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception with a message meant for the end user. */
    public SplineException(String message) {
        super(message);
    }

    /** Creates an exception that explains a lower-level failure. */
    public SplineException(String message, Throwable cause) {
        super(message, cause);
    }
}
