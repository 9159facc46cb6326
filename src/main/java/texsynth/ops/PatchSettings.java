package texsynth.ops;

import java.util.Arrays;
import texsynth.option.PatchOptions;
import texsynth.run.Refusal;

/**
 * What the patch methods share. They work in 2D, and their results tile.
 *
 * @param <S> the subclass, so that setters chain
 */
public abstract class PatchSettings<S extends PatchSettings<S>> extends SynthesisSettings<S> {
    private static final double HEAVIEST = 1e6;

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

    public int patch() {
        return patch;
    }

    /** How far a patch reaches over its neighbors on each side, from 1 to 256 and at most its side; 6 by default. */
    public S overlap(int pixels) {
        overlap = PatchOptions.OVERLAP.check(pixels);
        return self();
    }

    public int overlap() {
        return overlap;
    }

    /** A patch is drawn from those whose error is within this percentage of the least: 0 to 1000, and 10 by default. */
    public S variety(double percent) {
        variety = PatchOptions.VARIETY.check(percent);
        return self();
    }

    public double variety() {
        return variety;
    }

    /**
     * The number of evenly spaced angles to take patches at, from 1 (the default) to 36. Quarter turns copy exactly.
     */
    public S rotations(int count) {
        rotations = PatchOptions.ROTATIONS.check(count);
        return self();
    }

    public int rotations() {
        return rotations;
    }

    /**
     * Also takes patches from a copy this many percent larger, and one as much smaller: from 0 (the default) to 100.
     */
    public S scaling(double percent) {
        scaling = PatchOptions.SCALING.check(percent);
        return self();
    }

    public double scaling() {
        return scaling;
    }

    /** Each channel's share of an error, in any one unit: none negative, not all 0. None, the default, means equal. */
    public S weights(double... shares) {
        for (double share : shares) {
            Refusal.unlessInRange("weights", share, 0, HEAVIEST);
        }
        if (shares.length > 0 && Arrays.stream(shares).sum() == 0) {
            throw new Refusal("All weights are 0", "Give at least one channel some weight");
        }
        weights = shares.clone();
        return self();
    }

    /** What {@link #weights} set; that name with no argument resets them. */
    public double[] channelWeights() {
        return weights.clone();
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("patch", patch)
                .add("overlap", overlap)
                .add("variety", variety)
                .add("rotations", rotations)
                .add("scaling", scaling)
                .add("channelWeights", weights.length == 0 ? null : Arrays.toString(weights));
    }
}
