package texsynth.ops;

import java.util.Objects;
import texsynth.option.SharedOptions;
import texsynth.option.WeiLevoyOptions;

/** Wei and Levoy's multiresolution synthesis. The result wraps on every axis. Defaults are the paper's Figure 8. */
public final class WeiLevoySettings extends SynthesisSettings<WeiLevoySettings> {
    public static final int STACK_NEIGHBORHOOD = WeiLevoyOptions.STACK_NEIGHBORHOOD.defaultValue();
    public static final double STACK_PREFERENCE = WeiLevoyOptions.STACK_PREFERENCE.defaultValue();
    /** The tree's match seldom wins against that preference, so a closer search gains nothing. */
    public static final int STACK_BACKTRACKING = WeiLevoyOptions.STACK_BACKTRACKING.defaultValue();

    private int levels = SharedOptions.LEVELS.defaultValue();
    private int neighborhood = SharedOptions.NEIGHBORHOOD.defaultValue();
    private int span = WeiLevoyOptions.SPAN.defaultValue();
    private boolean equalize = SharedOptions.EQUALIZE.defaultValue();
    private SearchSettings search = SearchSettings.tsvq();

    /** Defaults for three or more axes, where a narrower neighborhood already holds enough voxels. */
    public static WeiLevoySettings forStacks() {
        return new WeiLevoySettings()
                .neighborhood(STACK_NEIGHBORHOOD)
                .search(SearchSettings.tsvq().preference(STACK_PREFERENCE).backtracking(STACK_BACKTRACKING));
    }

    /** The number of pyramid levels, from 1 to 10. Fewer are used, with a note, if the sample is too small. */
    public WeiLevoySettings levels(int count) {
        levels = SharedOptions.LEVELS.check(count);
        return this;
    }

    public int levels() {
        return levels;
    }

    /** The neighborhood's width at the finest level: odd, from 3 to 41. Each coarser level has 2 less, down to 3. */
    public WeiLevoySettings neighborhood(int width) {
        neighborhood = SharedOptions.NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    /** How many levels a neighborhood covers, its own included: from 1 to 4. */
    public WeiLevoySettings span(int count) {
        span = WeiLevoyOptions.SPAN.check(count);
        return this;
    }

    public int span() {
        return span;
    }

    /** Whether each coarse level is held to the sample's histogram, which keeps the contrast. On by default. */
    public WeiLevoySettings equalize(boolean everyLevel) {
        equalize = everyLevel;
        return this;
    }

    public boolean equalize() {
        return equalize;
    }

    public WeiLevoySettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    public SearchSettings search() {
        return search;
    }

    @Override
    WeiLevoySettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("levels", levels)
                .add("neighborhood", neighborhood)
                .add("span", span)
                .add("equalize", equalize)
                .add("search", search);
    }
}
