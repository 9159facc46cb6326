package texsynth.ops;

import texsynth.option.CoherentOptions;
import texsynth.option.SharedOptions;

/** Ashikhmin's synthesis and k-coherence, in any number of dimensions. The result wraps on every axis. */
public final class CoherentSettings extends SynthesisSettings<CoherentSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = SharedOptions.NEIGHBORHOOD.defaultValue();
    public static final int DEFAULT_CANDIDATES = CoherentOptions.CANDIDATES.defaultValue();
    public static final int DEFAULT_PASSES = CoherentOptions.PASSES.defaultValue();

    private int neighborhood = SharedOptions.NEIGHBORHOOD.defaultValue();
    private int candidates = CoherentOptions.CANDIDATES.defaultValue();
    private int passes = CoherentOptions.PASSES.defaultValue();

    /** The neighborhood's width: odd, from 3 to 41. Wider ones copy larger pieces. */
    public CoherentSettings neighborhood(int width) {
        neighborhood = SharedOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    /** The k of k-coherence, from 1 to 32: how many places each neighbor proposes. 1 is Ashikhmin's method. */
    public CoherentSettings candidates(int k) {
        candidates = CoherentOptions.CANDIDATES.check(k);
        return this;
    }

    public int candidates() {
        return candidates;
    }

    /** How many scans to make, from 1 to 20. Those after the first see all around each pixel. */
    public CoherentSettings passes(int count) {
        passes = CoherentOptions.PASSES.check(count);
        return this;
    }

    public int passes() {
        return passes;
    }

    @Override
    CoherentSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("neighborhood", neighborhood)
                .add("candidates", candidates)
                .add("passes", passes);
    }
}
