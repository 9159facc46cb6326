package texsynth.option;

/** The options of Wei and Levoy's synthesis and constrained fill, and where stacks have other defaults. */
public final class WeiLevoyOptions {
    public static final OptionSpec<Integer> SPAN = OptionSpec.whole("span", "Levels in a neighborhood", 2)
            .range(1, 4)
            .help("How many pyramid levels a neighborhood covers, its own included.");

    public static final OptionSpec<Integer> STACK_NEIGHBORHOOD = SharedOptions.NEIGHBORHOOD.byDefault(5);

    public static final OptionSpec<Double> STACK_PREFERENCE = SearchOptions.PREFERENCE.byDefault(4.0);

    public static final OptionSpec<Integer> STACK_BACKTRACKING = SearchOptions.BACKTRACKING.byDefault(1);

    public static final OptionSpec<Integer> FILL_LEVELS = SharedOptions.LEVELS
            .label("Pyramid levels (0 = automatic)")
            .range(0, 10)
            .byDefault(0)
            .help("How many sizes of the image to work through. Automatic follows the defect's thickness.");

    public static final OptionSpec<Integer> FILL_NEIGHBORHOOD = SharedOptions.NEIGHBORHOOD.byDefault(7);

    public static final OptionSpec<Integer> FILL_BACKTRACKING = SearchOptions.BACKTRACKING.byDefault(16);

    private WeiLevoyOptions() {}
}
