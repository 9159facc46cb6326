package texsynth.ops;

import java.util.Objects;
import texsynth.grid.Mask;
import texsynth.synthesis.ConstrainedFill;
import texsynth.synthesis.Matching;
import texsynth.synthesis.Scales;

/** The settings of Wei and Levoy's constrained fill. */
public final class ConstrainedSettings {
    /** A fill has few pixels to match, so it can afford a closer search than synthesis. */
    public static final int DEFAULT_BACKTRACKING = 16;

    long seed = 1;

    private int levels;
    private int neighborhood = 7;
    private SearchSettings search = SearchSettings.tsvq().backtracking(DEFAULT_BACKTRACKING);

    /** Fixes the random choices. The default is 1. */
    public ConstrainedSettings seed(long value) {
        seed = value;
        return this;
    }

    /** The number of pyramid levels, up to 10. With 0, the default, it follows the defect's thickness. */
    public ConstrainedSettings levels(int count) {
        levels = ScaleLimits.levels(count, 0);
        return this;
    }

    /** The neighborhood's width at the finest level: odd, from 3 to 41. The default is 7. */
    public ConstrainedSettings neighborhood(int width) {
        neighborhood = ScaleLimits.neighborhood(width);
        return this;
    }

    public ConstrainedSettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    Scales scales(Mask holes) {
        return new Scales(levels == 0 ? ConstrainedFill.levelsFor(holes) : levels, neighborhood, 2);
    }

    Matching matching() {
        return search.matching();
    }
}
