package texsynth.synthesis.optimization;

import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/**
 * What the overlapping patches say of each pixel: their weighted mean. A patch counts most at its center, and hardly at
 * all if it fits far worse than the others.
 */
public final class Vote {
    /** A patch with this many times the median error counts half. Any stricter, and flat patches outvote objects. */
    private static final float TOLERANCE = 100;

    private final Estimate estimate;
    private final Raster sums;
    private final float[] totals;

    public Vote(Estimate estimate) {
        this.estimate = estimate;
        sums = new Raster(estimate.raster.shape, estimate.channels);
        totals = new float[estimate.raster.shape.count()];
    }

    /** A bell over a patch, which stays above zero at its rim. */
    static float[] window(Shape patch) {
        float[] window = new float[patch.count()];
        for (int i = 0; i < window.length; i++) {
            window[i] = 1;
            for (int axis = 0; axis < patch.axes(); axis++) {
                window[i] *= (float) StrictMath.sin(Math.PI * (patch.coordinate(i, axis) + 0.5) / patch.size(axis));
            }
        }
        return window;
    }

    /** By node. */
    static float[] weights(NeighborField field) {
        float[] errors = new float[field.nodes.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = field.errors[field.nodes[i]];
        }
        float typical = TOLERANCE * Quantiles.median(errors) + 1e-6f;
        float[] weights = new float[field.errors.length];
        for (int node : field.nodes) {
            weights[node] = Math.max(1e-4f, typical / (typical + field.errors[node]));
        }
        return weights;
    }

    /** @param source the field's exemplar, or another raster of its shape */
    public Vote add(NeighborField field, Raster source, Job job) {
        float[] window = window(field.lattice.patch);
        float[] weights = weights(field);
        int[] pixels = new int[window.length];
        for (int node : field.nodes) {
            job.checkCancelled();
            field.lattice.pixels(node, pixels);
            add(pixels, source, field.matches[node], field.exemplar.steps, window, weights[node]);
        }
        return this;
    }

    private void add(int[] pixels, Raster source, int corner, int[] steps, float[] window, float weight) {
        int channels = sums.channels;
        for (int i = 0; i < pixels.length; i++) {
            float share = weight * window[i];
            int from = (corner + steps[i]) * source.channels;
            totals[pixels[i]] += share;
            for (int c = 0; c < channels; c++) {
                sums.values[pixels[i] * channels + c] += share * source.values[from + c];
            }
        }
    }

    /** The weighted mean of every pixel, known ones too. One that no patch covers keeps the estimate's value. */
    public Raster mean() {
        Raster mean = new Raster(sums.shape, sums.channels);
        for (int pixel = 0; pixel < totals.length; pixel++) {
            for (int c = 0; c < sums.channels; c++) {
                mean.set(
                        pixel,
                        c,
                        totals[pixel] > 0 ? sums.get(pixel, c) / totals[pixel] : estimate.raster.get(pixel, c));
            }
        }
        return mean;
    }

    /** Gives each pixel that is not known its weighted mean. */
    public void apply(float confidence) {
        for (int pixel = 0; pixel < totals.length; pixel++) {
            if (!estimate.known.marked[pixel] && totals[pixel] > 0) {
                estimate.confidence[pixel] = confidence;
                for (int c = 0; c < sums.channels; c++) {
                    estimate.raster.set(pixel, c, sums.get(pixel, c) / totals[pixel]);
                }
            }
        }
    }
}
