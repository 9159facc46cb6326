package texsynth.synthesis.choosy;

import texsynth.run.Job;

/** Finds the vector with the least penalized distance. Queries may run in parallel, but not during a change. */
interface PenalizedSearch {
    /** A matcher for one thread, from a site to its best vector. */
    java.util.function.IntUnaryOperator matcher(Sites sites, Job job);

    /** Follows a rise in an example's count. */
    default void used(int example) {}

    /** Follows a reset of all counts. */
    default void reset() {}
}
