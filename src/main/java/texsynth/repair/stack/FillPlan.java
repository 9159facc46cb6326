package texsynth.repair.stack;

import texsynth.repair.FillMethod;
import texsynth.repair.volume.VolumeMethod;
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
    /** For holes that span several planes; null to fill those plane by plane too. */
    final VolumeMethod inVolumes;

    private final long seed;

    public FillPlan(FillMethod method, NeighborUse neighborUse, long seed) {
        this(method, null, neighborUse, seed);
    }

    public FillPlan(FillMethod method, VolumeMethod inVolumes, NeighborUse neighborUse, long seed) {
        this.inVolumes = inVolumes;
        this.method = method;
        this.neighborUse = neighborUse;
        this.seed = seed;
    }

    /** A new stream from the seed, so that a plane's fill does not depend on how many came before it. */
    public Rng random() {
        return new Rng(seed);
    }
}
