package texsynth.ops;

import texsynth.option.ChoosyOptions;
import texsynth.option.SharedOptions;
import texsynth.option.SurfaceOptions;
import texsynth.synthesis.choosy.SamplerParameters;

/** How {@link Surfaces} textures a mesh. */
public final class SurfaceSettings {
    public static final int DEFAULT_FACES = SurfaceOptions.FACES.defaultValue();
    public static final int DEFAULT_LEVELS = SurfaceOptions.LEVELS.defaultValue();
    public static final int DEFAULT_ITERATIONS = SurfaceOptions.ITERATIONS.defaultValue();
    public static final double DEFAULT_PENALTY = SurfaceOptions.PENALTY.defaultValue();
    public static final boolean DEFAULT_ACCELERATE = SurfaceOptions.ACCELERATE.defaultValue();
    public static final boolean DEFAULT_BALANCE = SurfaceOptions.BALANCE.defaultValue();
    public static final long DEFAULT_SEED = SharedOptions.SEED.defaultValue();

    int faces = SurfaceOptions.FACES.defaultValue();
    int levels = SurfaceOptions.LEVELS.defaultValue();
    int iterations = SurfaceOptions.ITERATIONS.defaultValue();
    boolean balance = SurfaceOptions.BALANCE.defaultValue();
    long seed = SharedOptions.SEED.defaultValue();
    Region sampleRegion;

    private double penalty = SurfaceOptions.PENALTY.defaultValue();
    private boolean accelerate = SurfaceOptions.ACCELERATE.defaultValue();

    /**
     * About how many faces the result has, from 20 to 2<sup>27</sup>. A face shows 0.58 of a pixel's area, so more
     * faces
     * make the texture finer on the surface.
     */
    public SurfaceSettings faces(int count) {
        faces = SurfaceOptions.FACES.check(count);
        return this;
    }

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, for a small sample or few faces. */
    public SurfaceSettings levels(int count) {
        levels = SurfaceOptions.LEVELS.check(count);
        return this;
    }

    /** How often each level is sampled, from 1 to 100. */
    public SurfaceSettings iterations(int count) {
        iterations = SurfaceOptions.ITERATIONS.check(count);
        return this;
    }

    /** What each use of a neighborhood multiplies its distance by, from 1 (off) to 4. The paper has 2. */
    public SurfaceSettings penalty(double factor) {
        penalty = SurfaceOptions.PENALTY.check(factor);
        return this;
    }

    /** Whether to search kd-trees of principal components (the default), or every whole neighborhood. */
    public SurfaceSettings accelerate(boolean useTrees) {
        accelerate = useTrees;
        return this;
    }

    /**
     * Whether each pass starts from a guess with the sample's histogram (the default). Without it, as in the paper, the
     * penalty alone keeps the histogram, and less closely.
     */
    public SurfaceSettings balance(boolean beforeEachPass) {
        balance = beforeEachPass;
        return this;
    }

    /** Fixes the random choices. */
    public SurfaceSettings seed(long value) {
        seed = value;
        return this;
    }

    /** The part of the image to learn from. The default, or null, is all of it. */
    public SurfaceSettings sample(Region region) {
        sampleRegion = region;
        return this;
    }

    SamplerParameters parameters() {
        return accelerate
                ? SamplerParameters.accelerated(
                        penalty, ChoosyOptions.COMPONENTS.defaultValue(), ChoosyOptions.LEAVES.defaultValue())
                : SamplerParameters.bruteForce(penalty);
    }
}
