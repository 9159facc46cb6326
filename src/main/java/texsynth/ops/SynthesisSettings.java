package texsynth.ops;

import texsynth.grid.Shape;
import texsynth.option.SharedOptions;
import texsynth.run.Refusal;

/**
 * What every synthesis method is told. The subclass picks the method.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class SynthesisSettings<S extends SynthesisSettings<S>> {
    private long[] size;
    private long seed = SharedOptions.SEED.defaultValue();
    private Region sampleRegion;

    SynthesisSettings() {}

    /** The result's size on each axis but the channels'. The default is the sample image's size. */
    public S size(long... dimensions) {
        for (long dimension : dimensions) {
            Refusal.unlessInRange("size", dimension, 1, Integer.MAX_VALUE);
        }
        size = dimensions.clone();
        return self();
    }

    /** Null for the sample image's size. */
    public long[] size() {
        return size == null ? null : size.clone();
    }

    /** Fixes the random choices. The default is 1. */
    public S seed(long value) {
        seed = value;
        return self();
    }

    public long seed() {
        return seed;
    }

    /** The part of the image to learn from. The default, or null, is all of it. */
    public S sample(Region region) {
        sampleRegion = region;
        return self();
    }

    /** Null for the whole image. */
    public Region sample() {
        return sampleRegion;
    }

    abstract S self();

    @Override
    public final String toString() {
        return describe().toString();
    }

    /** A subclass adds its own values. */
    SettingsText describe() {
        return new SettingsText(this)
                .add("size", size == null ? null : Shape.describe(size))
                .add("seed", seed)
                .add("sample", sampleRegion);
    }
}
