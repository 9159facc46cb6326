package texsynth.repair.volume;

import texsynth.grid.Mask;
import texsynth.grid.image.Excerpt;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;
import texsynth.run.Rng;

/** One way of filling a hole in three dimensions. Finding such holes, and protection, are the same for all. */
public interface VolumeMethod {
    /**
     * @param around all of a volume, in which enough is usable to learn from
     * @param hole the voxels to fill, none of which is usable
     * @return the hole's voxels in ascending order; without values if they are copies
     */
    FilledPixels fill(Excerpt around, Mask hole, Rng random, Job job);
}
