package texsynth.synthesis.morphological;

import texsynth.grid.Sample;
import texsynth.grid.statistics.Histograms;
import texsynth.synthesis.weilevoy.WeiLevoy;

/**
 * Section 4.3: the parent level counts more, and every level has the finest one's dynamic range. Stretching a level
 * only multiplies its squared differences, so the stretch is part of the weight, and no pixel value changes.
 */
public final class RangeWeight implements WeiLevoy.ParentWeight {
    /** The share of pixels left out at each end of a range, so that a hot pixel does not set it. */
    private static final double TRIM = 0.005;

    private final double weight;

    public RangeWeight(double weight) {
        this.weight = weight;
    }

    @Override
    public double of(Sample level, Sample parent) {
        double own = squaredRange(level);
        double above = squaredRange(parent);
        // What is left in a parent that blurring has flattened is rounding error, which must not be stretched.
        return above > 1e-6 * own && own > 0 ? weight * own / above : weight;
    }

    private static double squaredRange(Sample sample) {
        int[] pixels = sample.usable.pixels();
        int trimmed = (int) (TRIM * pixels.length);
        double sum = 0;
        for (int c = 0; c < sample.raster.channels; c++) {
            float[] values = sample.raster.channel(c);
            int[] sorted = Histograms.sortedBy(values, pixels);
            double range = values[sorted[sorted.length - 1 - trimmed]] - values[sorted[trimmed]];
            sum += range * range;
        }
        return sum;
    }
}
