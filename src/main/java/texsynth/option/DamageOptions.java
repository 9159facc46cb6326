package texsynth.option;

/** The options of finding and removing damage. */
public final class DamageOptions {
    public static final OptionSpec<Double> SENSITIVITY = OptionSpec.number(
                    "sensitivity", "Detection sensitivity (0 to 100)", 50)
            .range(0, 100)
            .style(Style.SLIDER)
            .help("Higher finds fainter defects, and takes more real structure for one.");

    public static final OptionSpec<Double> STRENGTH = OptionSpec.number("strength", "Strength (0 to 100)", 50)
            .range(0, 100)
            .style(Style.SLIDER)
            .help("Higher removes fainter lines, and takes more of the specimen with them; 0 removes nothing.");

    private DamageOptions() {}
}
