package texsynth.synthesis.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Shape;

/** Overlapping patches, evenly spread over a grid. On an axis that wraps, they run over the border. */
public final class PatchLattice {
    final Shape grid;
    final Shape patch;
    /** Each patch is one pixel of this. */
    final Shape nodes;

    private final boolean[] wraps;
    /** For each axis, where the patches start. */
    private final int[][] starts;

    /** @param overlap how many patches cover a pixel along each axis, at least */
    PatchLattice(Shape grid, Shape patch, int overlap, boolean[] wraps) {
        this.grid = grid;
        this.patch = patch;
        this.wraps = wraps;
        starts = new int[grid.axes()][];
        for (int axis = 0; axis < starts.length; axis++) {
            int stride = Math.max(1, patch.size(axis) / overlap);
            long span = grid.size(axis) - (wraps[axis] ? 0 : patch.size(axis));
            int steps = (int) ((span + stride - 1) / stride);
            starts[axis] = new int[wraps[axis] ? steps : steps + 1];
            Arrays.setAll(starts[axis], i -> (int) (i * span / Math.max(1, steps)));
        }
        nodes = new Shape(Arrays.stream(starts).mapToInt(along -> along.length).toArray());
    }

    int start(int node, int axis) {
        return starts[axis][nodes.coordinate(node, axis)];
    }

    /** The next patch along an axis, in the direction 1 or -1; or -1 if there is none. */
    int neighbor(int node, int axis, int direction) {
        int at = nodes.coordinate(node, axis);
        int next = wraps[axis] ? Math.floorMod(at + direction, nodes.size(axis)) : at + direction;
        return next < 0 || next >= nodes.size(axis) || next == at ? -1 : node + (next - at) * nodes.stride(axis);
    }

    /** How far a position lies beyond a patch's start, by the shorter way round. */
    int offset(int node, int axis, int position) {
        int offset = position - start(node, axis);
        int size = grid.size(axis);
        return wraps[axis] ? Math.floorMod(offset + size / 2, size) - size / 2 : offset;
    }

    /** The patch that starts nearest to a position. */
    int nearest(int[] position) {
        int node = 0;
        for (int axis = 0; axis < starts.length; axis++) {
            int[] along = starts[axis];
            double pitch = wraps[axis]
                    ? (double) grid.size(axis) / along.length
                    : Math.max(1, along[along.length - 1]) / Math.max(1.0, along.length - 1);
            int index = (int) Math.round(position[axis] / pitch);
            node += nodes.stride(axis)
                    * (wraps[axis]
                            ? Math.floorMod(index, along.length)
                            : Math.max(0, Math.min(along.length - 1, index)));
        }
        return node;
    }

    /** Writes the grid's index for each of a patch's pixels. */
    void pixels(int node, int[] pixels) {
        pixels[0] = 0;
        for (int axis = 0, count = 1; axis < starts.length; count *= patch.size(axis), axis++) {
            int start = start(node, axis);
            for (int k = patch.size(axis) - 1; k >= 0; k--) {
                int step = (start + k) % grid.size(axis) * grid.stride(axis);
                for (int i = 0; i < count; i++) {
                    pixels[k * count + i] = pixels[i] + step;
                }
            }
        }
    }

    /** The patches that have a pixel outside a mask. */
    int[] touchingOutside(Mask known) {
        if (known.count() == 0) {
            return IntStream.range(0, nodes.count()).toArray();
        }
        int[] pixels = new int[patch.count()];
        return IntStream.range(0, nodes.count())
                .filter(node -> {
                    pixels(node, pixels);
                    return Arrays.stream(pixels).anyMatch(pixel -> !known.marked[pixel]);
                })
                .toArray();
    }
}
