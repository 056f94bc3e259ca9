package bspline.shell.call;

import bspline.api.SplineException;
import java.util.function.Supplier;

/** A command was called wrongly, whatever its data. The launcher exits with 2, as for Gogo's own such errors. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    /** Builds something from options alone, so that any complaint is one about usage. */
    public static <T> T checking(Supplier<T> fromOptions) {
        try {
            return fromOptions.get();
        } catch (SplineException e) {
            throw new UsageException(Wording.of(e.diagnostic()));
        }
    }

    /** The same for the value of one option, which the complaint then names. */
    public static <T> T checking(String option, Supplier<T> fromValue) {
        try {
            return fromValue.get();
        } catch (SplineException e) {
            throw new UsageException(option + ": " + Wording.of(e.diagnostic()));
        }
    }

    public static void require(boolean holds, String message) {
        if (!holds) {
            throw new UsageException(message);
        }
    }
}
