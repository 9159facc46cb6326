package texsynth.repair.stack;

import texsynth.repair.FillMethod;
import texsynth.run.Rng;

/** How the planes of a stack are to be filled. Immutable. */
public final class FillPlan {
    /** When neighboring planes guide a fill. */
    public enum NeighborUse {
        IF_ALIKE,
        NEVER,
        ALWAYS
    }

    final FillMethod method;
    final NeighborUse neighborUse;

    private final long seed;

    public FillPlan(FillMethod method, NeighborUse neighborUse, long seed) {
        this.method = method;
        this.neighborUse = neighborUse;
        this.seed = seed;
    }

    /** A new stream from the seed, so that a plane's fill does not depend on how many came before it. */
    public Rng random() {
        return new Rng(seed);
    }
}
