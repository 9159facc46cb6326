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
 * Synthesis with nothing to set. Patches that hold several whole features are laid over a
 * torus and joined along minimum cuts.
 */
public final class GraphCutSynthesis implements Synthesizer {
    private static final int FEATURE_RADII_PER_PATCH = 28;
    private static final double PERIODS_PER_PATCH = 3;

    private static final int SMALLEST_SIDE = 64;

    private static final int LARGEST_SIDE = 256;

    /** Larger patches would leave too few to choose from. */
    private static final double LARGEST_SHARE_OF_SAMPLE = 0.4;

    private static final int FEWEST_CORNERS = 16;

    @Override
    public Canvas synthesize(Sample sample, Shape size, Rng random, Job job) {
        float[] brightness = brightness(sample);
        Autocorrelation analysis = new Autocorrelation(sample, brightness);
        Shape patch = fitted(sample, patchFor(analysis, sample.shape(), size));
        int[] lattice = new int[size.axes()];
        Arrays.setAll(lattice, axis -> Math.max(1, Math.min(patch.size(axis) / 12, analysis.featureRadius[axis])));
        Composite quilt = new Composite(sample, brightness, lattice, size);
        quilt.cover(patch, random, job.part(0, 0.95));
        return quilt.finish(job.part(0.95, 1));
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

    private static Shape patchFor(Autocorrelation analysis, Shape sample, Shape size) {
        int[] sides = new int[size.axes()];
        for (int axis = 0; axis < sides.length; axis++) {
            double wanted = Math.max(
                    FEATURE_RADII_PER_PATCH * analysis.featureRadius[axis], PERIODS_PER_PATCH * analysis.period[axis]);
            double most = Math.max(Math.min(3, sample.size(axis)), LARGEST_SHARE_OF_SAMPLE * sample.size(axis));
            // No patch may meet itself around the torus, or that seam could not be chosen.
            most = Math.min(most, Math.min(LARGEST_SIDE, 0.7 * size.size(axis)));
            sides[axis] = (int) Math.max(1, Math.min(most, Math.max(SMALLEST_SIDE, wanted)));
        }
        return new Shape(sides);
    }

    /** Shrinks a patch until it fits into the usable pixels in enough places. */
    private static Shape fitted(Sample sample, Shape wanted) {
        for (Shape patch = wanted; ; patch = scaled(patch, 0.8)) {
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
