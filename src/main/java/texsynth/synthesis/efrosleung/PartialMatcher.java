package texsynth.synthesis.efrosleung;

import java.util.Arrays;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;

/** One thread's search for examples like the known part of a pixel's window, weighted by a Gaussian. */
final class PartialMatcher {
    /** The window's width over the Gaussian's standard deviation, as in the authors' pseudocode. */
    private static final double WIDTH_IN_SIGMAS = 6.4;

    private final WindowBlocks blocks;
    private final Canvas canvas;
    private final float slack;
    private final Job job;
    private final float[] gaussian;
    private final int[] position = new int[2];
    private final float[] errors;
    // The known components of the window.
    private final int[] components;
    private final int[] steps;
    private final float[] values;
    private final float[] weights;
    private int known;
    // The examples that were within the tolerance when they were compared.
    private final int[] comparedFor;
    private final int[] close;
    private final float[] closeErrors;
    private int closeCount;
    private float least;

    PartialMatcher(WindowBlocks blocks, Canvas canvas, double tolerance, Job job) {
        this.blocks = blocks;
        this.canvas = canvas;
        this.slack = (float) (1 + tolerance);
        this.job = job;
        gaussian = new float[blocks.steps.length];
        double sigma = (2 * blocks.planar.radius + 1) / WIDTH_IN_SIGMAS;
        for (int i = 0; i < gaussian.length; i++) {
            int[] d = blocks.window.offset(i);
            gaussian[i] = (float) StrictMath.exp(-(d[0] * d[0] + d[1] * d[1]) / (2 * sigma * sigma));
        }
        errors = blocks.vectors.newDistances();
        components = new int[gaussian.length * canvas.raster.channels];
        steps = new int[components.length];
        values = new float[components.length];
        weights = new float[components.length];
        comparedFor = new int[canvas.sample.shape.count()];
        close = new int[blocks.perPixel * errors.length + gaussian.length];
        closeErrors = new float[close.length];
    }

    /** Draws one of the examples whose error is within the tolerance of the least. {@code turn} picks the blocks. */
    int draw(int pixel, int turn, Rng random) {
        canvas.shape().locate(pixel, position);
        readWindow();
        closeCount = 0;
        least = Float.POSITIVE_INFINITY;
        if (blocks.perPixel < blocks.vectors.blockCount()) {
            compareContinuations(pixel);
        }
        for (int i = 0; i < blocks.perPixel; i++) {
            job.checkCancelled();
            compareBlock((int) (((long) turn * blocks.perPixel + i) % blocks.vectors.blockCount()), pixel);
        }
        int count = 0;
        for (int i = 0; i < closeCount; i++) {
            if (closeErrors[i] <= least * slack) {
                close[count++] = close[i];
            }
        }
        return close[random.nextInt(count)];
    }

    private void readWindow() {
        int channels = canvas.raster.channels;
        known = 0;
        for (int i = 0; i < gaussian.length; i++) {
            int neighbor = canvas.shape().indexInside(position, blocks.window.offset(i));
            for (int c = 0; neighbor >= 0 && canvas.sources[neighbor] >= 0 && c < channels; c++) {
                components[known] = i * channels + c;
                steps[known] = blocks.steps[i] * channels + c;
                values[known] = canvas.raster.get(neighbor, c);
                weights[known++] = gaussian[i];
            }
        }
    }

    private void compareContinuations(int pixel) {
        float[] sample = canvas.sample.values;
        int channels = canvas.raster.channels;
        for (int k = 0; k < known; k += channels) {
            int i = components[k] / channels;
            int example = canvas.sources[pixel + canvas.shape().index(blocks.window.offset(i))] - blocks.steps[i];
            if (blocks.planar.isExample(example) && comparedFor[example] != pixel + 1) {
                comparedFor[example] = pixel + 1;
                float error = 0;
                for (int c = 0; c < known && error <= least * slack; c++) {
                    float difference = sample[example * channels + steps[c]] - values[c];
                    error += weights[c] * difference * difference;
                }
                offer(example, error);
            }
        }
    }

    private void compareBlock(int block, int pixel) {
        Arrays.fill(errors, 0);
        for (int c = 0; c < known; c++) {
            blocks.vectors.addComponent(block, components[c], values[c], weights[c], errors);
        }
        int first = blocks.vectors.start(block);
        for (int i = 0, size = blocks.vectors.size(block); i < size; i++) {
            if (errors[i] <= least * slack && comparedFor[blocks.pool[first + i]] != pixel + 1) {
                offer(blocks.pool[first + i], errors[i]);
            }
        }
    }

    private void offer(int example, float error) {
        least = Math.min(least, error);
        close[closeCount] = example;
        closeErrors[closeCount++] = error;
    }
}
