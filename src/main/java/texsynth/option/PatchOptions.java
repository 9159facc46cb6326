package texsynth.option;

/** The options of image quilting and hybrid synthesis. */
public final class PatchOptions {
    public static final OptionSpec<Integer> PATCH = OptionSpec.whole("patch", "Patch size (pixels)", 32)
            .range(2, 1024)
            .help("The side of the pieces that are copied. Make it larger than the texture's elements.");

    public static final OptionSpec<Integer> OVERLAP = OptionSpec.whole("overlap", "Overlap (pixels)", 6)
            .range(1, 256)
            .help("How far each patch reaches over its neighbors, and must match them.");

    public static final OptionSpec<Double> VARIETY = OptionSpec.number("variety", "Variety (%)", 10)
            .range(0, 1000)
            .help("How much worse than the best a patch may fit. More repeats less, and shows more seams.");

    public static final OptionSpec<Integer> ROTATIONS = OptionSpec.whole("rotations", "Rotations (1 = none)", 1)
            .range(1, 36)
            .help("The number of evenly spaced angles to take patches at, for textures without a direction.");

    public static final OptionSpec<Double> SCALING = OptionSpec.number("scaling", "Scaling (%)", 0)
            .range(0, 100)
            .help("Also takes patches from copies of the sample that are this much larger and smaller.");

    public static final OptionSpec<Seams> SEAMS =
            OptionSpec.choice("seams", "Seams", Seams.CUT).help("How overlapping patches are joined.");

    public static final OptionSpec<Double> PATCH_TOLERANCE = OptionSpec.number(
                    "patchTolerance", "Patch tolerance (0-1)", 0.05)
            .range(0, 1)
            .help("The mean squared overlap error at which a patch is split. Higher keeps larger structures.");

    public static final OptionSpec<Double> PIXEL_TOLERANCE = OptionSpec.number(
                    "pixelTolerance", "Pixel tolerance (0-1)", 0.03)
            .range(0, 1)
            .help("The squared error at which a pixel of an overlap is made anew instead of blended.");

    public static final OptionSpec<Integer> SMALLEST = OptionSpec.whole("smallest", "Smallest patch (pixels)", 8)
            .range(1, 1024)
            .help("Patches are not split below this size. Very small ones are slow.");

    public static final OptionSpec<Integer> CANDIDATES = OptionSpec.whole(
                    "candidates", "Look-alikes to try (0 = every pixel)", 8)
            .range(0, 64)
            .help("How many similar places are tried for each neighbor of a mended pixel. Trying all is slow.");

    /** How overlapping patches are joined. */
    public enum Seams implements Labelled {
        CUT("along the least error, sharp"),
        FEATHER("blended, soft");

        private final String meaning;

        Seams(String meaning) {
            this.meaning = meaning;
        }

        @Override
        public String meaning() {
            return meaning;
        }
    }

    private PatchOptions() {}
}
