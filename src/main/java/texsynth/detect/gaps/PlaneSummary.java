package texsynth.detect.gaps;

import java.util.Arrays;
import texsynth.detect.Tiling;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/** The few numbers by which one channel of a plane is compared with its neighbors in a stack. */
final class PlaneSummary {
    private static final int BLOCK = 8;
    private static final int PROBES = 512;

    /** In standard deviations: the range that even very many normal values keep to. */
    private static final double RANGE_OF_NOISE = 12;

    /** Of normal noise: the mean difference between two values, in standard deviations. */
    private static final double MEAN_STEP = 2 / Math.sqrt(Math.PI);

    /** The most common value; NaN stands for all that are not finite. */
    final double tone;
    /** Of the means of blocks of pixels: the median, the range, and the 5th and 95th percentile. */
    final float level;

    final float range;
    final float dark;
    final float bright;

    private long pixels;
    private long atTone;
    private long steps;
    private double stepSum;

    PlaneSummary(ImageView channel, PixelSet excluded, Job job) {
        Shape shape = channel.shape();
        tone = mode(channel.read(
                0,
                Arrays.stream(Sampling.stratified(shape.count(), PROBES))
                        .filter(pixel -> !excluded.contains(pixel))
                        .toArray()));
        Tiling strips = new Tiling(shape, shape.size(0), BLOCK, 0);
        int columns = Math.max(1, shape.size(0) / BLOCK);
        float[] means = new float[strips.count() * columns];
        for (int strip = 0; strip < strips.count(); strip++) {
            Box box = strips.core(strip);
            float[] row = add(channel.read(0, box, job), PixelSet.outside(box, excluded).marked, box, columns);
            System.arraycopy(row, 0, means, strip * columns, columns);
        }
        level = Quantiles.median(means);
        range = Quantiles.of(means, 1) - Quantiles.of(means, 0);
        dark = Quantiles.of(means, 0.05);
        bright = Quantiles.of(means, 0.95);
    }

    private static double mode(double[] values) {
        double[] sorted =
                Arrays.stream(values).map(PlaneSummary::finiteOrNaN).sorted().toArray();
        double mode = Double.NaN;
        for (int i = 0, longest = 0; i < sorted.length; i++) {
            if (Double.compare(sorted[i], sorted[i - longest]) == 0) {
                mode = sorted[i];
                longest++;
            }
        }
        return mode;
    }

    private static double finiteOrNaN(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Counts a strip in, and returns the means of its blocks; NaN for one with a missing pixel. */
    private float[] add(double[] values, boolean[] usable, Box strip, int columns) {
        int width = strip.shape.size(0);
        float[] means = new float[columns];
        float share = 1f / (Math.min(width, BLOCK) * strip.shape.size(1));
        for (int row = 0; row < values.length; row += width) {
            double before = Double.NaN;
            for (int x = 0; x < width; x++) {
                double value = usable[row + x] ? finiteOrNaN(values[row + x]) : Double.NaN;
                if (usable[row + x]) {
                    pixels++;
                    atTone += value == tone || Double.isNaN(value) && Double.isNaN(tone) ? 1 : 0;
                }
                if (!Double.isNaN(value - before)) {
                    steps++;
                    stepSum += Math.abs(value - before);
                }
                if (x / BLOCK < columns) {
                    means[x / BLOCK] += (float) value * share;
                }
                before = value;
            }
        }
        return means;
    }

    /** The share of the pixels that have its own most common value. */
    double flatShare() {
        return (double) atTone / Math.max(1, pixels);
    }

    /** The same, if that is another plane's too, and otherwise 0. */
    double shareOfToneOf(PlaneSummary other) {
        return Double.compare(tone, other.tone) == 0 ? flatShare() : 0;
    }

    /** Whether it holds nothing but white noise, if that. */
    boolean isFeatureless() {
        return range <= RANGE_OF_NOISE * stepSum / Math.max(1, steps) / MEAN_STEP / BLOCK;
    }
}
