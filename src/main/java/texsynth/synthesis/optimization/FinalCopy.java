package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.grid.Window;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.filter.Filters;
import texsynth.run.Job;

/**
 * Turns a field into copied pixels. A mean of patches has no grain, and copying the strongest patch shows its edges. So
 * each pixel aims for the mean's broad shape with the strongest patch's grain, and copies the pixel that is nearest to
 * that, among those at and beside its patches' sources.
 */
public final class FinalCopy {
    /** In pixels. Finer detail is grain. */
    private static final double GRAIN_SIGMA = 0.8;
    /** A copy that is this near to the aim is kept, so that sources stay coherent. In squared spreads. */
    private static final float NEAR_ENOUGH = 0.002f;

    private final Estimate estimate;
    private final NeighborField field;
    private final Raster exemplar;
    private final int[] sources;
    private final float[] misses;

    private FinalCopy(Estimate estimate, NeighborField field) {
        this.estimate = estimate;
        this.field = field;
        exemplar = field.exemplar.sample.raster;
        sources = new int[estimate.confidence.length];
        Arrays.fill(sources, -1);
        misses = new float[sources.length];
    }

    /** Changes the estimate to copies, and returns each pixel's source; -1 for known ones. */
    public static int[] of(Estimate estimate, NeighborField field, Job job) {
        return of(estimate, field, () -> {}, job);
    }

    /** @param correctAim may change the estimate once it holds the values that the copies aim for */
    static int[] of(Estimate estimate, NeighborField field, Runnable correctAim, Job job) {
        FinalCopy copy = new FinalCopy(estimate, field);
        copy.takeStrongest(job);
        copy.aim(job);
        correctAim.run();
        copy.takeNearest(job);
        for (int pixel = 0; pixel < copy.sources.length; pixel++) {
            if (copy.sources[pixel] >= 0) {
                estimate.copy(pixel, copy.exemplar, copy.sources[pixel]);
            }
        }
        return copy.sources;
    }

    /** For each pixel, its source in the patch that has most say there; -1 for known ones. Nothing is changed. */
    public static int[] strongest(Estimate estimate, NeighborField field, Job job) {
        FinalCopy copy = new FinalCopy(estimate, field);
        copy.takeStrongest(job);
        return copy.sources;
    }

    private void takeStrongest(Job job) {
        float[] window = Vote.window(field.lattice.patch);
        float[] weights = Vote.weights(field);
        float[] strongest = new float[sources.length];
        int[] pixels = new int[window.length];
        for (int node : field.nodes) {
            job.checkCancelled();
            field.lattice.pixels(node, pixels);
            for (int i = 0; i < pixels.length; i++) {
                if (weights[node] * window[i] > strongest[pixels[i]] && !estimate.known.marked[pixels[i]]) {
                    strongest[pixels[i]] = weights[node] * window[i];
                    sources[pixels[i]] = field.matches[node] + field.exemplar.steps[i];
                }
            }
        }
    }

    private void aim(Job job) {
        Raster broad = Diffusion.fill(field.exemplar.sample);
        for (int axis = 0; axis < broad.shape.axes(); axis++) {
            job.checkCancelled();
            broad = Filters.convolve(broad, axis, Filters.gaussian(GRAIN_SIGMA), 1, Edge.MIRROR);
        }
        new Vote(estimate).add(field, broad, job).apply(1);
        for (int pixel = 0; pixel < sources.length; pixel++) {
            for (int c = 0; sources[pixel] >= 0 && c < estimate.channels; c++) {
                estimate.raster.values[pixel * exemplar.channels + c] +=
                        exemplar.get(sources[pixel], c) - broad.get(sources[pixel], c);
            }
        }
    }

    private void takeNearest(Job job) {
        for (int pixel = 0; pixel < sources.length; pixel++) {
            misses[pixel] = sources[pixel] < 0 ? 0 : miss(pixel, sources[pixel]);
        }
        int[] pixels = new int[field.lattice.patch.count()];
        Shape patch = field.lattice.patch;
        // Only neighbors within the patch are sure to be usable.
        int[][] beside = new int[pixels.length][];
        Window adjacent = Window.full(patch.onEachAxis(1)).within(1);
        Arrays.setAll(
                beside,
                i -> IntStream.range(0, adjacent.size())
                        .map(k -> patch.indexInside(patch.locate(i, new int[patch.axes()]), adjacent.offset(k)))
                        .filter(other -> other >= 0)
                        .map(other -> field.exemplar.steps[other])
                        .toArray());
        for (int node : field.nodes) {
            job.checkCancelled();
            field.lattice.pixels(node, pixels);
            for (int i = 0; i < pixels.length; i++) {
                if (misses[pixels[i]] > NEAR_ENOUGH) {
                    consider(pixels[i], field.matches[node], beside[i]);
                }
            }
        }
    }

    private void consider(int pixel, int corner, int[] steps) {
        for (int step : steps) {
            float miss = miss(pixel, corner + step);
            if (miss < misses[pixel]) {
                misses[pixel] = miss;
                sources[pixel] = corner + step;
            }
        }
    }

    private float miss(int pixel, int source) {
        int channels = exemplar.channels;
        return Vectors.squaredDistance(
                estimate.raster.values, pixel * channels, exemplar.values, source * channels, channels);
    }
}
