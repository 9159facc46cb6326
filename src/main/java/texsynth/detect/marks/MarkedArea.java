package texsynth.detect.marks;

import java.util.Optional;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;

/** A box of an image with marks in it, and what the pixels beyond their reach say of the specimen there. */
final class MarkedArea {
    /** How far damage is looked for outside the marks, in pixels. A hand is seldom further off. */
    static final int REACH = 9;
    /** How far it is looked for inside. Anything wider was outlined on purpose. */
    static final int DEEPEST = 40;
    /** Features are sampled this far from a pixel. */
    private static final int SUPPORT = 9;
    /** Keeps ratios finite on noise-free images, in units of the box's spread. */
    private static final float LEAST_TEXTURE = 1e-3f;

    private static final float[] NEIGHBOR_MEAN = {0.5f, 0, 0.5f};

    final Shape shape;
    final Mask marks;
    final Mask usable;
    /** With the background in place of unusable pixels. */
    final Raster values;
    /** The values less the background, which is interpolated from beyond the reach. */
    final Raster residuals;
    /** The mean size of the specimen's own detail. */
    final float[] texture;
    /** Each pixel less the mean of its neighbors. On a smooth specimen, this shows the faintest flank. */
    final Raster laplacians;
    /** The mean size of the specimen's own Laplacian. */
    final float[] grain;
    /** From the marks' outline; negative inside. */
    final float[] distances;
    /** The pixels that are judged. */
    final int[] band;
    /** Those, and the ones that their features read. */
    final int[] support;

    private MarkedArea(Sample sample, Mask marks, float[] distances, Mask beyond) {
        this.marks = marks;
        this.distances = distances;
        shape = marks.shape;
        usable = sample.usable;
        float[] weights = beyond.indicator().values;
        // Without the grain, which would streak into the gap.
        Raster background = Filters.blurWithin(sample.raster, beyond, 2);
        Diffusion.fill(background, beyond);
        values = sample.raster.copy();
        for (int pixel : sample.usable.inverted().pixels()) {
            values.copyPixel(pixel, background, pixel);
        }
        residuals = values.plus(background, -1);
        texture = meanSize(values.plus(LocalMeans.of(values, weights), -1), beyond);
        laplacians = laplaciansOf(values);
        grain = meanSize(laplacians, beyond);
        band = within(0).and(sample.usable).pixels();
        support = within(SUPPORT).pixels();
    }

    /** Empty if the marks leave too little around them to compare with. */
    static Optional<MarkedArea> of(Sample sample, Mask marks) {
        float[] distances = DistanceTransform.signed(marks);
        Mask beyond = Mask.where(marks.shape, pixel -> distances[pixel] > REACH).and(sample.usable);
        return beyond.count() < REACH * REACH
                ? Optional.empty()
                : Optional.of(new MarkedArea(sample, marks, distances, beyond));
    }

    /** The length of a pixel's vector of channels. */
    static float norm(Raster raster, int pixel) {
        float sum = 0;
        for (int c = 0; c < raster.channels; c++) {
            sum += raster.get(pixel, c) * raster.get(pixel, c);
        }
        return (float) Math.sqrt(sum);
    }

    private Mask within(int margin) {
        return Mask.where(shape, pixel -> distances[pixel] <= REACH + margin && distances[pixel] >= -DEEPEST - margin);
    }

    static Raster laplaciansOf(Raster values) {
        Raster rows = Filters.convolve(values, 0, NEIGHBOR_MEAN, 1, Edge.MIRROR);
        return values.plus(rows, -0.5f).plus(Filters.convolve(values, 1, NEIGHBOR_MEAN, 1, Edge.MIRROR), -0.5f);
    }

    /** Measured on some pixels, and interpolated for the others. */
    static float[] meanSize(Raster detail, Mask beyond) {
        Raster sizes = new Raster(detail.shape, 1);
        for (int pixel = 0; pixel < sizes.values.length; pixel++) {
            sizes.values[pixel] = norm(detail, pixel) + LEAST_TEXTURE;
        }
        Raster means = LocalMeans.of(sizes, beyond.indicator().values);
        Diffusion.fill(means, beyond);
        return means.values;
    }
}
