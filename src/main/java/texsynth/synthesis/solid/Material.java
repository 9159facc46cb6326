package texsynth.synthesis.solid;

import texsynth.grid.Raster;
import texsynth.run.Job;

/** What the values of a stack of sections mean: it says what to match, and turns the matched solid into copies. */
interface Material {
    /** The channels to match, for each pixel of the stack. The last is a signed distance to outlines. */
    Raster features();

    /**
     * For each voxel, the stack's pixel to copy.
     *
     * @param solid the features as they were optimized; may be changed
     */
    int[] sources(Raster solid, Matches matches, Job job);
}
