package texsynth.ops;

import texsynth.option.SearchOptions;

/** How the Wei-Levoy methods find the nearest neighborhood. */
public final class SearchSettings {
    public static final int DEFAULT_BACKTRACKING = SearchOptions.BACKTRACKING.defaultValue();
    /** With the automatic training share, a tree learns from at most this many neighborhoods. */
    public static final int AUTOMATIC_TRAINING = SearchOptions.AUTOMATIC_TRAINING;

    private final boolean exhaustive;
    private int codebook = SearchOptions.CODEBOOK.defaultValue();
    private double training = SearchOptions.TRAINING.defaultValue();
    private int backtracking = SearchOptions.BACKTRACKING.defaultValue();
    private boolean coherence = SearchOptions.COHERENCE.defaultValue();
    private double preference = SearchOptions.PREFERENCE.defaultValue();

    private SearchSettings(boolean exhaustive) {
        this.exhaustive = exhaustive;
    }

    /** Tree-structured vector quantization: approximate and fast. */
    public static SearchSettings tsvq() {
        return new SearchSettings(false);
    }

    /** Compares with every neighborhood. The codebook, training and backtracking settings do not apply. */
    public static SearchSettings exhaustive() {
        return new SearchSettings(true);
    }

    public boolean isExhaustive() {
        return exhaustive;
    }

    /** The most codewords in a tree; 0, the default, keeps one for each training neighborhood. */
    public SearchSettings codebook(int codewords) {
        codebook = SearchOptions.CODEBOOK.check(codewords);
        return this;
    }

    public int codebook() {
        return codebook;
    }

    /** The percentage of neighborhoods to train on; 0, the default, takes up to {@link #AUTOMATIC_TRAINING}. */
    public SearchSettings training(double percent) {
        training = SearchOptions.TRAINING.check(percent);
        return this;
    }

    public double training() {
        return training;
    }

    /** How many more leaves to visit after the first. With as many as there are codewords, the search is exact. */
    public SearchSettings backtracking(int leaves) {
        backtracking = SearchOptions.BACKTRACKING.check(leaves);
        return this;
    }

    public int backtracking() {
        return backtracking;
    }

    /** Whether to try, too, the examples that continue what a pixel's neighbors copied. On by default. */
    public SearchSettings coherence(boolean tryContinuations) {
        coherence = tryContinuations;
        return this;
    }

    public boolean coherence() {
        return coherence;
    }

    /**
     * How many times nearer than such a continuation another example must be to win: from 1, the default, to 100.
     * Smooth examples are near to everything, so 1 loses detail, the more so the larger the neighborhood.
     */
    public SearchSettings preference(double factor) {
        preference = SearchOptions.PREFERENCE.check(factor);
        return this;
    }

    public double preference() {
        return preference;
    }

    @Override
    public String toString() {
        return new SettingsText(this)
                .add("exhaustive", exhaustive)
                .add("codebook", codebook)
                .add("training", training)
                .add("backtracking", backtracking)
                .add("coherence", coherence)
                .add("preference", preference)
                .toString();
    }
}
