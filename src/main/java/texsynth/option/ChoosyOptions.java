package texsynth.option;

/** The options of choosy sampling. */
public final class ChoosyOptions {
    public static final OptionSpec<Integer> NEIGHBORHOOD = SharedOptions.NEIGHBORHOOD.byDefault(7);

    public static final OptionSpec<Integer> ITERATIONS = OptionSpec.whole("iterations", "Passes on each level", 2)
            .range(1, 100)
            .help("More passes give better formed shapes, and take longer.");

    public static final OptionSpec<Integer> ROTATIONS = OptionSpec.whole(
                    "rotations", "Rotations of the sample (1 = none)", 1)
            .range(1, 24)
            .help("Also uses the sample turned in this many even steps, so that the result has no direction.");

    public static final OptionSpec<Boolean> WEIGHTED = OptionSpec.flag("weighted", "Near neighbors count more", true)
            .help("Weights the neighborhood by the distance from its center.");

    /** The paper's 2 holds the histogram more tightly, but speckles the picture. */
    public static final OptionSpec<Double> PENALTY = OptionSpec.number("penalty", "Penalty for reuse (1 = none)", 1.35)
            .range(1, 4)
            .help("Each use makes a pixel seem this many times worse. Higher holds the histogram more tightly, "
                    + "but adds speckle.");

    public static final OptionSpec<Index> SEARCH =
            OptionSpec.choice("search", "Search", Index.KDTREE).help("How the best match is found.");

    public static final OptionSpec<Integer> COMPONENTS = OptionSpec.whole("components", "Tree components", 20)
            .range(1, 512)
            .help("How many principal components of a neighborhood the tree compares.");

    public static final OptionSpec<Integer> LEAVES = OptionSpec.whole("leaves", "Tree leaves to try", 4)
            .range(1, 1000)
            .help("How much of the tree each search visits. More is more exact and slower.");

    /** What the neighborhoods are looked up in. */
    public enum Index implements Labelled {
        KDTREE("search tree, fast"),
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

    private ChoosyOptions() {}
}
