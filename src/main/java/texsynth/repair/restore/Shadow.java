package texsynth.repair.restore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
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

    private static final double[] DEPARTURES = {0.01, 0.03, 0.1, 0.3};

    private Shadow() {}

    static Raster[] estimate(Mark mark, Light[] light, Job job) {
        Raster[] logs = Arrays.stream(light).map(channel -> channel.logs).toArray(Raster[]::new);
        Raster[] rounding =
                Arrays.stream(light).map(channel -> channel.rounding).toArray(Raster[]::new);
        RimProfile profile = new RimProfile(mark, job);
        if (logs.length == 1) {
            return new Raster[] {density(new Specimen(mark, logs[0], rounding[0]), profile, job)};
        }
        int[] inside = mark.inside.pixels();
        RealVector color = new ArrayRealVector(logs.length);
        for (int c = 0; c < logs.length; c++) {
            Raster alone = profile.fit(new Specimen(mark, logs[c], rounding[c]), job);
            color.setEntry(c, Fields.mean(inside, i -> alone.values[i]));
        }
        color = color.getLInfNorm() < 1e-3 ? color.mapMultiply(0).mapAdd(1) : color.mapDivide(-color.getLInfNorm());
        RealVector filter = new LUDecomposition(covariance(mark, logs, rounding), 0)
                .getSolver()
                .solve(color);
        filter = filter.mapDivide(filter.dotProduct(color));
        Raster density = density(mixture(mark, logs, rounding, filter), profile, job);
        double deepest = Math.max(1e-3, Fields.quantile(inside, 0.95, i -> Math.abs(density.values[i])));
        List<IntToDoubleFunction> powers =
                Arrays.asList(i -> density.values[i], i -> density.values[i] * density.values[i] / deepest);
        LayerRegression regression = new LayerRegression(mark, powers, job);
        Raster[] shadows = new Raster[logs.length];
        for (int c = 0; c < logs.length; c++) {
            RealVector beyond = filter.mapMultiply(-color.getEntry(c));
            beyond.addToEntry(c, 1);
            Specimen rest = mixture(mark, logs, rounding, beyond);
            Raster tint =
                    regression.fit(rest, likelihood -> likelihood.near(new ArrayRealVector(2), 0, DEPARTURES), job);
            shadows[c] = Unevenness.addTo(tint, rest, density, job).plus(density, (float) color.getEntry(c));
        }
        return shadows;
    }

    private static Raster density(Specimen specimen, RimProfile profile, Job job) {
        return Unevenness.addTo(profile.fit(specimen, job), specimen, null, job);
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
