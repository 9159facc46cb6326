package texsynth.synthesis;

import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Rng;

/** A method that makes a new texture like a sample. */
public interface Synthesizer {
    Canvas synthesize(Sample sample, Shape size, Rng random, Job job);

    /** Roughly the working memory for each pixel of the result. */
    default double bytesPerPixel(int channels) {
        return 6 * channels + 32;
    }
}
