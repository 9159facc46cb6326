package texsynth.ops;

import java.util.Objects;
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
    StackMode stack = StackMode.AUTO;

    FillSettings() {}

    /** Fixes the random choices. The default is 1. */
    public S seed(long value) {
        seed = value;
        return self();
    }

    /** How an image with slices or frames is treated. Its third axis is z, and its fourth is time. */
    public S stack(StackMode mode) {
        stack = Objects.requireNonNull(mode);
        return self();
    }

    abstract S self();

    boolean hasDonorImage() {
        return false;
    }

    /** The values of a plane that has no intact pixel, for each channel. */
    abstract double[][] rebuild(LostPlane plane, Rng random, Job job);

    /** Fills a two-dimensional image. */
    abstract <T extends RealType<T>> Result<T> fillPlane(
            Channels<T> plane, Region defects, Guides guides, Rng random, Job job);
}
