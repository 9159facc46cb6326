package texsynth.synthesis.choosy;

/** The sites of a lattice that a {@link ChoosySampler} fills: pixels, or faces. No read overlaps a commit. */
public interface Sites {
    /** A wild card for a missing neighbor, which adds nothing to any distance. */
    float WILD = Float.NaN;

    int MOST_SUGGESTIONS = 16;

    int count();

    /** Writes a site's neighborhood, laid out and weighted like the examples. Called from many threads. */
    void read(int site, float[] into);

    /** Gives a site the values of the example vector that it matched. Called by one thread at a time. */
    void commit(int site, int vector);

    /**
     * Names vectors that are likely to match, which the approximate search tries first. Called from many threads.
     *
     * @return how many were written, up to {@link #MOST_SUGGESTIONS}
     */
    default int suggest(int site, int[] vectors) {
        return 0;
    }
}
