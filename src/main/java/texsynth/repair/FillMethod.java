package texsynth.repair;

import java.util.Optional;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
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

    /** This method for one plane of a stack. By default, it learns of other planes only through its predictor. */
    default FillMethod among(OtherPlanes others, Job job) {
        return this;
    }

    /** Makes a plane that has no intact pixel from those that it is {@link #among}; empty to have it rebuilt. */
    default Optional<FilledPixels> interpolate(PixelSet lost, Job job) {
        return Optional.empty();
    }

    /** Whether it asks its predictor, which otherwise need not be made. */
    default boolean isGuided() {
        return true;
    }

    /** The method for pixels of which nothing is left. */
    default FillMethod inventing() {
        return this;
    }

    /** Whether the sources that it reports lie in another image than the one it fills. */
    default boolean hasDonorImage() {
        return false;
    }
}
