package texsynth.search;

/** Proposes examples for an output pixel, before or instead of a search. One instance serves one thread. */
public interface Candidates {
    Candidates NONE = (pixel, query) -> {};

    void offer(int pixel, Query query);
}
