package texsynth.search;

/** Proposes examples for an output pixel, before or instead of a search. One instance serves one thread. */
public interface Candidates {
    Candidates NONE = (pixel, query) -> {};

    void offer(int pixel, Query query);

    /** The same, but a later match must be this many times nearer, in squared distance, to replace theirs. */
    default Candidates preferredBy(float factor) {
        return (pixel, query) -> {
            offer(pixel, query);
            query.distance /= factor;
        };
    }
}
