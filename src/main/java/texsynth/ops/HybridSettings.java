package texsynth.ops;

import texsynth.option.PatchOptions;

/**
 * Nealen and Alexa's hybrid synthesis. Tolerances are squared differences, with each channel of the sample scaled to
 * run from 0 to 1. With both at 1, this is feathered quilting.
 */
public final class HybridSettings extends PatchSettings<HybridSettings> {
    private double patchTolerance = PatchOptions.PATCH_TOLERANCE.defaultValue();
    private double pixelTolerance = PatchOptions.PIXEL_TOLERANCE.defaultValue();
    private int smallest = PatchOptions.SMALLEST.defaultValue();
    private int candidates = PatchOptions.CANDIDATES.defaultValue();

    /** The mean overlap error at which a patch is split: from 0 (always) to 1 (never), and 0.05 by default. */
    public HybridSettings patchTolerance(double error) {
        patchTolerance = PatchOptions.PATCH_TOLERANCE.check(error);
        return this;
    }

    public double patchTolerance() {
        return patchTolerance;
    }

    /** The error at which an overlap's pixel is made anew: from 0 (always) to 1 (never), and 0.03 by default. */
    public HybridSettings pixelTolerance(double error) {
        pixelTolerance = PatchOptions.PIXEL_TOLERANCE.check(error);
        return this;
    }

    public double pixelTolerance() {
        return pixelTolerance;
    }

    /** The least side that splitting may leave, from 1 (as in the paper, and slow) to 1024; 8 by default. */
    public HybridSettings smallest(int side) {
        smallest = PatchOptions.SMALLEST.check(side);
        return this;
    }

    public int smallest() {
        return smallest;
    }

    /** The k of the pixels' k-coherence search, up to 64 and 8 by default; 0 tries every pixel, as the paper does. */
    public HybridSettings candidates(int count) {
        candidates = PatchOptions.CANDIDATES.check(count);
        return this;
    }

    public int candidates() {
        return candidates;
    }

    @Override
    HybridSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("patchTolerance", patchTolerance)
                .add("pixelTolerance", pixelTolerance)
                .add("smallest", smallest)
                .add("candidates", candidates);
    }
}
