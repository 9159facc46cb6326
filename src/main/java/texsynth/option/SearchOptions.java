package texsynth.option;

/** How the Wei-Levoy methods find the nearest neighborhood. */
public final class SearchOptions {
    /** With the automatic training share, a tree learns from at most this many neighborhoods. */
    public static final int AUTOMATIC_TRAINING = 32_768;

    public static final OptionSpec<Index> SEARCH =
            OptionSpec.choice("search", "Search", Index.TSVQ).help("How the best match is found.");

    public static final OptionSpec<Integer> CODEBOOK = OptionSpec.whole("codebook", "Tree size (0 = full)", 0)
            .atLeast(0)
            .help("The most codewords in the search tree. Small trees give coarser results.");

    public static final OptionSpec<Double> TRAINING = OptionSpec.number(
                    "training", "Tree training (% of sample, 0 = automatic)", 0)
            .range(0, 100)
            .help("The share of neighborhoods that the tree learns from. Automatic takes up to " + AUTOMATIC_TRAINING
                    + ".");

    public static final OptionSpec<Integer> BACKTRACKING = OptionSpec.whole(
                    "backtracking", "Tree backtracking (extra tries)", 4)
            .atLeast(0)
            .help("How many more leaves of the tree to try. More is sharper and slower.");

    public static final OptionSpec<Boolean> COHERENCE = OptionSpec.flag(
                    "coherence", "Also try continuing the neighbors", true)
            .help("Also compares the pixels that continue what the neighbors copied. Sharper, at little cost.");

    public static final OptionSpec<Double> PREFERENCE = OptionSpec.number(
                    "preference", "Preference for continuing (1 = none)", 1)
            .range(1, 100)
            .help("How many times nearer another match must be to interrupt a continuation. Higher copies "
                    + "larger pieces, and keeps more detail.");

    /** What the neighborhoods are looked up in. */
    public enum Index implements Labelled {
        TSVQ("search tree, fast"),
        EXHAUSTIVE("tries every pixel, slow");

        private final String meaning;

        Index(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    private SearchOptions() {}
}
