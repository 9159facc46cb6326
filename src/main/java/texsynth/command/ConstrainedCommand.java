package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.SearchGroup;
import texsynth.ops.ConstrainedSettings;
import texsynth.ops.FillSettings;
import texsynth.option.WeiLevoyOptions;

/** Wei and Levoy's constrained fill. */
@Plugin(
        type = Command.class,
        name = "constrained",
        menuPath = BaseCommand.METHODS + "Wei-Levoy Constrained Fill...",
        description = "Fills the marked pixels with copies of intact ones nearby. The filled pixels are invented.",
        visible = false,
        headless = true)
public final class ConstrainedCommand extends FillCommand {

    @Parameter(required = false, persist = false)
    int levels = options.declare(WeiLevoyOptions.FILL_LEVELS);

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(WeiLevoyOptions.FILL_NEIGHBORHOOD);

    private final SearchGroup searching = new SearchGroup(options, WeiLevoyOptions.FILL_BACKTRACKING);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String search;

    @Parameter(required = false, persist = false)
    int codebook, backtracking;

    @Parameter(required = false, persist = false)
    double training;

    @Parameter(required = false, persist = false)
    boolean coherence;

    @Override
    FillSettings<?> settings() {
        return new ConstrainedSettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .search(searching.settings());
    }
}
