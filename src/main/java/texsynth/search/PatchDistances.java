package texsynth.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import texsynth.grid.Box;
import texsynth.grid.Vectors;

/**
 * The weighted distances from one patch to every patch of its size in a search window. Each of the patch's pixels
 * updates all distances in one vectorized loop.
 */
public final class PatchDistances {
    private final Box patch;
    private final Box window;
    private final int[] patchPixels;
    private final int[] steps;
    private final float[] values;
    /** Two of the patch's pixels are compared in each pass: the window as each sees it, its value and its weight. */
    private final float[][] shifted;

    private final float[] pairValues = new float[2];
    private final float[] pairWeights = new float[2];
    private final float[] distances;

    /** @param window a box no smaller than the patch, in the same grid or another */
    public PatchDistances(Box patch, Box window) {
        this.patch = patch;
        this.window = window;
        patchPixels = patch.pixels();
        steps = new Box(window.shape, new int[patch.shape.axes()], patch.shape).pixels();
        values = new float[window.shape.count()];
        distances = new float[values.length - steps[steps.length - 1]];
        shifted = new float[2][distances.length];
        int[] position = new int[patch.shape.axes()];
        int width = window.shape.size(0);
        for (int row = 0; row < distances.length; row += width) {
            window.shape.locate(row, position);
            int fitting = width - patch.shape.size(0) + 1;
            for (int axis = 1; axis < position.length; axis++) {
                fitting = position[axis] + patch.shape.size(axis) > window.shape.size(axis) ? 0 : fitting;
            }
            Arrays.fill(distances, row + fitting, Math.min(distances.length, row + width), Float.POSITIVE_INFINITY);
        }
    }

    /**
     * Adds the squared differences of one feature.
     *
     * @param patchFeature in the patch's grid; null stands for zeros
     * @param weights for each of the patch's pixels, by its place in the patch
     * @param stride compares only every so many pixels along x and y, which is enough for a smooth feature
     */
    public void add(float[] patchFeature, float[] windowFeature, IntToDoubleFunction weights, int stride) {
        window.copyOut(windowFeature, values);
        int width = patch.shape.size(0);
        int pending = 0;
        for (int row = (steps.length / width - 1) % stride / 2 * width; row < steps.length; row += stride * width) {
            for (int i = row + (width - 1) % stride / 2; i < row + width; i += stride) {
                float weight = (float) weights.applyAsDouble(i) * stride * stride;
                if (weight > 0) {
                    System.arraycopy(values, steps[i], shifted[pending], 0, distances.length);
                    pairValues[pending] = patchFeature == null ? 0 : patchFeature[patchPixels[i]];
                    pairWeights[pending] = weight;
                    pending = pending == 0 ? 1 : addPair();
                }
            }
        }
        if (pending == 1) {
            pairWeights[1] = 0;
            addPair();
        }
    }

    /** Returns the number of pixels that are then pending. */
    private int addPair() {
        Vectors.addSquaredDifferences(distances, shifted[0], shifted[1], pairValues, pairWeights);
        return 0;
    }

    /** Raises each distance by a floor, and multiplies it by a positive factor for its corner's place in the window. */
    public void scale(float[] factors, float floor) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = (distances[i] + floor) * factors[i];
        }
    }

    /** The first corners of up to {@code count} acceptable patches in the window's grid, nearest first. */
    public int[] nearest(int count, IntPredicate acceptable) {
        NearestList corners = new NearestList(count);
        float bound = corners.bound();
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] < bound && acceptable.test(window.toWhole(i))) {
                corners.add(window.toWhole(i), distances[i]);
                bound = corners.bound();
            }
        }
        return corners.toArray();
    }

    public float distance(int corner) {
        return distances[window.fromWhole(corner)];
    }
}
