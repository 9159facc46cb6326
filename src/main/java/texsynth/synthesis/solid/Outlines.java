package texsynth.synthesis.solid;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import texsynth.grid.DistanceTransform;
import texsynth.grid.Edge;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.filter.Filters;
import texsynth.run.Job;

/**
 * Distances to outlines, as a channel to match: the feature maps of Wu and Yu, in the form that Lefebvre and Hoppe gave
 * them. They tell a patch inside a large, flat object where it is, and keep thin walls alive on coarse levels.
 */
final class Outlines {
    /** Distances level off at this many times their mean, so that the largest object does not set the scale. */
    private static final double SATURATION = 2;

    private Outlines() {}

    /** For each pixel of a stack of sections, the distance to the mask's outline in its own plane; positive inside. */
    static Raster signedDistances(Mask inside, Mask usable) {
        Shape plane = new Shape(inside.shape.size(0), inside.shape.size(1));
        Raster distances = new Raster(inside.shape, 1);
        for (int start = 0; start < inside.marked.length; start += plane.count()) {
            int first = start;
            float[] toInside =
                    DistanceTransform.to(Mask.where(plane, i -> usable.marked[first + i] && inside.marked[first + i]));
            float[] toOutside =
                    DistanceTransform.to(Mask.where(plane, i -> usable.marked[first + i] && !inside.marked[first + i]));
            float farthest = Math.max(plane.size(0), plane.size(1));
            for (int i = 0; i < toInside.length; i++) {
                distances.values[first + i] = inside.marked[first + i]
                        ? Math.min(farthest, toOutside[i]) - 0.5f
                        : 0.5f - Math.min(farthest, toInside[i]);
            }
        }
        return distances;
    }

    /** Lets the distances level off, and gives them a standard deviation. Unusable pixels become zero. */
    static Raster normalized(Raster distances, Mask usable, double deviation) {
        int[] pixels = usable.pixels();
        double limit = SATURATION * Math.max(meanDepth(distances, pixels, 1), meanDepth(distances, pixels, -1));
        double[] values = Arrays.stream(pixels)
                .mapToDouble(pixel -> StrictMath.tanh(distances.values[pixel] / limit))
                .toArray();
        double spread = Math.sqrt(StatUtils.populationVariance(values));
        Raster normalized = new Raster(distances.shape, 1);
        for (int i = 0; i < pixels.length; i++) {
            normalized.values[pixels[i]] = (float) (values[i] * deviation / Math.max(spread, 1e-3));
        }
        return normalized;
    }

    /** How far a row runs between outlines, which are where the last channel changes its sign. */
    static double meanChord(Sample features) {
        Raster raster = features.raster;
        int last = raster.channels - 1;
        long crossings = Arrays.stream(features.usable.pixels())
                .filter(pixel -> pixel % raster.shape.size(0) > 0 && features.usable.marked[pixel - 1])
                .filter(pixel -> raster.get(pixel, last) * raster.get(pixel - 1, last) < 0)
                .count();
        return features.usable.count() / (crossings + 1.0);
    }

    /** A solid's distances, after a Gaussian blur that wraps. */
    static Raster smoothed(Raster solid, double sigma, Job job) {
        Raster smooth = solid;
        for (int axis = 0; axis < solid.shape.axes(); axis++) {
            job.checkCancelled();
            smooth = Filters.convolve(smooth, axis, Filters.gaussian(sigma), 1, Edge.WRAP);
        }
        return smooth;
    }

    private static double meanDepth(Raster distances, int[] pixels, int side) {
        return Arrays.stream(pixels)
                .mapToDouble(pixel -> side * distances.values[pixel])
                .filter(depth -> depth > 0)
                .average()
                .orElse(1);
    }
}
