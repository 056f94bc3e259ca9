package bspline.solvers.selector;

import bspline.api.solver.LinearSolver;
import bspline.api.solver.SolverSelector;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Feeds a selector from the service registry and Configuration Admin. */
@Component(service = SolverSelector.class, configurationPid = SolverSelector.PID, immediate = true)
@Designate(ocd = SelectorComponent.Settings.class)
public final class SelectorComponent extends RankedSelector {
    /** The configuration. */
    @ObjectClassDefinition(name = "B-spline solvers")
    public @interface Settings {
        @AttributeDefinition(description = "The solver to use for every system that it can take, or auto")
        String preferred() default AUTO;
    }

    @Activate
    @Modified
    void configure(Settings settings) {
        prefer(settings.preferred());
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY,
            updated = "bindSolver")
    void bindSolver(LinearSolver solver, ServiceReference<LinearSolver> reference) {
        Bundle bundle = reference.getBundle();
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        add(solver, bundle == null ? "" : String.valueOf(bundle.getSymbolicName()), ranking);
    }

    void unbindSolver(LinearSolver solver) {
        remove(solver);
    }
}
