package texsynth.repair.restore;

import java.util.ArrayList;
import java.util.List;

/** The logarithm of a shadow with a blurred edge, from 0 outside to 1 deep inside, along the distance from a rim. */
final class Step {
    /** Each place that is tried is this much farther in than the one before. Widths grow twice as fast. */
    private static final double GROWTH = 1.12;
    /** Shares of the light that a shadow takes away; they bend its logarithm. */
    private static final double[] OPACITIES = {0.1, 0.5, 0.75};

    /** That of a mark that fits a sharp shadow exactly. */
    static final Step EXACT = new Step(0, 0.01, 0.5);

    private final double place;
    private final double width;
    private final double opacity;

    private Step(double place, double width, double opacity) {
        this.place = place;
        this.width = width;
        this.opacity = opacity;
    }

    /** Steps of all widths at all places up to a depth. */
    static List<Step> upTo(double depth) {
        List<Step> steps = new ArrayList<>();
        steps.add(EXACT);
        for (double place = 0.5; place < depth; place = Math.max(place + 0.5, place * GROWTH)) {
            for (double width = 0.5; width < 1 + 0.7 * place; width *= GROWTH * GROWTH) {
                for (double opacity : OPACITIES) {
                    steps.add(new Step(place, width, opacity));
                }
            }
        }
        return steps;
    }

    double at(double distance) {
        double z = (distance - place) / width;
        // Within 0.0002 of the normal distribution function.
        double share = 1 / (1 + StrictMath.exp(-1.5976 * z - 0.070566 * z * z * z));
        return StrictMath.log1p(-opacity * share) / StrictMath.log1p(-opacity);
    }
}
