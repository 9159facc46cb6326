package texsynth.repair.restore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/**
 * Estimates the logarithm of the gain under a mark, for each channel.
 *
 * <p>Ink has one color and a varying density (Beer and Lambert). The density is estimated from the mixture of channels
 * in which the ink stands out most from the specimen: the matched filter. What each channel has beyond that is
 * uncorrelated with the mixture, and is fitted after it.
 */
final class Shadow {
    /** Added to each channel's variance as a share of it, since colors under ink are less true than around it. */
    private static final double RIDGE = 0.02;

    /** The log of the prior odds that the ink's color was found rightly, and the standard deviations if not. */
    private static final double TINT_DOUBT = 3;

    private static final double[] DEPARTURES = {0.01, 0.03, 0.1, 0.3};

    /** From soft to sharp, the blur and the flank in pixels with which a shadow's own outline is traced. */
    private static final double[][] EDGES = {{3, 12}, {1.2, 4}, {0.6, 0}};
    /**
     * What it takes to describe a traced outline, as a log-likelihood; any outline that follows the grain gains less.
     */
    private static final double COST_PER_RIM_PIXEL = 0.5;
    /** The logarithm of a shadow that is too faint to trace. */
    private static final double FAINTEST = 0.05;

    private Shadow() {}

    /** @param common may be null */
    static Raster[] estimate(Mark mark, Light[] light, CommonShadow common, Job job) {
        Raster[] logs = Arrays.stream(light).map(channel -> channel.logs).toArray(Raster[]::new);
        Raster[] rounding =
                Arrays.stream(light).map(channel -> channel.rounding).toArray(Raster[]::new);
        RimProfile profile = new RimProfile(mark, mark.outline, job);
        if (logs.length == 1) {
            return new Raster[] {density(new Specimen(mark, logs[0], rounding[0]), profile, common, job)};
        }
        int[] inside = mark.inside.pixels();
        RealVector color = new ArrayRealVector(logs.length);
        for (int c = 0; c < logs.length; c++) {
            RealVector only = MatrixUtils.createRealIdentityMatrix(logs.length).getRowVector(c);
            Raster alone = profile.fit(
                    new Specimen(mark, logs[c], rounding[c]), common == null ? null : common.mixed(only), job);
            color.setEntry(c, Fields.mean(inside, i -> alone.values[i]));
        }
        color = color.getLInfNorm() < 1e-3 ? color.mapMultiply(0).mapAdd(1) : color.mapDivide(-color.getLInfNorm());
        RealVector filter = new LUDecomposition(covariance(mark, logs, rounding), 0)
                .getSolver()
                .solve(color);
        filter = filter.mapDivide(filter.dotProduct(color));
        Raster density = density(
                mixture(mark, logs, rounding, filter), profile, common == null ? null : common.mixed(filter), job);
        double deepest = Math.max(1e-3, Fields.quantile(inside, 0.95, i -> Math.abs(density.values[i])));
        List<IntToDoubleFunction> powers =
                Arrays.asList(i -> density.values[i], i -> density.values[i] * density.values[i] / deepest);
        LayerRegression regression = new LayerRegression(mark, powers, job);
        Raster[] shadows = new Raster[logs.length];
        for (int c = 0; c < logs.length; c++) {
            RealVector beyond = filter.mapMultiply(-color.getEntry(c));
            beyond.addToEntry(c, 1);
            Specimen rest = mixture(mark, logs, rounding, beyond);
            Raster tint = regression.fit(
                    rest, likelihood -> likelihood.near(new ArrayRealVector(2), TINT_DOUBT, DEPARTURES), job);
            shadows[c] = Unevenness.addTo(tint, rest, density, job).plus(density, (float) color.getEntry(c));
        }
        return shadows;
    }

    private static Raster density(Specimen specimen, RimProfile profile, CommonShadow common, Job job) {
        Raster best = profile.fit(specimen, common, job);
        double least = specimen.surprise(best);
        Raster first = Unevenness.addTo(best, specimen, null, job);
        float deepest = Fields.quantile(specimen.mark.inside.pixels(), 0.1, i -> first.values[i]);
        if (first == best || deepest > -FAINTEST) {
            return first;
        }
        boolean isRetraced = false;
        Raster guide = first;
        for (double[] edge : EDGES) {
            ShadowOutline outline = ShadowOutline.traced(specimen, guide, edge[0], edge[1]);
            Raster shadow = new RimProfile(specimen.mark, outline, job).fit(specimen, null, job);
            double surprise = specimen.surprise(shadow) + COST_PER_RIM_PIXEL * outline.length() / Math.sqrt(edge[0]);
            if (surprise < least) {
                least = surprise;
                best = shadow;
                guide = shadow;
                isRetraced = true;
            }
        }
        return isRetraced ? Unevenness.addTo(best, specimen, null, job) : first;
    }

    private static Specimen mixture(Mark mark, Raster[] logs, Raster[] rounding, RealVector weights) {
        Raster sum = new Raster(mark.shape, 1);
        Raster variance = new Raster(mark.shape, 1);
        for (int c = 0; c < logs.length; c++) {
            float weight = (float) weights.getEntry(c);
            Vectors.addScaled(sum.values, logs[c].values, weight);
            Vectors.addScaled(variance.values, rounding[c].values, weight * weight);
        }
        return new Specimen(mark, sum, variance);
    }

    /** Of the channels around the mark, in the bands that lie between the grain and the whole box. */
    private static RealMatrix covariance(Mark mark, Raster[] logs, Raster[] rounding) {
        Raster[][] bands = new Raster[logs.length][];
        Arrays.setAll(bands, c -> Bands.of(Fields.filled(logs[c], mark.outside), mark.levels));
        double[][] covariance = new double[logs.length][logs.length];
        for (int level = 1; level < Math.min(4, mark.levels - 1); level++) {
            int[] all = Mask.full(mark.sound[level].shape).pixels();
            for (int a = 0; a < logs.length; a++) {
                for (int b = 0; b < logs.length; b++) {
                    float[] first = bands[a][level].values;
                    float[] second = bands[b][level].values;
                    covariance[a][b] += Fields.mean(all, i -> first[i] * second[i]);
                }
            }
        }
        for (int c = 0; c < logs.length; c++) {
            float[] noise = rounding[c].values;
            covariance[c][c] += RIDGE * covariance[c][c] + Fields.mean(mark.inside.pixels(), i -> noise[i]) + 1e-9;
        }
        return new Array2DRowRealMatrix(covariance, false);
    }
}
