package texsynth.ops;

import texsynth.run.Refusal;
import texsynth.synthesis.choosy.Choosiness;

/** How {@link Surfaces} textures a mesh. */
public final class SurfaceSettings {
    public static final int DEFAULT_FACES = 131072;
    public static final int DEFAULT_LEVELS = 4;
    public static final int DEFAULT_ITERATIONS = 3;
    public static final double DEFAULT_PENALTY = 1.35;
    public static final boolean DEFAULT_ACCELERATE = true;
    public static final boolean DEFAULT_BALANCE = true;
    public static final long DEFAULT_SEED = 1;

    private static final int FEWEST_FACES = 20;
    private static final int MOST_FACES = 1 << 27;

    int faces = DEFAULT_FACES;
    int levels = DEFAULT_LEVELS;
    int iterations = DEFAULT_ITERATIONS;
    boolean balance = DEFAULT_BALANCE;
    long seed = DEFAULT_SEED;
    Region sampleRegion;

    private double penalty = DEFAULT_PENALTY;
    private boolean accelerate = DEFAULT_ACCELERATE;

    /**
     * About how many faces the result has, from 20 to 2<sup>27</sup>. A face shows 0.58 of a pixel's area, so more
     * faces
     * make the texture finer on the surface.
     */
    public SurfaceSettings faces(int count) {
        faces = Refusal.unlessInRange("faces", count, FEWEST_FACES, MOST_FACES);
        return this;
    }

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, for a small sample or few faces. */
    public SurfaceSettings levels(int count) {
        levels = ScaleLimits.levels(count, 1);
        return this;
    }

    /** How often each level is sampled, from 1 to 100. */
    public SurfaceSettings iterations(int count) {
        iterations = Refusal.unlessInRange("iterations", count, 1, 100);
        return this;
    }

    /** What each use of a neighborhood multiplies its distance by, from 1 (off) to 4. The paper has 2. */
    public SurfaceSettings penalty(double factor) {
        penalty = Refusal.unlessInRange("penalty", factor, 1, 4);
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

    Choosiness choosiness() {
        return accelerate
                ? Choosiness.accelerated(penalty, Choosiness.DEFAULT_COMPONENTS, Choosiness.DEFAULT_LEAVES)
                : Choosiness.bruteForce(penalty);
    }
}
