package texsynth.option;

/** The options of Efros and Leung's synthesis. */
public final class EfrosLeungOptions {
    public static final OptionSpec<Integer> NEIGHBORHOOD = SharedOptions.NEIGHBORHOOD.byDefault(15);

    public static final OptionSpec<Double> TOLERANCE = OptionSpec.number(
                    "tolerance", "Tolerance (% above the best error)", 10)
            .range(0, 100)
            .help("Matches this close to the best are drawn at random. Higher varies more, and is noisier.");

    public static final OptionSpec<Integer> TRIES = OptionSpec.whole("tries", "Random places to try (0 = all)", 256)
            .atLeast(0)
            .help("Compared for each pixel, besides those that continue its neighbors. All can take minutes.");

    private EfrosLeungOptions() {}
}
