package texsynth.ops;

import java.util.Objects;
import texsynth.option.WeiLevoyOptions;

/** Wei and Levoy's constrained fill: each marked pixel becomes an exact copy of an intact one nearby. */
public final class ConstrainedSettings extends FillSettings<ConstrainedSettings> {
    /** A fill has few pixels to match, so it can afford a closer search than synthesis. */
    public static final int DEFAULT_BACKTRACKING = WeiLevoyOptions.FILL_BACKTRACKING.defaultValue();

    private int levels = WeiLevoyOptions.FILL_LEVELS.defaultValue();
    private int neighborhood = WeiLevoyOptions.FILL_NEIGHBORHOOD.defaultValue();
    private SearchSettings search = SearchSettings.tsvq().backtracking(DEFAULT_BACKTRACKING);

    /** The number of pyramid levels, up to 10. With 0, the default, it follows the defect's thickness. */
    public ConstrainedSettings levels(int count) {
        levels = WeiLevoyOptions.FILL_LEVELS.check(count);
        return this;
    }

    public int levels() {
        return levels;
    }

    /** The neighborhood's width at the finest level: odd, from 3 to 41. The default is 7. */
    public ConstrainedSettings neighborhood(int width) {
        neighborhood = WeiLevoyOptions.FILL_NEIGHBORHOOD.check(width);
        return this;
    }

    public int neighborhood() {
        return neighborhood;
    }

    public ConstrainedSettings search(SearchSettings settings) {
        search = Objects.requireNonNull(settings);
        return this;
    }

    public SearchSettings search() {
        return search;
    }

    @Override
    ConstrainedSettings self() {
        return this;
    }

    @Override
    SettingsText describe() {
        return super.describe()
                .add("levels", levels)
                .add("neighborhood", neighborhood)
                .add("search", search);
    }
}
