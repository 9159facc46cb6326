package texsynth.option;

/** The options of Ni and Schneiderman's synthesis. */
public final class MorphologicalOptions {
    public static final OptionSpec<Boolean> MORPHOLOGY = OptionSpec.flag(
                    "morphology", "Widen the outlines while matching", true)
            .help("Synthesizes an eroded or dilated sample, and restores its look by image analogy.");

    public static final OptionSpec<Integer> ELEMENT = OptionSpec.whole(
                    "element", "Widening square (pixels, 0 = automatic)", 0)
            .range(0, 41)
            .odd()
            .help("An odd width. Automatic makes the outlines cover about half of the sample.");

    public static final OptionSpec<Boolean> NON_CAUSAL = OptionSpec.flag(
                    "nonCausal", "Refine each level in a second pass", true)
            .help("Matches the bottom rows, and then every pixel again, by the neighbors on all sides.");

    public static final OptionSpec<Boolean> WEIGHTING = OptionSpec.flag(
                    "weighting", "Hold on to the coarse layout", true)
            .help("Gives all pyramid levels the same range, and the coarser level more weight.");

    public static final OptionSpec<Double> PARENT_WEIGHT = OptionSpec.number(
                    "parentWeight", "Weight of the coarser level", 2)
            .range(0.1, 100)
            .help("How many times a pixel of the coarser level counts, when the coarse layout is held.");

    private MorphologicalOptions() {}
}
