package texsynth.option;

/** The options of Ashikhmin's synthesis and k-coherence. */
public final class CoherentOptions {
    public static final OptionSpec<Integer> CANDIDATES = OptionSpec.whole(
                    "candidates", "Candidates per neighbor (k)", 1)
            .range(1, 32)
            .help("1 only continues the neighbors, as Ashikhmin does. More try similar places too: smoother.");

    public static final OptionSpec<Integer> PASSES = OptionSpec.whole("passes", "Passes", 2)
            .range(1, 20)
            .help("How often each pixel is chosen. Later passes soften the joins between pieces.");

    private CoherentOptions() {}
}
