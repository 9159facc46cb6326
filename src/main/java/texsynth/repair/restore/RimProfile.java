package texsynth.repair.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import texsynth.grid.Raster;
import texsynth.run.Job;

/**
 * The part of a shadow that depends only on the distance from the mark's rim. It pools the whole rim, so it finds a
 * shadow in texture that hides it at any one place.
 *
 * <p>The profile is piecewise linear. It is first taken as the posterior mean over blurred steps of any place, width
 * and height, and then departs from that as far as the evidence goes.
 */
final class RimProfile {
    private static final double LEAST_SPACING = 1;
    private static final double SPACING_PER_DISTANCE = 0.16;
    /** Each place or width of a step that is tried is this much more than the one before. */
    private static final double GROWTH = 1.12;
    /** The prior standard deviation of a shadow's logarithm. */
    private static final double HEIGHT = 0.7;
    /** The log of the prior odds that there is no shadow, against any one step. */
    private static final double SOUND = 5;

    private static final double EXACT = 0.5;
    /** The log of the prior odds against a step that brightens. */
    private static final double BRIGHT = 4;
    /** Shares of the light that a step takes away; they bend its logarithm. */
    private static final double[] OPACITIES = {0.1, 0.5, 0.75};

    private static final double DOUBT = 3;
    private static final double[] DEPARTURES = {0.003, 0.01, 0.03, 0.1};

    private final List<Double> knots = new ArrayList<>();
    private final List<RealVector> steps = new ArrayList<>();
    private final LayerRegression regression;

    RimProfile(Mark mark, Job job) {
        List<IntToDoubleFunction> ramps = new ArrayList<>();
        ramps.add(pixel -> 1);
        knots.add(1.0);
        for (double at = 1; at < mark.depth; at = knots.get(knots.size() - 1)) {
            double from = at;
            double length = Math.max(LEAST_SPACING, SPACING_PER_DISTANCE * at);
            ramps.add(pixel -> Math.max(0, Math.min(1, (mark.distance.values[pixel] - from) / length)));
            knots.add(from + length);
        }
        regression = new LayerRegression(mark, ramps, job);
        steps.add(new ArrayRealVector(knots.size()));
        steps.get(0).setEntry(0, 1);
        for (double place = 0.5; place < mark.depth; place = Math.max(place + 0.5, place * GROWTH)) {
            for (double width = 0.5; width < 1 + 0.7 * place; width *= GROWTH * GROWTH) {
                for (double opacity : OPACITIES) {
                    steps.add(step(place, width, opacity));
                }
            }
        }
    }

    /** The logarithm of the gain at each pixel. */
    Raster fit(Specimen specimen, Job job) {
        return regression.fit(
                specimen, likelihood -> likelihood.near(likeliestStep(likelihood), DOUBT, DEPARTURES), job);
    }

    /** The rises from knot to knot of a step of height 1. */
    private RealVector step(double place, double width, double opacity) {
        double[] rises = new double[knots.size()];
        double before = 0;
        for (int k = 0; k < rises.length; k++) {
            double z = (knots.get(k) - place) / width;
            // Within 0.0002 of the normal distribution function.
            double share = 1 / (1 + StrictMath.exp(-1.5976 * z - 0.070566 * z * z * z));
            double height = StrictMath.log1p(-opacity * share) / StrictMath.log1p(-opacity);
            rises[k] = height - before;
            before = height;
        }
        return new ArrayRealVector(rises, false);
    }

    private RealVector likeliestStep(LayerRegression.Likelihood likelihood) {
        LayerRegression.Posterior posterior = new LayerRegression.Posterior(knots.size());
        posterior.add(new ArrayRealVector(knots.size()), SOUND);
        for (RealVector step : steps) {
            double precision = step.dotProduct(likelihood.gram.operate(step)) + 1 / (HEIGHT * HEIGHT);
            double height = step.dotProduct(likelihood.moments) / precision;
            double evidence = (height * height * precision - StrictMath.log(precision * HEIGHT * HEIGHT)) / 2;
            // A mark that fits a sharp shadow exactly is as likely as all other cases together.
            double prior = step == steps.get(0) ? StrictMath.log(steps.size()) * EXACT : 0;
            posterior.add(step.mapMultiply(height), evidence + prior - (height > 0 ? BRIGHT : 0));
        }
        return posterior.mean();
    }
}
