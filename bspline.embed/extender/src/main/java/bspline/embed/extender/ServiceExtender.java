package bspline.embed.extender;

import org.eclipse.sisu.inject.MutableBeanLocator;
import org.eclipse.sisu.launch.SisuExtender;
import org.eclipse.sisu.osgi.ServiceBindings;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Sisu's own extender sees no services. This one offers the API's to every bean, and follows them as they come and go. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class ServiceExtender extends SisuExtender {
    @Override
    protected MutableBeanLocator createLocator(BundleContext context) {
        MutableBeanLocator locator = super.createLocator(context);
        // The highest possible limit leaves the services' own rankings in force.
        locator.add(new ServiceBindings(context, "bspline.api.*", "", Integer.MAX_VALUE));
        return locator;
    }
}
