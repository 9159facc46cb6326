package texsynth.grid.filter;

import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;

/** A smooth first guess for unknown pixels. */
public final class Diffusion {
    /** Few suffice, since the coarser grid has already settled the low frequencies. */
    private static final int SWEEPS = 6;

    private Diffusion() {}

    /** A copy in which the unusable pixels are interpolated from the others. */
    public static Raster fill(Sample sample) {
        Raster filled = sample.raster.copy();
        fill(filled, sample.usable);
        return filled;
    }

    /** Interpolates in place: from a filled grid of half the size, then by averaging neighbors a few times. */
    public static void fill(Raster raster, Mask known) {
        int[] unknown = known.inverted().pixels();
        Shape shape = raster.shape;
        if (unknown.length == 0 || unknown.length == shape.count()) {
            return;
        }
        int[] halving = shape.onEachAxis(2);
        int[] parents = Pyramid.ancestors(shape, halving);
        Raster coarse = new Raster(shape.reducedBy(halving), raster.channels);
        fill(coarse, average(raster, known, parents, coarse));
        for (int pixel : unknown) {
            raster.copyPixel(pixel, coarse, parents[pixel]);
        }
        relax(raster, unknown);
    }

    /** Gives each coarse pixel the mean of its known children, and returns those that have any. */
    private static Mask average(Raster fine, Mask known, int[] parents, Raster coarse) {
        int channels = fine.channels;
        int[] children = new int[coarse.shape.count()];
        for (int pixel = 0; pixel < parents.length; pixel++) {
            if (known.marked[pixel]) {
                children[parents[pixel]]++;
                for (int c = 0; c < channels; c++) {
                    coarse.values[parents[pixel] * channels + c] += fine.values[pixel * channels + c];
                }
            }
        }
        Mask any = new Mask(coarse.shape);
        for (int pixel = 0; pixel < children.length; pixel++) {
            any.marked[pixel] = children[pixel] > 0;
            for (int c = 0; c < channels; c++) {
                coarse.values[pixel * channels + c] /= Math.max(1, children[pixel]);
            }
        }
        return any;
    }

    private static void relax(Raster raster, int[] unknown) {
        Shape shape = raster.shape;
        int sides = 2 * shape.axes();
        int[] neighbors = new int[unknown.length * sides];
        int[] position = new int[shape.axes()];
        for (int i = 0, at = 0; i < unknown.length; i++) {
            shape.locate(unknown[i], position);
            for (int axis = 0; axis < position.length; axis++) {
                neighbors[at++] = unknown[i] - (position[axis] > 0 ? shape.stride(axis) : 0);
                neighbors[at++] = unknown[i] + (position[axis] + 1 < shape.size(axis) ? shape.stride(axis) : 0);
            }
        }
        for (int sweep = 0; sweep < SWEEPS * raster.channels; sweep++) {
            int channel = sweep / SWEEPS;
            for (int i = 0; i < unknown.length; i++) {
                float sum = 0;
                for (int side = 0; side < sides; side++) {
                    sum += raster.get(neighbors[i * sides + side], channel);
                }
                raster.set(unknown[i], channel, sum / sides);
            }
        }
    }
}
