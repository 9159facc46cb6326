package texsynth.repair.match;

import texsynth.repair.solve.LocalFilters;

/** What a site has taken from its sources, before that is blended in. */
public interface GuidanceField {
    /** The pixels of one component, with the borrowed values in the holes. */
    float[] plane(int component);

    /** For each row, the prediction error that its sources have under its own filter. */
    float[] errors(int component, LocalFilters filters);

    /** The upright terrain's pixel that an unknown one was mainly taken from, or -1. */
    int source(int pixel);
}
