package bspline.basis.angle;

import bspline.api.Curve;
import bspline.api.Diagnostic;
import bspline.api.Motion;
import bspline.api.Rotation;
import bspline.api.Samples;
import bspline.api.internal.Unwrapper;
import java.util.List;
import java.util.NavigableMap;
import org.osgi.service.component.annotations.Component;

/** Unwraps angles by counting their turns. */
@Component
public final class TurnUnwrapper implements Unwrapper {
    private record NoAngles(Samples samples) implements Unwrapped {
        @Override
        public double convert(int column, double time, int order, double value) {
            return value;
        }

        @Override
        public List<Diagnostic> warnings() {
            return List.of();
        }

        @Override
        public Curve restore(Curve curve) {
            return curve;
        }
    }

    @Override
    public Unwrapped unwrap(Samples samples, int degree, boolean periodic, boolean noisy) {
        return samples.angles().isEmpty()
                ? new NoAngles(samples)
                : new UnwrappedAngles(samples, degree, periodic, noisy);
    }

    @Override
    public NavigableMap<Double, Rotation> bridges(Samples quaternions) {
        return new RotationGaps(quaternions).bridges();
    }

    @Override
    public List<Diagnostic> rotationWarnings(Motion motion, Samples quaternions) {
        return new RotationGaps(quaternions).warning(motion);
    }
}
