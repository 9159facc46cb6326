package texsynth.repair.match;

import texsynth.repair.solve.LocalFilters;

/** What the source patches offer to the solver: starting values, and the prediction errors to reproduce. */
public interface GuidanceField {
    /** The pixels of one component, with the sources' values in the holes. */
    float[] plane(int component);

    /** For each equation, the prediction error that its sources have under its own filter. */
    float[] errors(int component, LocalFilters filters);

    /** The upright source image's pixel that an unknown one was mainly taken from, or -1. */
    int source(int pixel);
}
