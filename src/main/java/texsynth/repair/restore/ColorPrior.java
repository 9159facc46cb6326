package texsynth.repair.restore;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * Brings corrected colors back toward those around the mark. Where ink passes little of a channel, stray light and
 * compression are magnified with it, and would show as a cast.
 *
 * <p>The prior is a kernel density estimate of the sound colors. A pixel is either true, or has an error in each
 * channel that grows as {@code 1 / gain - 1}. The share of the latter is fitted by expectation-maximization, and each
 * pixel gets its posterior mean. So usual colors, sound pixels and channels that the ink let through stay nearly as
 * they are.
 */
final class ColorPrior {
    private static final int SAMPLES = 300;
    private static final int PIXELS_TRIED = 400;
    /** The kernel's standard deviation, and an error's at a gain of a half, as shares of a channel's bright level. */
    private static final double BANDWIDTH = 0.025;

    private static final double FLARE = 0.06;
    /** Compression spreads this share of the worst channel's error to the others. */
    private static final double CROSSTALK = 0.25;
    /** Fewer unusual colors than this share are the specimen's own. */
    private static final double LEAST_SHARE = 0.08;

    private static final int ITERATIONS = 20;
    /** Samples whose squared distance exceeds the nearest one's by this many variances have no weight to speak of. */
    private static final double NEGLIGIBLE = 12;

    private static final int PIXELS_PER_TASK = 1024;

    private final Light[] light;
    private final Raster[] shadows;
    private final double[][] values;
    private final double[][] samples;

    private ColorPrior(Mark mark, Light[] light, Raster[] shadows, double[][] values) {
        this.light = light;
        this.shadows = shadows;
        this.values = values;
        int[] sound = mark.outside.pixels();
        int[] chosen = Sampling.stratified(sound.length, SAMPLES);
        samples = new double[light.length][];
        Arrays.setAll(
                samples,
                c -> Arrays.stream(chosen)
                        .mapToDouble(i -> light[c].values[sound[i]])
                        .toArray());
    }

    /** @param values corrected already; changed in place */
    static void apply(Mark mark, Light[] light, Raster[] shadows, double[][] values, Job job) {
        ColorPrior prior = new ColorPrior(mark, light, shadows, values);
        int[] pixels = mark.inside.pixels();
        double share = prior.falseShare(pixels);
        if (share >= LEAST_SHARE) {
            job.aside().forEach((pixels.length + PIXELS_PER_TASK - 1) / PIXELS_PER_TASK, task -> {
                double[] weights = new double[prior.samples[0].length];
                for (int i = task * PIXELS_PER_TASK; i < Math.min(pixels.length, (task + 1) * PIXELS_PER_TASK); i++) {
                    prior.shift(pixels[i], share, weights);
                }
            });
        }
    }

    private double falseShare(int[] pixels) {
        double[] weights = new double[samples[0].length];
        double[] odds = Arrays.stream(Sampling.stratified(pixels.length, PIXELS_TRIED))
                .filter(i ->
                        errorVariance(pixels[i], 0, FLARE) + errorVariance(pixels[i], 1, FLARE) > BANDWIDTH * BANDWIDTH)
                .mapToDouble(i -> oddsOfTruth(pixels[i], weights))
                .toArray();
        double share = 0.5;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double before = share;
            share = Arrays.stream(odds)
                    .map(ratio -> before / (before + (1 - before) * ratio))
                    .average()
                    .orElse(0);
        }
        return share;
    }

    /** Leaves the weights of a pixel that has an error. */
    private double oddsOfTruth(int pixel, double[] weights) {
        return StrictMath.exp(weigh(pixel, 0, weights) - weigh(pixel, FLARE, weights));
    }

    private void shift(int pixel, double share, double[] weights) {
        double doubt = share / (share + (1 - share) * oddsOfTruth(pixel, weights));
        for (int c = 0; c < values.length; c++) {
            double error = errorVariance(pixel, c, FLARE);
            double expected = Vectors.dot(weights, 0, samples[c], 0, weights.length);
            values[c][pixel] += doubt * (expected - values[c][pixel]) * error / (error + BANDWIDTH * BANDWIDTH);
        }
    }

    /** Writes each sample's posterior probability, and returns the pixel's log-likelihood. */
    private double weigh(int pixel, double flare, double[] weights) {
        Arrays.fill(weights, 0);
        double volume = 1;
        for (int c = 0; c < values.length; c++) {
            double variance = BANDWIDTH * BANDWIDTH + errorVariance(pixel, c, flare);
            double scale = 1 / (light[c].range * Math.sqrt(variance));
            volume *= variance / (BANDWIDTH * BANDWIDTH);
            for (int k = 0; k < weights.length; k++) {
                double difference = (samples[c][k] - values[c][pixel]) * scale;
                weights[k] += difference * difference;
            }
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (double distance : weights) {
            nearest = Math.min(nearest, distance);
        }
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = weights[k] > nearest + NEGLIGIBLE ? 0 : StrictMath.exp((nearest - weights[k]) / 2);
            sum += weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= sum;
        }
        return StrictMath.log(sum / Math.sqrt(volume)) - nearest / 2;
    }

    private double errorVariance(int pixel, int channel, double flare) {
        float deepest = 0;
        for (Raster shadow : shadows) {
            deepest = Math.min(deepest, shadow.values[pixel]);
        }
        double own = StrictMath.expm1(Math.max(0, -shadows[channel].values[pixel]));
        double error = flare * Math.max(own, Math.min(1, CROSSTALK * StrictMath.expm1(-deepest)));
        return error * error;
    }
}
