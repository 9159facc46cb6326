package texsynth.repair;

import java.util.Optional;
import texsynth.grid.Raster;
import texsynth.grid.image.Excerpt;
import texsynth.run.Job;

/** Predicts a damaged plane from what lies outside it, so that a fill need supply only the rest. */
public interface Predictor {
    Predictor NONE = (target, holes, job) -> Optional.empty();

    /**
     * The prediction for every pixel of an excerpt, on its scale, if anything is known of the holes.
     *
     * @param holes by the excerpt's indices
     */
    Optional<Raster> predict(Excerpt target, int[] holes, Job job);
}
