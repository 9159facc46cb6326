package texsynth.command;

import org.scijava.plugin.Parameter;
import texsynth.command.options.SearchGroup;
import texsynth.ops.SynthesisSettings;
import texsynth.ops.WeiLevoySettings;
import texsynth.option.OptionSpec;
import texsynth.option.SearchOptions;
import texsynth.option.SharedOptions;
import texsynth.option.WeiLevoyOptions;

/** The options that Wei and Levoy's method has in any number of dimensions. */
public abstract class WeiLevoyFamilyCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int levels = options.declare(SharedOptions.LEVELS);

    @Parameter(required = false, persist = false)
    int neighborhood;

    @Parameter(required = false, persist = false)
    int span;

    @Parameter(required = false, persist = false)
    boolean equalize;

    private final SearchGroup searching;

    @Parameter(required = false, persist = false)
    double preference;

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String search;

    @Parameter(required = false, persist = false)
    int codebook, backtracking;

    @Parameter(required = false, persist = false)
    double training;

    @Parameter(required = false, persist = false)
    boolean coherence;

    public WeiLevoyFamilyCommand() {
        this(DEFAULT_SIDE, SharedOptions.NEIGHBORHOOD, SearchOptions.BACKTRACKING, SearchOptions.PREFERENCE);
    }

    /** With the options whose defaults depend on the number of dimensions. */
    WeiLevoyFamilyCommand(
            int side, OptionSpec<Integer> width, OptionSpec<Integer> backtracking, OptionSpec<Double> continuing) {
        super(side);
        neighborhood = options.declare(width);
        span = options.declare(WeiLevoyOptions.SPAN);
        equalize = options.declare(SharedOptions.EQUALIZE);
        searching = new SearchGroup(options, backtracking);
        preference = options.declare(continuing);
    }

    @Override
    final SynthesisSettings<?> settings() {
        return new WeiLevoySettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .span(span)
                .equalize(equalize)
                .search(searching.settings().preference(preference));
    }
}
