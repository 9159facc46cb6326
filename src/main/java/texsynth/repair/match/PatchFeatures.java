package texsynth.repair.match;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;

/** What patches are compared by: maps at half resolution, where noise no longer favors smooth sources. */
final class PatchFeatures {
    private static final int[] HALVING = {2, 2};
    /** Two components tell colors apart; a third adds time and nothing that shows. */
    private static final int MOST_COMPONENTS = 2;

    private static final double LOCAL_MEAN_SIGMA = 3;
    /** Blending can mend a difference in brightness, so that counts only in part. */
    private static final float LOCAL_MEAN_REMOVED = 0.5f;

    private static final double STRENGTH_SIGMA = 2;
    private static final float LEAST_SUPPORT = 0.15f;

    final Shape shape;
    final float[][] intensities;
    /** The share of each pixel that is known. */
    final float[] known;
    /** Its square is the cost of copying a pixel: 1 where nothing is known, and raised once a pixel is used. */
    final float[] reusePenalty;
    /** The local strength of the finest detail, carried into the holes from their rims. */
    final float[] grain;
    /** The same for the gradient at this resolution. */
    final float[] gradient;

    PatchFeatures(float[][] planes, Mask knownPixels) {
        Shape fine = knownPixels.shape;
        shape = fine.reducedBy(HALVING);
        float[] ones = new float[fine.count()];
        for (int pixel = 0; pixel < ones.length; pixel++) {
            ones[pixel] = knownPixels.marked[pixel] ? 1 : 0;
        }
        known = halved(fine, ones);
        reusePenalty = new float[known.length];
        for (int pixel = 0; pixel < known.length; pixel++) {
            reusePenalty[pixel] = (float) Math.sqrt(Math.max(0, 1 - known[pixel]));
        }
        intensities = new float[Math.min(planes.length, MOST_COMPONENTS)][];
        Arrays.setAll(intensities, c -> halved(fine, planes[c]));
        grain = grain(fine, planes[0], ones);
        gradient = gradient(intensities[0]);
        for (float[] intensity : intensities) {
            Vectors.addScaled(intensity, blurred(intensity, LOCAL_MEAN_SIGMA), -LOCAL_MEAN_REMOVED);
        }
    }

    /** The same maps turned by half a circle. */
    PatchFeatures(PatchFeatures other) {
        shape = other.shape;
        intensities = Arrays.stream(other.intensities).map(Vectors::reversed).toArray(float[][]::new);
        known = Vectors.reversed(other.known);
        reusePenalty = Vectors.reversed(other.reusePenalty);
        grain = Vectors.reversed(other.grain);
        gradient = Vectors.reversed(other.gradient);
    }

    private float[] grain(Shape fine, float[] plane, float[] ones) {
        float[] strength = new float[known.length];
        float[] weights = new float[known.length];
        int down = fine.size(0);
        for (int y = 1; y < fine.size(1) - 1; y++) {
            for (int x = 1, p = y * down + 1, row = y / 2 * shape.size(0); x < down - 1; x++, p++) {
                float weight = ones[p] * ones[p - 1] * ones[p + 1] * ones[p - down] * ones[p + down] / 4;
                float laplacian = 4 * plane[p] - plane[p - 1] - plane[p + 1] - plane[p - down] - plane[p + down];
                strength[row + x / 2] += weight * Math.abs(laplacian);
                weights[row + x / 2] += weight;
            }
        }
        return localMean(strength, weights);
    }

    private float[] gradient(float[] intensity) {
        float[] strength = new float[known.length];
        float[] weights = new float[known.length];
        int down = shape.size(0);
        for (int p = 0; p < known.length - down; p++) {
            float dx = intensity[p + 1] - intensity[p];
            float dy = intensity[p + down] - intensity[p];
            weights[p] = known[p] * known[p + 1] * known[p + down];
            strength[p] = weights[p] * (float) Math.sqrt(dx * dx + dy * dy);
        }
        return localMean(strength, weights);
    }

    private float[] localMean(float[] weighted, float[] weights) {
        float[] mean = blurred(weighted, STRENGTH_SIGMA);
        float[] support = blurred(weights, STRENGTH_SIGMA);
        Mask measured = new Mask(shape);
        for (int p = 0; p < mean.length; p++) {
            measured.marked[p] = support[p] > LEAST_SUPPORT;
            mean[p] /= Math.max(support[p], Float.MIN_NORMAL);
        }
        Diffusion.fill(new Raster(shape, 1, mean), measured);
        return mean;
    }

    private float[] blurred(float[] map, double sigma) {
        return Filters.blurPlanes(new Raster(shape, 1, map), sigma, Edge.MIRROR).values;
    }

    private static float[] halved(Shape fine, float[] plane) {
        return Filters.reduce(new Raster(fine, 1, plane), HALVING, Edge.MIRROR).values;
    }
}
