package bspline.shell.console;

import java.util.Arrays;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Gogo's stop takes a bundle's symbolic name, but its start takes only a number or a URL. This start takes all three. */
final class StartByName implements Function {
    private final BundleContext context;

    StartByName(BundleContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        List<String> words =
                arguments.stream().map(String::valueOf).map(this::numbered).toList();
        return session.execute(Shell.line(session, "felix:start", words));
    }

    private String numbered(String word) {
        if (word.matches("[0-9]+|-.*|.*:.*")) {
            return word;
        }
        return Arrays.stream(context.getBundles())
                .filter(bundle -> word.equals(bundle.getSymbolicName()))
                .map(bundle -> Long.toString(bundle.getBundleId()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no bundle is named " + word + "; lb -s lists them"));
    }
}
