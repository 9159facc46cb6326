package texsynth.synthesis.solid;

import java.util.Arrays;
import texsynth.grid.Edge;
import texsynth.grid.Raster;
import texsynth.grid.Shape;
import texsynth.grid.statistics.Histograms;
import texsynth.run.Job;

/** Divides a mask on a torus among the peaks of a relief, by flooding it from above. */
final class Watershed {
    /** The region of a voxel outside the mask. */
    static final int NONE = -1;

    /** The steps to the voxels that share a face with one, two for each axis. */
    static final int FACES = 6;

    /** A peak that rises less above its saddle is a step in a slanting ridge. In the relief's units. */
    private static final float LEAST_PROMINENCE = 0.01f;

    private Watershed() {}

    static int neighbor(Shape shape, int voxel, int face) {
        int axis = face / 2;
        int at = shape.coordinate(voxel, axis);
        return voxel + (Edge.WRAP.apply(at + face % 2 * 2 - 1, shape.size(axis)) - at) * shape.stride(axis);
    }

    /** For each voxel, the peak of its region. */
    static int[] regions(Raster relief, int[] voxels, Job job) {
        float[] heights = relief.values;
        int[] order = Histograms.sortedBy(heights, voxels);
        int[] parents = new int[heights.length];
        Arrays.fill(parents, NONE);
        int[] around = new int[FACES];
        for (int rank = order.length - 1; rank >= 0; rank--) {
            if (rank % relief.shape.stride(2) == 0) {
                job.checkCancelled();
            }
            int voxel = order[rank];
            int uphill = voxel;
            for (int face = 0; face < FACES; face++) {
                around[face] = neighbor(relief.shape, voxel, face);
                uphill = parents[around[face]] != NONE && heights[around[face]] >= heights[uphill]
                        ? around[face]
                        : uphill;
            }
            parents[voxel] = uphill;
            for (int other : around) {
                if (parents[other] != NONE) {
                    join(parents, heights, peakOf(parents, voxel), peakOf(parents, other), heights[voxel]);
                }
            }
        }
        for (int voxel : order) {
            parents[voxel] = peakOf(parents, voxel);
        }
        return parents;
    }

    private static void join(int[] parents, float[] heights, int a, int b, float saddle) {
        int lower = heights[a] < heights[b] ? a : b;
        if (heights[lower] <= saddle + LEAST_PROMINENCE) {
            parents[lower] = lower == a ? b : a;
        }
    }

    private static int peakOf(int[] parents, int voxel) {
        int at = voxel;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
