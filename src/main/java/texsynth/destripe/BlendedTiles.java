package texsynth.destripe;

import texsynth.grid.Box;
import texsynth.grid.Shape;

/** Covers a plane with overlapping tiles of one size, whose weights add up to one at every pixel. */
final class BlendedTiles {
    /** A plane up to this size is one tile, since a longer view tells directions apart better. */
    private static final int LONGEST_WHOLE = 736;
    /** With its padding, such a tile fills a transform of 576. */
    private static final int LONGEST_PART = 544;

    private static final int OVERLAP = 96;
    /** A tile's rim, where filters see one side only, gets no weight. */
    private static final int RIM = 16;

    private final Shape plane;
    private final int[] counts = new int[2];
    private final int[] sizes = new int[2];

    BlendedTiles(Shape plane) {
        this.plane = plane;
        for (int axis = 0; axis < 2; axis++) {
            int shared = plane.size(axis) - OVERLAP;
            counts[axis] = plane.size(axis) <= LONGEST_WHOLE ? 1 : (shared - 1) / (LONGEST_PART - OVERLAP) + 1;
            sizes[axis] = (shared + counts[axis] - 1) / counts[axis] + OVERLAP;
        }
    }

    int columns() {
        return counts[0];
    }

    int rows() {
        return counts[1];
    }

    /** Where a tile starts on an axis; one beyond the last starts at the plane's end. */
    int start(int axis, int index) {
        return index >= counts[axis]
                ? plane.size(axis)
                : (int) ((long) index * (plane.size(axis) - sizes[axis]) / Math.max(1, counts[axis] - 1));
    }

    int size(int axis) {
        return sizes[axis];
    }

    Box box(int column, int row) {
        return new Box(plane, new int[] {start(0, column), start(1, row)}, new Shape(sizes));
    }

    /** A tile's weight for each of its places along an axis. */
    float[] weights(int axis, int index) {
        float[] weights = new float[sizes[axis]];
        for (int i = 0; i < weights.length; i++) {
            int at = start(axis, index) + i;
            weights[i] = rise(axis, index, at) - rise(axis, index + 1, at);
        }
        return weights;
    }

    /** Goes from 0 to 1 where a tile takes over from the one before. */
    private float rise(int axis, int index, int at) {
        if (index == 0 || index == counts[axis]) {
            return index == 0 ? 1 : 0;
        }
        float share = (at - start(axis, index) - RIM + 0.5f) / (OVERLAP - 2 * RIM);
        return Math.max(0, Math.min(1, share));
    }
}
