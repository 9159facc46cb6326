package texsynth.batch;

import texsynth.option.OptionSpec;
import texsynth.option.Style;

/** The options of a run on files, which the folder commands and the command line share. */
public final class BatchOptions {
    public static final OptionSpec<Boolean> SUBFOLDERS = OptionSpec.flag("subfolders", "Include subfolders", false)
            .help("Works on a folder's whole tree. The output, and any folder of masks, have the same subfolders.");

    public static final OptionSpec<Boolean> SKIP = OptionSpec.flag("skip", "Skip images that are finished", false)
            .help("Leaves out a folder's images whose output exists, to continue an earlier run.");

    public static final OptionSpec<Boolean> OVERWRITE = OptionSpec.flag("overwrite", "Replace existing files", false)
            .help("Whether existing files may be replaced. An input that is replaced is kept in " + Originals.FOLDER
                    + ".");

    public static final OptionSpec<Integer> SERIES = OptionSpec.whole("series", "Series (0 if files hold one image)", 0)
            .atLeast(0)
            .style(Style.LAST)
            .help("Which image to take of a file that holds several, counted from 1.");

    private BatchOptions() {}
}
