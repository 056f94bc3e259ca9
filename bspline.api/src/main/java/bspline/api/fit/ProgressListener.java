package bspline.api.fit;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears how a long fit is getting on, on the thread that called the fitter. */
@ConsumerType
@FunctionalInterface
public interface ProgressListener {
    /** Reports the share, from 0 to 1, of a stage such as "removing knots". A stage may run more than once. */
    void progress(String stage, double share);
}
