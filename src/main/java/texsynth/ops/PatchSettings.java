package texsynth.ops;

import java.util.Arrays;
import texsynth.option.PatchOptions;
import texsynth.run.Refusal;
import texsynth.synthesis.patch.PatchParameters;

/**
 * What the patch methods share. They work in 2D, and their results tile.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class PatchSettings<S extends PatchSettings<S>> extends SynthesisSettings<S> {
    private int patch = PatchOptions.PATCH.defaultValue();
    private int overlap = PatchOptions.OVERLAP.defaultValue();
    private double variety = PatchOptions.VARIETY.defaultValue();
    private int rotations = PatchOptions.ROTATIONS.defaultValue();
    private double scaling = PatchOptions.SCALING.defaultValue();
    private double[] weights = {};

    PatchSettings() {}

    /**
     * A patch's greatest side without the overlap, from 2 to 1024; 32 by default. Small samples lower it, with a note.
     */
    public S patch(int side) {
        patch = PatchOptions.PATCH.check(side);
        return self();
    }

    /** How far a patch reaches over its neighbors on each side, from 1 to 256 and at most its side; 6 by default. */
    public S overlap(int pixels) {
        overlap = PatchOptions.OVERLAP.check(pixels);
        return self();
    }

    /** A patch is drawn from those whose error is within this percentage of the least: 0 to 1000, and 10 by default. */
    public S variety(double percent) {
        variety = PatchOptions.VARIETY.check(percent);
        return self();
    }

    /**
     * The number of evenly spaced angles to take patches at, from 1 (the default) to 36. Quarter turns copy exactly.
     */
    public S rotations(int count) {
        rotations = PatchOptions.ROTATIONS.check(count);
        return self();
    }

    /**
     * Also takes patches from a copy this many percent larger, and one as much smaller: from 0 (the default) to 100.
     */
    public S scaling(double percent) {
        scaling = PatchOptions.SCALING.check(percent);
        return self();
    }

    /** Each channel's share of an error, in any one unit: none negative, not all 0. None, the default, means equal. */
    public S weights(double... shares) {
        for (double share : shares) {
            Refusal.unlessInRange("weights", share, 0, 1e6);
        }
        if (shares.length > 0 && Arrays.stream(shares).sum() == 0) {
            throw new Refusal("All weights are 0", "Give at least one channel some weight");
        }
        weights = shares.clone();
        return self();
    }

    PatchParameters patching() {
        return new PatchParameters(patch, overlap, variety / 100, rotations, scaling / 100, weights);
    }
}
