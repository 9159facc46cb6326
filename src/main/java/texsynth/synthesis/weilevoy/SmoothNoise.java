package texsynth.synthesis.weilevoy;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;

/** Noise on a torus that has a sample's joint histogram, and is smooth along axes where the sample hardly changes. */
final class SmoothNoise {
    /** The scan adds correlation of its own, so only one that is near 1 is carried over. */
    private static final int STEEPNESS = 8;

    /** Keeps the kernel finite along an axis where the sample is constant. */
    private static final double GREATEST_CORRELATION = 0.9999;

    private SmoothNoise() {}

    static Canvas like(Sample sample, Shape shape, Rng random) {
        Raster field = new Raster(shape, 1);
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            field.values[pixel] = (float) random.nextGaussian();
        }
        float[] brightness = sample.raster.channelSums();
        for (int axis = 0; axis < shape.axes(); axis++) {
            double correlation = StrictMath.pow(
                    Math.max(0, Math.min(GREATEST_CORRELATION, correlation(brightness, sample.usable, axis))),
                    STEEPNESS);
            if (correlation > 0) {
                field = Filters.convolve(field, axis, decay(correlation, shape.size(axis)), 1, Edge.WRAP);
            }
        }
        int[] examples = Histograms.sortedBy(brightness, sample.usable.pixels());
        int[] pixels = Histograms.sortedBy(field.values, Mask.full(shape).pixels());
        Canvas canvas = new Canvas(sample.raster, shape);
        for (int rank = 0; rank < pixels.length; rank++) {
            canvas.raster.copyPixel(
                    pixels[rank], sample.raster, examples[(int) ((rank + 0.5) * examples.length / pixels.length)]);
        }
        return canvas;
    }

    /** A one-sided kernel that gives white noise this correlation, and leaves it rough. */
    private static float[] decay(double correlation, int size) {
        int radius = (int) Math.min(size / 2, Math.ceil(2 / (1 - correlation)));
        float[] kernel = new float[2 * radius + 1];
        for (int i = 0; i < Math.min(size, kernel.length); i++) {
            kernel[i] = (float) StrictMath.pow(correlation, i);
        }
        return kernel;
    }

    private static double correlation(float[] values, Mask usable, int axis) {
        Shape shape = usable.shape;
        int[] pixels = usable.pixels();
        double mean = Arrays.stream(pixels)
                .mapToDouble(pixel -> values[pixel])
                .average()
                .orElse(0);
        double products = 0;
        double squares = 0;
        for (int pixel : pixels) {
            if (shape.coordinate(pixel, axis) > 0 && usable.marked[pixel - shape.stride(axis)]) {
                double here = values[pixel] - mean;
                double before = values[pixel - shape.stride(axis)] - mean;
                products += 2 * here * before;
                squares += here * here + before * before;
            }
        }
        return squares > 0 ? products / squares : 0;
    }
}
