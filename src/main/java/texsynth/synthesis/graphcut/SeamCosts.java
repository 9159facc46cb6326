package texsynth.synthesis.graphcut;

import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;

/** How badly two neighboring pixels of the result fit, given where in the sample each came from. */
final class SeamCosts {
    /** Costs are whole numbers, with this many to a standard deviation. */
    private static final float UNIT = 256;
    /** Even a perfect seam costs this, which keeps seams short and patches in one piece. */
    private static final int LEAST_COST = 8;

    private static final int GREATEST_COST = 1 << 16;

    private final Raster sample;
    /** For each sample pixel, bit {@code 2 * axis} if a usable one follows it, and the next bit if one precedes it. */
    private final int[] continues;

    SeamCosts(Sample source) {
        sample = source.raster;
        Shape shape = sample.shape;
        continues = new int[shape.count()];
        int[] position = new int[shape.axes()];
        for (int pixel = 0; pixel < continues.length; pixel++) {
            shape.locate(pixel, position);
            for (int axis = 0; axis < position.length; axis++) {
                boolean after =
                        position[axis] + 1 < shape.size(axis) && source.usable.marked[pixel + shape.stride(axis)];
                boolean before = position[axis] > 0 && source.usable.marked[pixel - shape.stride(axis)];
                continues[pixel] |= ((after ? 1 : 0) | (before ? 2 : 0)) << 2 * axis;
            }
        }
    }

    /** The cost of {@code second} following {@code first} along an axis; nothing if either is still missing. */
    int cost(int first, int second, int axis) {
        if (first < 0 || second < 0 || after(first, axis) == second) {
            return 0;
        }
        return LEAST_COST
                + (int) Math.min(
                        GREATEST_COST,
                        UNIT * (difference(first, before(second, axis)) + difference(after(first, axis), second)));
    }

    /** By how much the step from {@code first} to {@code second} exceeds the mean of the steps that each would take. */
    float excess(int first, int second, int axis, int channel) {
        float own = sample.get(after(first, axis), channel) - sample.get(first, channel);
        float other = sample.get(second, channel) - sample.get(before(second, axis), channel);
        // At the sample's border, one of the two has no step to offer.
        int offers = (after(first, axis) != first ? 1 : 0) + (before(second, axis) != second ? 1 : 0);
        return offers == 0 ? 0 : sample.get(second, channel) - sample.get(first, channel) - (own + other) / offers;
    }

    boolean isSeam(int first, int second, int axis) {
        return after(first, axis) != second;
    }

    private int after(int pixel, int axis) {
        return pixel + (continues[pixel] >> 2 * axis & 1) * sample.shape.stride(axis);
    }

    private int before(int pixel, int axis) {
        return pixel - (continues[pixel] >> 2 * axis + 1 & 1) * sample.shape.stride(axis);
    }

    private float difference(int a, int b) {
        float sum = 0;
        for (int c = 0; c < sample.channels; c++) {
            sum += Math.abs(sample.get(a, c) - sample.get(b, c));
        }
        return sum / sample.channels;
    }
}
