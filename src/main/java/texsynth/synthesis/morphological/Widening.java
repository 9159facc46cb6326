package texsynth.synthesis.morphological;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;

/**
 * Erosion or dilation with a square, which widens dark or bright outlines. Pixels are ranked by brightness and move
 * whole, so no new colors arise. Unusable pixels take no part.
 */
public final class Widening {
    private static final int LARGEST_AUTOMATIC_RADIUS = 4;

    private final int polarity;
    private final int element;

    /**
     * @param polarity -1 for dark outlines, 1 for bright ones, or 0 for the rarer of the histogram's two classes
     * @param element the square's odd width, or 0 for the one that brings the two classes nearest to equal size
     */
    public Widening(int polarity, int element) {
        this.polarity = polarity;
        this.element = element;
    }

    Sample apply(Sample sample, Job job) {
        int[] pixels = sample.usable.pixels();
        float[] brightness = sample.raster.channelSums();
        float threshold = otsu(brightness, pixels);
        Mask bright = Mask.where(sample.shape(), pixel -> brightness[pixel] > threshold)
                .and(sample.usable);
        boolean dilate = polarity == 0 ? 2L * bright.count() < pixels.length : polarity > 0;
        Mask outlines = dilate ? bright : bright.inverted().and(sample.usable);
        int radius = element == 0 ? balancingRadius(outlines, sample.usable, job) : element / 2;
        if (polarity == 0 || element == 0) {
            job.note("Widening the " + (dilate ? "bright" : "dark") + " outlines with a square of " + (2 * radius + 1)
                    + " pixels.");
        }

        int[] brightest = new int[brightness.length];
        Arrays.setAll(brightest, pixel -> sample.usable.marked[pixel] ? pixel : -1);
        for (int pixel : pixels) {
            brightness[pixel] *= dilate ? 1 : -1;
        }
        for (int axis = 0; axis < sample.shape().axes(); axis++) {
            brightest = brightestAlong(axis, radius, brightest, brightness, sample.shape(), job);
        }
        Raster widened = new Raster(sample.shape(), sample.raster.channels);
        for (int pixel : pixels) {
            widened.copyPixel(pixel, sample.raster, brightest[pixel]);
        }
        return new Sample(widened, sample.usable, sample.spacing());
    }

    /** The highest value of the darker class, in the split with the most variance between the classes. */
    private static float otsu(float[] values, int[] pixels) {
        int[] sorted = Histograms.sortedBy(values, pixels);
        double mean = Arrays.stream(pixels)
                .mapToDouble(pixel -> values[pixel])
                .average()
                .orElse(0);
        double below = 0;
        double best = -1;
        float threshold = 0;
        for (int count = 1; count < sorted.length; count++) {
            float value = values[sorted[count - 1]];
            below += value - mean;
            double between = below * below / count / (sorted.length - count);
            if (value < values[sorted[count]] && between > best) {
                best = between;
                threshold = value;
            }
        }
        return threshold;
    }

    /** Thresholding commutes with a flat dilation, so the widened histogram's classes can be counted on the mask. */
    private static int balancingRadius(Mask outlines, Mask usable, Job job) {
        int best = 1;
        long least = Long.MAX_VALUE;
        for (int radius = 1; radius <= LARGEST_AUTOMATIC_RADIUS; radius++) {
            job.checkCancelled();
            Mask widened = Morphology.dilate(outlines, outlines.shape.onEachAxis(radius))
                    .and(usable);
            long imbalance = Math.abs(2L * widened.count() - usable.count());
            if (imbalance < least) {
                least = imbalance;
                best = radius;
            }
        }
        return best;
    }

    /** For each pixel, the brightest of the candidates within a radius along one axis; -1 stands for none. */
    private static int[] brightestAlong(
            int axis, int radius, int[] candidates, float[] brightness, Shape shape, Job job) {
        int[] brightest = candidates.clone();
        int stride = shape.stride(axis);
        job.aside().forEach(shape.count() / shape.size(0), row -> {
            for (int pixel = row * shape.size(0); pixel < (row + 1) * shape.size(0); pixel++) {
                int at = shape.coordinate(pixel, axis);
                int last = Math.min(radius, shape.size(axis) - 1 - at);
                for (int step = -Math.min(radius, at); step <= last; step++) {
                    int candidate = candidates[pixel + step * stride];
                    if (candidate >= 0
                            && (brightest[pixel] < 0 || brightness[candidate] > brightness[brightest[pixel]])) {
                        brightest[pixel] = candidate;
                    }
                }
            }
        });
        return brightest;
    }
}
