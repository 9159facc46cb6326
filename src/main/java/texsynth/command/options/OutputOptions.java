package texsynth.command.options;

import texsynth.option.OptionSpec;
import texsynth.option.Style;

/** The images that a command can make besides its result. */
public final class OutputOptions {
    public static final OptionSpec<Boolean> MASK_OUTPUT = OptionSpec.flag(
                    "maskOutput", "Also make a mask of the invented pixels", false)
            .style(Style.LAST)
            .help("Adds an 8-bit image that is 255 wherever a pixel was filled.");

    public static final OptionSpec<Boolean> SOURCE_MAP = OptionSpec.flag(
                    "sourceMap", "Also make a map of where pixels came from", false)
            .style(Style.LAST)
            .help("Adds a source map: the x (red) and y (green) of the pixel that each new one was taken from.");

    private OutputOptions() {}
}
