package texsynth.ops;

import texsynth.option.SharedOptions;
import texsynth.option.SurfaceOptions;
import texsynth.run.Refusal;

/** How {@link Surfaces} textures a mesh. */
public final class SurfaceSettings {
    public static final int DEFAULT_FACES = SurfaceOptions.FACES.defaultValue();
    public static final int DEFAULT_LEVELS = SurfaceOptions.LEVELS.defaultValue();
    public static final int DEFAULT_ITERATIONS = SurfaceOptions.ITERATIONS.defaultValue();
    public static final double DEFAULT_PENALTY = SurfaceOptions.PENALTY.defaultValue();
    public static final boolean DEFAULT_ACCELERATE = SurfaceOptions.ACCELERATE.defaultValue();
    public static final boolean DEFAULT_BALANCE = SurfaceOptions.BALANCE.defaultValue();
    public static final long DEFAULT_SEED = SharedOptions.SEED.defaultValue();

    private static final double LEAST_SHRINK = 0.25;

    private int faces = SurfaceOptions.FACES.defaultValue();
    private double shrink = SurfaceOptions.SHRINK.defaultValue();
    private int levels = SurfaceOptions.LEVELS.defaultValue();
    private int iterations = SurfaceOptions.ITERATIONS.defaultValue();
    private boolean balance = SurfaceOptions.BALANCE.defaultValue();
    private long seed = SharedOptions.SEED.defaultValue();
    private Region sampleRegion;

    private double penalty = SurfaceOptions.PENALTY.defaultValue();
    private boolean accelerate = SurfaceOptions.ACCELERATE.defaultValue();

    /**
     * About how many faces the result has, from 20 to 2<sup>27</sup>. A face shows 0.58 of a pixel's area, times
     * the square of {@link #shrink(double)}, so more faces make the texture finer on the surface.
     */
    public SurfaceSettings faces(int count) {
        faces = SurfaceOptions.FACES.check(count);
        return this;
    }

    public int faces() {
        return faces;
    }

    /**
     * How many times smaller the sample is made first, from 0.25 to 64. The default, 0, picks up to 2 for the default
     * number of faces, so that one view of the surface shows about the whole sample, and 1 for any other number.
     */
    public SurfaceSettings shrink(double factor) {
        if (factor > 0 && factor < LEAST_SHRINK) {
            throw new Refusal(
                    "shrink=" + factor + " would only blur the sample",
                    "Give " + LEAST_SHRINK + " or more, and ask for fewer faces");
        }
        shrink = SurfaceOptions.SHRINK.check(factor);
        return this;
    }

    public double shrink() {
        return shrink;
    }

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, for a small sample or few faces. */
    public SurfaceSettings levels(int count) {
        levels = SurfaceOptions.LEVELS.check(count);
        return this;
    }

    public int levels() {
        return levels;
    }

    /** How often each level is sampled, from 1 to 100. */
    public SurfaceSettings iterations(int count) {
        iterations = SurfaceOptions.ITERATIONS.check(count);
        return this;
    }

    public int iterations() {
        return iterations;
    }

    /** What each use of a neighborhood multiplies its distance by, from 1 (off) to 4. The paper has 2. */
    public SurfaceSettings penalty(double factor) {
        penalty = SurfaceOptions.PENALTY.check(factor);
        return this;
    }

    public double penalty() {
        return penalty;
    }

    /** Whether to search kd-trees of principal components (the default), or every whole neighborhood. */
    public SurfaceSettings accelerate(boolean useTrees) {
        accelerate = useTrees;
        return this;
    }

    public boolean accelerate() {
        return accelerate;
    }

    /**
     * Whether each pass starts from a guess with the sample's histogram (the default). Without it, as in the paper, the
     * penalty alone keeps the histogram, and less closely.
     */
    public SurfaceSettings balance(boolean beforeEachPass) {
        balance = beforeEachPass;
        return this;
    }

    public boolean balance() {
        return balance;
    }

    /** Fixes the random choices. */
    public SurfaceSettings seed(long value) {
        seed = value;
        return this;
    }

    public long seed() {
        return seed;
    }

    /** The part of the image to learn from. The default, or null, is all of it. */
    public SurfaceSettings sample(Region region) {
        sampleRegion = region;
        return this;
    }

    /** Null for the whole image. */
    public Region sample() {
        return sampleRegion;
    }

    @Override
    public String toString() {
        return new SettingsText(this)
                .add("faces", faces)
                .add("shrink", shrink)
                .add("levels", levels)
                .add("iterations", iterations)
                .add("penalty", penalty)
                .add("accelerate", accelerate)
                .add("balance", balance)
                .add("seed", seed)
                .add("sample", sampleRegion)
                .toString();
    }
}
