package texsynth.repair;

import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.image.ImageView;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * One way of filling defects. A method sees one plane, in the channels that share the defects; walking a stack,
 * protection and the accuracy check are the same for all methods.
 */
public interface FillMethod {
    /**
     * Fills all of an area's defects.
     *
     * @param predictor tells what other planes and channels show of them
     */
    FilledPixels fill(ImageView plane, FillArea area, Predictor predictor, Rng random, Job job);

    /**
     * Makes a plane that has no intact pixel, by analogy: it is to its prediction as an intact model plane is to the
     * model's prediction. All share one scale. By default, the prediction is taken as it is.
     */
    default Raster rebuild(Raster prediction, Sample model, Raster modelPrediction, Rng random, Job job) {
        return prediction;
    }

    /** Whether the sources that it reports lie in another image than the one it fills. */
    default boolean hasDonorImage() {
        return false;
    }
}
