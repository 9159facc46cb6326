package texsynth.synthesis.patch;

import java.util.Arrays;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Refusal;

/** The squared difference of two pixels, with each channel scaled to run from 0 to 1 and weights that sum to 1. */
final class Metric {
    private static final double OUTLIER_SHARE = 0.001;

    /** What each channel's squared difference is multiplied by. */
    final float[] weights;

    /** @param shares each channel's importance, or none for equal ones */
    Metric(Sample sample, double[] shares) {
        weights = new float[sample.raster.channels];
        if (shares.length != 0 && shares.length != weights.length) {
            throw new Refusal(
                    "There are " + shares.length + " weights for " + weights.length + " channels",
                    "Give one weight for each channel");
        }
        int[] usable = sample.usable.pixels();
        for (int c = 0; c < weights.length; c++) {
            double share = shares.length == 0
                    ? 1.0 / weights.length
                    : shares[c] / Arrays.stream(shares).sum();
            double range = range(sample.raster, usable, c);
            weights[c] = range > 0 ? (float) (share / range / range) : 0;
        }
    }

    /** A few hot pixels must not loosen the tolerances. */
    private static double range(Raster raster, int[] pixels, int channel) {
        float[] sorted = Histograms.sortedValues(raster, channel, pixels);
        int trimmed = (int) (sorted.length * OUTLIER_SHARE);
        double range = sorted[sorted.length - 1 - trimmed] - sorted[trimmed];
        return range > 0 ? range : sorted[sorted.length - 1] - sorted[0];
    }

    float between(Raster a, int aPixel, Raster b, int bPixel) {
        float sum = 0;
        for (int c = 0; c < weights.length; c++) {
            float difference = a.get(aPixel, c) - b.get(bPixel, c);
            sum += weights[c] * difference * difference;
        }
        return sum;
    }
}
