package bspline.shell.view;

import bspline.api.internal.ViewerBackend.Step;
import bspline.shell.product.Product;
import bspline.shell.scene.Scene;
import java.util.List;
import java.util.Map;

/**
 * What came of a recipe.
 *
 * @param steps as they ran, with any option that the viewer chose
 * @param milliseconds the time of the first step, with its reading
 * @param source what is known of the file, as JSON
 */
record Outcome(
        List<Step> steps,
        Product product,
        Scene scene,
        List<Message> messages,
        double milliseconds,
        Map<String, Object> source) {}
