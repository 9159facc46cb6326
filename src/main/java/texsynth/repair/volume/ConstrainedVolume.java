package texsynth.repair.volume;

import java.util.Arrays;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.image.Excerpt;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;
import texsynth.synthesis.weilevoy.ConstrainedFill;

/** A {@link ConstrainedFill} whose neighborhoods are cubes, as in Wei and Levoy's temporal textures. */
public final class ConstrainedVolume implements VolumeMethod {
    /** A neighborhood covers its own level and the next coarser one. */
    private static final int SPAN = 2;

    private final int levels;
    private final int neighborhood;
    private final Matching matching;

    /**
     * @param levels 0 to follow the hole's thickness
     * @param neighborhood the side of a square; the cube is the smallest odd one with about as many voxels
     */
    public ConstrainedVolume(int levels, int neighborhood, Matching matching) {
        this.levels = levels;
        this.neighborhood = 2 * (int) Math.round(StrictMath.cbrt((double) neighborhood * neighborhood) / 2) + 1;
        this.matching = matching;
    }

    @Override
    public FilledPixels fill(Excerpt around, Mask hole, Rng random, Job job) {
        int count = levels == 0 ? ConstrainedFill.levelsFor(Morphology.maxDepth(hole)) : levels;
        int[] sources = new ConstrainedFill(new Scales(count, neighborhood, SPAN), matching)
                .fill(around.sample, hole, null, random, job)
                .sources;
        int[] voxels = hole.pixels();
        return new FilledPixels(
                voxels,
                hole.shape,
                Arrays.stream(voxels).map(voxel -> sources[voxel]).toArray(),
                null);
    }
}
