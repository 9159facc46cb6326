package texsynth.synthesis.graphcut;

import java.util.Arrays;
import texsynth.grid.Morphology;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.Vectors;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.run.Rng;
import texsynth.synthesis.Canvas;
import texsynth.synthesis.Synthesizer;

/**
 * Synthesis with nothing to set, after Kwatra and others' graph-cut textures. The {@link Autocorrelation} sizes the
 * patches to hold several whole features. Each is the best match on a torus ({@link PatchFinder}), joined along a
 * minimum cut ({@link ExpansionMove}); {@link SeamBlending} hides what is left of the seams.
 */
public final class GraphCutSynthesis implements Synthesizer {
    private static final int FEATURE_RADII_PER_PATCH = 28;
    private static final double PERIODS_PER_PATCH = 3;

    private static final int SMALLEST_SIDE = 64;

    private static final int LARGEST_SIDE = 256;

    /** Larger patches would leave too few to choose from. */
    private static final double LARGEST_SHARE_OF_SAMPLE = 0.4;

    private static final int FEWEST_CORNERS = 16;

    /** No patch may meet itself around the torus, or that seam could not be chosen. */
    private static final double LARGEST_SHARE_OF_RESULT = 0.7;

    /** The coarse search sees at least this many points along a patch, and one in each feature radius. */
    private static final int LATTICE_STEPS_PER_PATCH = 12;

    /** The factor on the sides of a patch that fits too seldom. */
    private static final double SHRINKING = 0.8;

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        float[] brightness = brightness(sample);
        Autocorrelation autocorrelation = new Autocorrelation(sample, brightness);
        Shape patch = fitted(sample, patchFor(autocorrelation, sample.shape(), size));
        int[] lattice = new int[size.axes()];
        Arrays.setAll(
                lattice,
                axis -> Math.max(
                        1, Math.min(patch.size(axis) / LATTICE_STEPS_PER_PATCH, autocorrelation.featureRadius[axis])));
        Composite composite = new Composite(sample, brightness, lattice, size);
        composite.cover(patch, random, job.part(0, 0.95));
        return composite.finish(job.part(0.95, 1));
    }

    /** Channels count with the sign that agrees with the first, so that opposite ones do not cancel. */
    private static float[] brightness(Sample sample) {
        float[] sum = new float[sample.shape().count()];
        for (int c = 0; c < sample.raster.channels; c++) {
            float[] channel = sample.raster.channel(c);
            Vectors.addScaled(sum, channel, (Vectors.dot(sum, channel) < 0 ? -1f : 1f) / sample.raster.channels);
        }
        return sum;
    }

    private static Shape patchFor(Autocorrelation autocorrelation, Shape sample, Shape size) {
        int[] sides = new int[size.axes()];
        for (int axis = 0; axis < sides.length; axis++) {
            double wanted = Math.max(
                    FEATURE_RADII_PER_PATCH * autocorrelation.featureRadius[axis],
                    PERIODS_PER_PATCH * autocorrelation.period[axis]);
            double most = Math.max(Math.min(3, sample.size(axis)), LARGEST_SHARE_OF_SAMPLE * sample.size(axis));
            most = Math.min(most, Math.min(LARGEST_SIDE, LARGEST_SHARE_OF_RESULT * size.size(axis)));
            sides[axis] = (int) Math.max(1, Math.min(most, Math.max(SMALLEST_SIDE, wanted)));
        }
        return new Shape(sides);
    }

    /** Shrinks a patch until it fits into the usable pixels in enough places. */
    private static Shape fitted(Sample sample, Shape wanted) {
        for (Shape patch = wanted; ; patch = scaled(patch, SHRINKING)) {
            if (Morphology.corners(sample.usable, patch).count() >= FEWEST_CORNERS
                    && (patch.count() > 1 || wanted.count() == 1)) {
                return patch;
            }
            if (patch.count() == 1) {
                throw new Refusal(
                        "The sample is too small: its " + sample.usable.count() + " usable pixels hold too few patches",
                        "Give it an intact area of at least 6 x 6 pixels");
            }
        }
    }

    private static Shape scaled(Shape patch, double factor) {
        return new Shape(Arrays.stream(patch.sizes())
                .map(side -> (int) Math.max(1, side * factor))
                .toArray());
    }
}
