package texsynth.ops;

import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.pixel.Coherent;

/** Ashikhmin's synthesis and k-coherence, in any number of dimensions. The result wraps on every axis. */
public final class CoherentSettings extends SynthesisSettings<CoherentSettings> {
    public static final int DEFAULT_NEIGHBORHOOD = 9;
    public static final int DEFAULT_CANDIDATES = 1;
    public static final int DEFAULT_PASSES = 2;

    private int neighborhood = DEFAULT_NEIGHBORHOOD;
    private int candidates = DEFAULT_CANDIDATES;
    private int passes = DEFAULT_PASSES;

    /** The neighborhood's width: odd, from 3 to 41. Wider ones copy larger pieces. */
    public CoherentSettings neighborhood(int width) {
        neighborhood = ScaleLimits.neighborhood(width);
        return this;
    }

    /** The k of k-coherence, from 1 to 32: how many places each neighbor proposes. 1 is Ashikhmin's method. */
    public CoherentSettings candidates(int k) {
        candidates = Refusal.unlessInRange("candidates", k, 1, 32);
        return this;
    }

    /** How many scans to make, from 1 to 20. Those after the first see all around each pixel. */
    public CoherentSettings passes(int count) {
        passes = Refusal.unlessInRange("passes", count, 1, 20);
        return this;
    }

    @Override
    CoherentSettings self() {
        return this;
    }

    @Override
    Synthesizer method() {
        return new Coherent(neighborhood, candidates, passes);
    }
}
