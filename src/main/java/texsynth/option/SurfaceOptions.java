package texsynth.option;

/** The options of synthesis on a mesh. */
public final class SurfaceOptions {
    public static final OptionSpec<Integer> FACES = OptionSpec.whole("faces", "Faces", 1 << 17)
            .range(20, 1 << 27)
            .help("About how many triangles to color. Each is about a pixel of the sample, so more give a finer "
                    + "pattern.");

    public static final OptionSpec<Double> SHRINK = OptionSpec.number(
                    "shrink", "Shrink the sample by (0 = automatic)", 0)
            .range(0, 64)
            .help("Makes the pattern this many times finer with the same faces. Automatic is up to 2 with "
                    + "the default faces, so that one view shows about the whole sample, and 1 with any other number.");
    public static final OptionSpec<Integer> LEVELS =
            SharedOptions.LEVELS.help("How many sizes of the mesh to work through. More keep larger structures.");

    public static final OptionSpec<Integer> ITERATIONS = OptionSpec.whole("iterations", "Iterations", 3)
            .range(1, 100)
            .help("How often each face is visited at each level. More give cleaner shapes.");

    public static final OptionSpec<Double> PENALTY = ChoosyOptions.PENALTY.help(
            "The factor by which each use makes an example dearer. It keeps the sample's histogram.");

    public static final OptionSpec<Boolean> ACCELERATE = OptionSpec.flag(
                    "accelerate", "Search with trees (much faster)", true)
            .help("Searches kd-trees of principal components, and not every example.");

    public static final OptionSpec<Boolean> BALANCE = OptionSpec.flag("balance", "Keep the sample's contrast", true)
            .help("Matches each level to the sample's histogram before every pass.");

    private SurfaceOptions() {}
}
