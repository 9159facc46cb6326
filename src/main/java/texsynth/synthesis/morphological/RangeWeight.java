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

    /** A parent with less of the level's squared range holds only rounding error, which must not be stretched. */
    private static final double FLAT_PARENT = 1e-6;

    private final double weight;

    public RangeWeight(double weight) {
        this.weight = weight;
    }

    @Override
    public double of(Sample level, Sample parent) {
        double own = squaredRange(level);
        double above = squaredRange(parent);
        return above > FLAT_PARENT * own && own > 0 ? weight * own / above : weight;
    }

    private static double squaredRange(Sample sample) {
        int[] pixels = sample.usable.pixels();
        int trimmed = (int) (TRIM * pixels.length);
        double sum = 0;
        for (int c = 0; c < sample.raster.channels; c++) {
            float[] sorted = Histograms.sortedValues(sample.raster, c, pixels);
            double range = sorted[sorted.length - 1 - trimmed] - sorted[trimmed];
            sum += range * range;
        }
        return sum;
    }
}
