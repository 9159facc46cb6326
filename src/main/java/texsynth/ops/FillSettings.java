package texsynth.ops;

import java.util.Objects;
import texsynth.option.SharedOptions;

/**
 * What every fill is told. The subclass picks the method.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class FillSettings<S extends FillSettings<S>> {
    private long seed = SharedOptions.SEED.defaultValue();
    private StackMode stack = StackMode.AUTO;
    private boolean keepAnnotations = SharedOptions.ANNOTATIONS.defaultValue();
    private Region protect;

    FillSettings() {}

    /** Fixes the random choices. The default is 1. */
    public S seed(long value) {
        seed = value;
        return self();
    }

    public long seed() {
        return seed;
    }

    /** How an image with slices or frames is treated. Its third axis is z, and its fourth is time. */
    public S stack(StackMode mode) {
        stack = Objects.requireNonNull(mode);
        return self();
    }

    public StackMode stack() {
        return stack;
    }

    /**
     * Whether to search for {@link Annotations}, as is the default. The specimen is then never filled from them, and a
     * mark on one is filled from that annotation.
     */
    public S keepAnnotations(boolean keep) {
        keepAnnotations = keep;
        return self();
    }

    public boolean keepAnnotations() {
        return keepAnnotations;
    }

    /** Pixels that are never changed, even if marked, or learned from: of one plane, for all, or of the whole image. */
    public S protect(Region region) {
        protect = region;
        return self();
    }

    /** Null for none. */
    public Region protect() {
        return protect;
    }

    abstract S self();

    @Override
    public final String toString() {
        return describe().toString();
    }

    /** A subclass adds its own values. */
    SettingsText describe() {
        return new SettingsText(this)
                .add("seed", seed)
                .add("stack", stack)
                .add("keepAnnotations", keepAnnotations)
                .add("protect", protect);
    }
}
