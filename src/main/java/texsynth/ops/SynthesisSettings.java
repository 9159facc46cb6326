package texsynth.ops;

import texsynth.option.SharedOptions;
import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;

/**
 * What every synthesis method is told. The subclass picks the method.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class SynthesisSettings<S extends SynthesisSettings<S>> {
    long[] size;
    long seed = SharedOptions.SEED.defaultValue();
    Region sampleRegion;

    SynthesisSettings() {}

    /** The result's size on each axis but the channels'. The default is the sample image's size. */
    public S size(long... dimensions) {
        for (long dimension : dimensions) {
            Refusal.unlessInRange("size", dimension, 1, Integer.MAX_VALUE);
        }
        size = dimensions.clone();
        return self();
    }

    /** Fixes the random choices. The default is 1. */
    public S seed(long value) {
        seed = value;
        return self();
    }

    /** The part of the image to learn from. The default, or null, is all of it. */
    public S sample(Region region) {
        sampleRegion = region;
        return self();
    }

    abstract S self();

    abstract Synthesizer method();
}
