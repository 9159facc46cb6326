package texsynth.option;

/** The options of direct-neighbor synthesis. */
public final class DirectNeighborOptions {
    public static final OptionSpec<Integer> NEIGHBORHOOD =
            SharedOptions.NEIGHBORHOOD.range(3, 99).byDefault(15);

    public static final OptionSpec<Match> MATCH = OptionSpec.choice(
                    "match", "A touching pixel must have", Match.NEAREST)
            .help("Which places in the sample are searched.");

    public static final OptionSpec<Integer> COLORS = OptionSpec.whole("colors", "Nearest colors (0 = automatic)", 0)
            .range(0, 1000)
            .help("How many colors count as nearest. Automatic takes more where colors seldom repeat.");

    public static final OptionSpec<Double> TOLERANCE = OptionSpec.number(
                    "tolerance", "Tolerance (% of the color range)", 1)
            .range(0, 100)
            .help("How far off a color may be with match=range. Higher searches more places, and is slower.");

    public static final OptionSpec<Start> START =
            OptionSpec.choice("start", "Start from", Start.ROTATED).help("How the first rows are made.");

    public static final OptionSpec<Double> GROUPING = OptionSpec.number(
                    "grouping", "Group places closer than (% of contrast)", 2)
            .range(0, 100)
            .help("Places of one color whose surroundings differ by no more than this are checked as one.");

    public static final OptionSpec<Integer> LIMIT = OptionSpec.whole("limit", "Places to check per color (0 = all)", 16)
            .atLeast(0)
            .help("Keeps gray images fast, in which each value occurs in many places.");

    public static final OptionSpec<Double> PREFERENCE = OptionSpec.number(
                    "preference", "Preference for continuing (1 = none)", 2)
            .range(1, 100)
            .help("How many times nearer another match must be to interrupt a continuation. Keeps shapes whole.");

    /** Which places in the sample are searched. */
    public enum Match implements Labelled {
        NEAREST("one of the nearest colors"),
        EXACT("the same color"),
        RANGE("a color within the tolerance");

        private final String meaning;

        Match(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    /** How the first rows are made. */
    public enum Start implements Labelled {
        ROTATED("a band grown sideways, keeps patterns"),
        RANDOM("random pixels");

        private final String meaning;

        Start(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    private DirectNeighborOptions() {}
}
