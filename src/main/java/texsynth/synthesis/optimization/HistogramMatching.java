package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Vectors;
import texsynth.grid.statistics.Histograms;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/**
 * Gives the estimate the exemplars' histogram after each vote, channel by channel. A mean of patches has less contrast
 * than they have, and the next matches would follow it until the objects are gone.
 */
public final class HistogramMatching implements Schedule.Correction {
    /** Quantiles are taken from this many pixels, and values between them are interpolated. */
    private static final int PIXELS_SAMPLED = 20_000;

    private static final int QUANTILES = 256;

    /** The fields of the level that was last seen, and for each channel their exemplars' quantiles. */
    private List<NeighborField> seen;

    private float[][] wanted;

    @Override
    public void apply(Estimate estimate, List<NeighborField> fields, int level, Job job) {
        if (fields != seen) {
            seen = fields;
            wanted = new float[estimate.channels][];
            Arrays.setAll(wanted, c -> meanQuantiles(fields, c));
        }
        int[] sampled = Sampling.stratified(estimate.raster.shape.count(), PIXELS_SAMPLED);
        for (int c = 0; c < estimate.channels; c++) {
            job.checkCancelled();
            remap(estimate.raster, c, quantiles(estimate.raster, c, sampled), wanted[c]);
        }
    }

    private static float[] meanQuantiles(List<NeighborField> fields, int channel) {
        float[] mean = new float[QUANTILES + 1];
        for (NeighborField field : fields) {
            Sample sample = field.exemplar.sample;
            int[] usable = sample.usable.pixels();
            int[] some = Arrays.stream(Sampling.stratified(usable.length, PIXELS_SAMPLED))
                    .map(i -> usable[i])
                    .toArray();
            Vectors.addScaled(mean, quantiles(sample.raster, channel, some), 1f / fields.size());
        }
        return mean;
    }

    private static float[] quantiles(Raster raster, int channel, int[] pixels) {
        float[] sorted = Histograms.sortedValues(raster, channel, pixels);
        float[] quantiles = new float[QUANTILES + 1];
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = sorted[(sorted.length - 1) * i / QUANTILES];
        }
        return quantiles;
    }

    private static void remap(Raster raster, int channel, float[] from, float[] to) {
        for (int i = channel; i < raster.values.length; i += raster.channels) {
            float value = Math.max(from[0], Math.min(from[QUANTILES], raster.values[i]));
            int found = Arrays.binarySearch(from, value);
            int above = found < 0 ? -found - 1 : found;
            raster.values[i] = found >= 0
                    ? to[found]
                    : to[above] + (to[above - 1] - to[above]) * (from[above] - value) / (from[above] - from[above - 1]);
        }
    }
}
