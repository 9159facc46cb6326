package texsynth.search;

import java.util.Arrays;
import texsynth.grid.statistics.Quantiles;
import texsynth.grid.statistics.Sampling;
import texsynth.run.Job;

/** A balanced kd-tree. The root is node 1, and the children of node {@code n} are {@code 2n} and {@code 2n + 1}. */
public final class KdTree {
    private static final int LEAF_SIZE = 8;
    private static final int SPREAD_SAMPLES = 64;

    public final int dimensions;

    /** The number of leaves, and so the first node that is one. */
    public final int leaves;

    /** The points' coordinates, leaf after leaf. A point's place in this order is its slot. */
    public final float[] points;

    public final int[] pointAt;
    public final int[] slotOf;
    public final int[] axes;

    /** For each inner node: where it splits its axis, and where its cell starts and ends on that axis. */
    public final float[] cuts;

    public KdTree(float[] unsorted, int dimensions, Job job) {
        this.dimensions = dimensions;
        int count = unsorted.length / dimensions;
        leaves = Integer.highestOneBit(Math.max(1, 2 * ((count + LEAF_SIZE - 1) / LEAF_SIZE) - 1));
        pointAt = new int[count];
        Arrays.setAll(pointAt, point -> point);
        axes = new int[leaves];
        cuts = new float[3 * leaves];
        float[] keys = new float[count];
        for (int row = 1; row < leaves; row *= 2) {
            int first = row;
            job.forEach(row, i -> split(first + i, leaves / first, unsorted, keys));
        }
        points = new float[unsorted.length];
        slotOf = new int[count];
        for (int slot = 0; slot < count; slot++) {
            slotOf[pointAt[slot]] = slot;
            System.arraycopy(unsorted, pointAt[slot] * dimensions, points, slot * dimensions, dimensions);
        }
    }

    /** The first slot of a leaf node, which is also the end of the leaf before it. */
    public int start(int leaf) {
        return (int) ((long) (leaf - leaves) * pointAt.length >> Integer.numberOfTrailingZeros(leaves));
    }

    public int leafOf(int slot) {
        return leaves + (int) (((slot + 1L) * leaves - 1) / pointAt.length);
    }

    /** @param keys scratch for each slot, of which a node touches only its own */
    private void split(int node, int span, float[] unsorted, float[] keys) {
        int from = start(node * span);
        int to = start((node + 1) * span);
        int middle = start(node * span + span / 2);
        int axis = widestAxis(from, to, unsorted);
        for (int slot = from; slot < to; slot++) {
            keys[slot] = unsorted[pointAt[slot] * dimensions + axis];
        }
        Quantiles.partition(keys, pointAt, from, to, middle);
        float low = Float.NEGATIVE_INFINITY;
        float high = Float.POSITIVE_INFINITY;
        for (int child = node; child > 1; child /= 2) {
            if (axes[child / 2] == axis) {
                float cut = cuts[3 * (child / 2)];
                low = child % 2 == 1 ? Math.max(low, cut) : low;
                high = child % 2 == 0 ? Math.min(high, cut) : high;
            }
        }
        axes[node] = axis;
        cuts[3 * node] = keys[middle];
        cuts[3 * node + 1] = low;
        cuts[3 * node + 2] = high;
    }

    private int widestAxis(int from, int to, float[] unsorted) {
        int[] slots = Sampling.stratified(to - from, SPREAD_SAMPLES);
        int widest = 0;
        double greatest = -1;
        for (int axis = 0; axis < dimensions; axis++) {
            double sum = 0;
            double squares = 0;
            for (int slot : slots) {
                double value = unsorted[pointAt[from + slot] * dimensions + axis];
                sum += value;
                squares += value * value;
            }
            double spread = squares - sum * sum / slots.length;
            if (spread > greatest) {
                greatest = spread;
                widest = axis;
            }
        }
        return widest;
    }
}
