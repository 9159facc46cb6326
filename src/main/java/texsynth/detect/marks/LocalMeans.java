package texsynth.detect.marks;

import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.filter.Filters;

/** Weighted means over a Gaussian window of about 7 pixels: normalized convolution, after Knutsson and Westin. */
final class LocalMeans {
    private static final int[] HALVING = {2, 2};
    /** At a quarter of the resolution, where a wide blur is cheap. */
    private static final double SIGMA = 1.5;
    /** Where the window holds less weight than this, the mean fades to zero. */
    private static final float LEAST_WEIGHT = 1e-6f;

    private LocalMeans() {}

    static Raster of(Raster values) {
        Raster half = Filters.reduce(values, HALVING, Edge.MIRROR);
        Raster quarter = Filters.blurPlanes(Filters.reduce(half, HALVING, Edge.MIRROR), SIGMA, Edge.MIRROR);
        return Filters.expand(Filters.expand(quarter, half.shape, Edge.MIRROR), values.shape, Edge.MIRROR);
    }

    static Raster of(Raster values, float[] weights) {
        int channels = values.channels;
        Raster weighted = new Raster(values.shape, channels + 1);
        for (int pixel = 0; pixel < weights.length; pixel++) {
            for (int c = 0; c < channels; c++) {
                weighted.set(pixel, c, weights[pixel] * values.get(pixel, c));
            }
            weighted.set(pixel, channels, weights[pixel]);
        }
        Raster sums = of(weighted);
        Raster means = new Raster(values.shape, channels);
        for (int pixel = 0; pixel < weights.length; pixel++) {
            for (int c = 0; c < channels; c++) {
                means.set(pixel, c, sums.get(pixel, c) / (sums.get(pixel, channels) + LEAST_WEIGHT));
            }
        }
        return means;
    }
}
