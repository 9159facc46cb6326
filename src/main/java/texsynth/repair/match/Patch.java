package texsynth.repair.match;

import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Shape;

/** A square of the damaged image that a source is sought for, at both resolutions. */
final class Patch {

    /** Callers divide by a mean, which is zero in a flat image. */
    private static final float LEAST_MEAN = 1e-5f;

    final Box coarse;
    /** At full resolution, without the padding. */
    final Box fine;

    final int[] coarsePixels;
    final int[] pixels;
    /** How much each of those pixels counts in a comparison; set by the user of the patch. */
    final float[] coarseWeights;

    final float[] weights;

    /** @param x the center, in the features' coordinates, like {@code y} and {@code radius} */
    Patch(SourceImage image, int x, int y, int radius) {
        coarse = new Box(image.features.shape, new int[] {x, y}, new Shape(1, 1)).grownBy(new int[] {radius, radius});
        int[] min = new int[2];
        int[] sizes = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            int end = Math.min(
                    image.shape.size(axis) - image.padding.width, 2 * (coarse.min(axis) + coarse.shape.size(axis)));
            min[axis] = Math.max(image.padding.width, 2 * coarse.min(axis));
            sizes[axis] = Math.max(0, end - min[axis]);
        }
        fine = new Box(image.shape, min, new Shape(sizes));
        coarsePixels = coarse.pixels();
        pixels = fine.pixels();
        coarseWeights = new float[coarsePixels.length];
        weights = new float[pixels.length];
    }

    float[] valuesOf(float[] plane) {
        float[] values = new float[pixels.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = plane[pixels[i]];
        }
        return values;
    }

    int count(Mask mask) {
        int count = 0;
        for (int pixel : pixels) {
            count += mask.marked[pixel] ? 1 : 0;
        }
        return count;
    }

    /** The mean of a feature over the patch, kept above zero. */
    float mean(float[] feature) {
        float sum = 0;
        for (int pixel : coarsePixels) {
            sum += feature[pixel];
        }
        return sum / coarsePixels.length + LEAST_MEAN;
    }
}
