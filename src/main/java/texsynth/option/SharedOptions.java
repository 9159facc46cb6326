package texsynth.option;

/** The options that several methods have. */
public final class SharedOptions {
    public static final OptionSpec<Long> SEED = OptionSpec.of("seed", Long.class, "Random seed", 1L)
            .style(Style.LAST)
            .help("The same seed gives the same pixels; another gives another variant.");

    public static final OptionSpec<Boolean> ANNOTATIONS = OptionSpec.flag(
                    "annotations", "Keep scale bars, banners and padding", true)
            .style(Style.LAST)
            .help("Finds them, and neither changes them nor learns from them. A mark that you draw on one is "
                    + "still filled.");

    public static final OptionSpec<Integer> LEVELS = OptionSpec.whole("levels", "Pyramid levels", 4)
            .range(1, 10)
            .help("How many sizes of the sample to work through. More keep larger structures.");

    public static final OptionSpec<Integer> NEIGHBORHOOD = OptionSpec.whole(
                    "neighborhood", "Neighborhood width (pixels)", 9)
            .range(3, 41)
            .odd()
            .help("How much of a pixel's surroundings must match; an odd number. Wider keeps larger shapes, and "
                    + "is slower.");

    public static final OptionSpec<Boolean> EQUALIZE = OptionSpec.flag("equalize", "Keep the sample's contrast", true)
            .help("Holds each coarse level to the sample's histogram. Without it, results tend to fade.");

    private SharedOptions() {}
}
