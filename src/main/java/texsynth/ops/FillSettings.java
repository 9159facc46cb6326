package texsynth.ops;

import java.util.Objects;
import net.imglib2.type.numeric.RealType;
import texsynth.option.SharedOptions;
import texsynth.run.Job;
import texsynth.run.Rng;

/**
 * What every fill is told. The subclass picks the method.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class FillSettings<S extends FillSettings<S>> {
    long seed = SharedOptions.SEED.defaultValue();
    StackMode stack = StackMode.AUTO;
    boolean keepAnnotations = SharedOptions.ANNOTATIONS.defaultValue();
    Region protect;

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

    /**
     * Whether to search for {@link Annotations}, as is the default. The specimen is then never filled from them, and a
     * mark on one is filled from that annotation.
     */
    public S keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return self();
    }

    /** Pixels that are never changed, even if marked, or learned from: of one plane, for all, or of the whole image. */
    public S protect(Region region) {
        protect = region;
        return self();
    }

    abstract S self();

    final <T extends RealType<T>> ProtectedStack<T> appliedTo(DamagedStack<T> damaged, Job job) {
        return new ProtectedStack<>(damaged, keepAnnotations, protect, job);
    }

    boolean hasDonorImage() {
        return false;
    }

    /** The values of a plane that has no intact pixel, for each channel. */
    abstract double[][] rebuild(LostPlane plane, Rng random, Job job);

    /** Fills a two-dimensional image. */
    abstract <T extends RealType<T>> Result<T> fillPlane(
            Channels<T> plane, FillArea area, Guides guides, Rng random, Job job);
}
