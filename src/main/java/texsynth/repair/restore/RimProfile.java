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
    /** The prior standard deviation of a shadow's logarithm. */
    static final double HEIGHT = 0.7;

    /** The distance between knots: in pixels at least, and as a share of their distance from the rim. */
    private static final double LEAST_SPACING = 1;

    private static final double SPACING_PER_DISTANCE = 0.16;
    /** Logarithms of prior odds against any one step: of no shadow, of an exact mark, and of a step that brightens. */
    private static final double SOUND = 5;

    private static final double EXACT = 3;
    private static final double BRIGHT = -4;
    /** The same for the {@link CommonShadow}, with a height that is the same or only similar. */
    private static final double SAME = 9.5;

    private static final double SIMILAR = 7.5;
    /** The standard deviations of those heights, as shares of the common one. */
    private static final double SAME_SPREAD = 0.03;

    private static final double SIMILAR_SPREAD = 0.3;
    /** The log of the prior odds against a departure from a step, and the standard deviations of those tried. */
    private static final double DOUBT = 4;

    private static final double[] DEPARTURES = {0.003, 0.01, 0.03, 0.1};

    private final List<Double> knots = new ArrayList<>();
    private final List<RealVector> steps = new ArrayList<>();
    private final LayerRegression regression;

    RimProfile(Mark mark, ShadowOutline outline, Job job) {
        boolean[] within = outline.region.marked;
        float[] distance = outline.distance.values;
        List<IntToDoubleFunction> ramps = new ArrayList<>();
        ramps.add(pixel -> within[pixel] ? 1 : 0);
        knots.add(1.0);
        for (double at = 1; at < outline.depth; at = knots.get(knots.size() - 1)) {
            double from = at;
            double length = Math.max(LEAST_SPACING, SPACING_PER_DISTANCE * at);
            ramps.add(pixel -> within[pixel] ? Math.max(0, Math.min(1, (distance[pixel] - from) / length)) : 0);
            knots.add(from + length);
        }
        regression = new LayerRegression(mark, ramps, job);
        Step.upTo(outline.depth).forEach(step -> steps.add(rises(step)));
    }

    /**
     * The logarithm of the gain at each pixel.
     *
     * @param common of one channel; or null
     */
    Raster fit(Specimen specimen, CommonShadow common, Job job) {
        return regression.fit(
                specimen, likelihood -> likelihood.near(likeliestStep(likelihood, common), DOUBT, DEPARTURES), job);
    }

    /** Of the rises from knot to knot, with the weights that the mark's own profile leaves. */
    LayerRegression.Likelihood likelihood(Specimen specimen, Job job) {
        return regression.likelihood(specimen, fit(specimen, null, job));
    }

    /** From knot to knot. */
    RealVector rises(Step step) {
        double[] rises = knots.stream().mapToDouble(step::at).toArray();
        for (int k = rises.length - 1; k > 0; k--) {
            rises[k] -= rises[k - 1];
        }
        return new ArrayRealVector(rises, false);
    }

    private RealVector likeliestStep(LayerRegression.Likelihood likelihood, CommonShadow common) {
        LayerRegression.Posterior posterior = new LayerRegression.Posterior(knots.size());
        posterior.add(new ArrayRealVector(knots.size()), SOUND);
        for (RealVector step : steps) {
            consider(step, 0, HEIGHT, step == steps.get(0) ? EXACT : 0, likelihood, posterior);
        }
        if (common != null) {
            double height = common.heights.getEntry(0);
            consider(rises(common.step), height, SAME_SPREAD * height, SAME, likelihood, posterior);
            consider(rises(common.step), height, SIMILAR_SPREAD * height, SIMILAR, likelihood, posterior);
        }
        return posterior.mean();
    }

    /** Adds a step whose height has a normal prior. */
    private static void consider(
            RealVector step,
            double mean,
            double deviation,
            double prior,
            LayerRegression.Likelihood likelihood,
            LayerRegression.Posterior posterior) {
        double precision = step.dotProduct(likelihood.gram.operate(step));
        double moment = step.dotProduct(likelihood.moments);
        double rest = moment - mean * precision;
        double spread = 1 + precision * deviation * deviation;
        double shift = rest * deviation * deviation / spread;
        double evidence = mean * moment + (shift * rest - mean * mean * precision - StrictMath.log(spread)) / 2;
        posterior.add(step.mapMultiply(mean + shift), evidence + prior + (mean + shift > 0 ? BRIGHT : 0));
    }
}
