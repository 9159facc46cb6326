package texsynth.search;

import texsynth.run.Job;
import texsynth.run.Rng;

/** An index of examples, shared by all threads. */
public interface Search {
    /** The most queries in one call of {@link Searcher#improve}. */
    int BATCH = 12;

    Searcher newSearcher();

    /** One thread's way into the index. */
    interface Searcher {
        /** Gives each of the first {@code count} queries a nearer match, if the index finds one. */
        void improve(Query[] queries, int count);
    }

    /** Builds the index that a user chose. */
    interface Factory {
        Search index(Examples examples, Rng random, Job job);
    }
}
