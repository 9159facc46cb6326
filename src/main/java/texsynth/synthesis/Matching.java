package texsynth.synthesis;

import texsynth.grid.Window;
import texsynth.run.Job;
import texsynth.run.Rng;
import texsynth.search.Candidates;
import texsynth.search.CoherentCandidates;
import texsynth.search.Examples;
import texsynth.search.Neighborhoods;
import texsynth.search.Search;

/** How a pass finds its examples: a search, which may start from the examples that continue the neighbors. */
public final class Matching {
    private final Search.Factory searches;
    private final boolean coherent;
    private final float preference;

    /** @param preference how many times nearer than a continuation the search's match must be */
    public Matching(Search.Factory searches, boolean coherent, float preference) {
        this.preference = preference;
        this.searches = searches;
        this.coherent = coherent;
    }

    public boolean isCoherent() {
        return coherent;
    }

    /** With less preference for continuing, as where two pieces must be joined. */
    public Matching withWeakerPreference() {
        return new Matching(searches, coherent, (float) Math.sqrt(preference));
    }

    /** The same search, without the neighbors' help. */
    Matching withoutCoherence() {
        return new Matching(searches, false, 1);
    }

    /** Indexes the examples for a pass over a canvas. */
    public Pass prepare(Examples examples, Canvas canvas, Neighborhoods neighborhoods, Rng random, Job job) {
        Search search = searches.index(examples, random, job);
        Window adjacent = Window.around(canvas.shape().onEachAxis(1));
        return new Pass(
                canvas,
                neighborhoods,
                search,
                () -> coherent
                        ? new CoherentCandidates(
                                        examples, canvas.shape(), canvas.sources, adjacent, neighborhoods.edge())
                                .preferredBy(preference)
                        : Candidates.NONE);
    }
}
