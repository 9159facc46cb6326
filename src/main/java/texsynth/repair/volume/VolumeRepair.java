package texsynth.repair.volume;

import java.util.Arrays;
import java.util.Collections;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.filter.Diffusion;
import texsynth.grid.image.Excerpt;
import texsynth.repair.FilledPixels;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.synthesis.optimization.FinalCopy;
import texsynth.synthesis.optimization.Schedule;
import texsynth.synthesis.optimization.Target;
import texsynth.synthesis.optimization.TextureOptimization;
import texsynth.synthesis.optimization.Vote;

/**
 * Fills a hole in a volume in three steps.
 *
 * <ol>
 *   <li>An {@link Autoregression} predicts the hole smoothly.
 *   <li>{@link TextureOptimization} covers it with cubic patches of its surroundings, which continue walls and fibers.
 *   <li>What those patches get wrong on the rim is carried inward by the autoregression, so that no seam is left.
 * </ol>
 *
 * <p>Texture is made of the patches' copied voxels. The estimate is a blend of their mean and the prediction, which err
 * in different ways. The seed fixes the result, whatever the number of threads.
 */
public final class VolumeRepair implements VolumeMethod {
    /** The patches' share of the estimate. Fibers are best with more, and thin walls with less. */
    private static final float PATCH_SHARE = 0.6f;
    /** The estimate averages so many searches, each of which ends in a minimum of its own. */
    private static final int SEARCHES = 2;
    /** Keeps the rim's mismatch from spreading across the hole. */
    private static final float STIFFNESS = 0.003f;

    /** The progress at which the first and the second step end. */
    private static final double PREDICTED = 0.3;

    private static final double MATCHED = 0.9;

    private final boolean withGrain;

    /** @param withGrain whether to give structure and grain, or else the most likely values */
    public VolumeRepair(boolean withGrain) {
        this.withGrain = withGrain;
    }

    @Override
    public FilledPixels fill(Excerpt around, Mask hole, Rng random, Job job) {
        Sample image = around.sample;
        Autoregression model = new Autoregression(image, hole, job);
        Raster predicted = model.interpolate(Diffusion.fill(image), 0, job.part(0, PREDICTED));

        // Other defects keep their smooth guess, and give no patches.
        Target target = Target.holesOf(new Sample(predicted, hole.inverted()));
        int searches = withGrain ? 1 : SEARCHES;
        Raster mean = new Raster(image.shape(), predicted.channels);
        TextureOptimization found = null;
        for (int i = 0; i < searches; i++) {
            Job part = job.part(PREDICTED, MATCHED).part((double) i / searches, (i + 1.0) / searches);
            found = TextureOptimization.run(Collections.singletonList(image), target, schedule(), random.fork(i), part);
            Vote vote = new Vote(found.estimate).add(found.fields.get(0), image.raster, job);
            mean = mean.plus(vote.mean(), 1f / searches);
        }
        int[] copied = FinalCopy.of(found.estimate, found.fields.get(0), job);
        Raster patches = withGrain ? found.estimate.raster : mean;

        int[] voxels = hole.pixels();
        Raster mismatch = predicted.plus(mean, -1);
        for (int voxel : voxels) {
            Arrays.fill(mismatch.values, voxel * mean.channels, (voxel + 1) * mean.channels, 0);
        }
        Raster joined = patches.plus(model.interpolate(mismatch, STIFFNESS, job.part(MATCHED, 1)), 1);
        Raster made = withGrain ? joined : predicted.plus(joined.plus(predicted, -1), PATCH_SHARE);

        double[][] values = new double[made.channels][];
        Arrays.setAll(
                values,
                c -> Arrays.stream(voxels)
                        .mapToDouble(voxel -> around.restore(c, made.get(voxel, c)))
                        .toArray());
        return new FilledPixels(
                voxels,
                hole.shape,
                Arrays.stream(voxels).map(voxel -> copied[voxel]).toArray(),
                values);
    }

    /** A hole is no fair sample of its surroundings, so reuse is free; and the rim counts more than what was made. */
    private static Schedule schedule() {
        return new Schedule()
                .patchSide(8)
                .levels(2)
                .rounds(4)
                .overlaps(4)
                .allowance(Double.POSITIVE_INFINITY)
                .confidence(0.3);
    }
}
