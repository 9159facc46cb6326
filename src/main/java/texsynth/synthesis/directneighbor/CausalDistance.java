package texsynth.synthesis.directneighbor;

import texsynth.grid.Raster;
import texsynth.grid.Vectors;

/** Squared distances from one pixel's L-shaped neighborhood to the examples'. What lies beyond a border is left out. */
final class CausalDistance {
    private final Raster image;
    private final Raster sample;
    private final int radius;
    private final int channels;
    private final int imageRow;
    private final int sampleRow;
    private int start;
    private int before;
    private int across;
    private int rowsAbove;

    CausalDistance(Raster image, Raster sample, int radius) {
        this.image = image;
        this.sample = sample;
        this.radius = radius;
        channels = sample.channels;
        imageRow = image.shape.size(0) * channels;
        sampleRow = sample.shape.size(0) * channels;
    }

    void moveTo(int pixel) {
        int width = image.shape.size(0);
        int x = pixel % width;
        before = Math.min(radius, x) * channels;
        across = before + Math.min(radius + 1, width - x) * channels;
        rowsAbove = Math.min(radius, pixel / width);
        start = pixel * channels - before;
    }

    /** Once the sum passes {@code bound}, some value above that is returned. */
    float to(int example, float bound) {
        float[] ours = image.values;
        float[] theirs = sample.values;
        int from = example * channels - before;
        float sum = Vectors.squaredDistance(ours, start, theirs, from, before);
        for (int up = rowsAbove; up > 0 && sum <= bound; up--) {
            sum += Vectors.squaredDistance(ours, start - up * imageRow, theirs, from - up * sampleRow, across);
        }
        return sum;
    }
}
