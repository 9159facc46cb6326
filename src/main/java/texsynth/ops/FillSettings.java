package texsynth.ops;

import net.imglib2.type.numeric.RealType;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * What every fill is told. The subclass picks the method.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class FillSettings<S extends FillSettings<S>> {
    long seed = 1;

    FillSettings() {}

    /** Fixes the random choices. The default is 1. */
    public S seed(long value) {
        seed = value;
        return self();
    }

    abstract S self();

    /** Fills a two-dimensional image. */
    abstract <T extends RealType<T>> Result<T> fillPlane(Channels<T> plane, Region defects, Rng random, Job job);
}
