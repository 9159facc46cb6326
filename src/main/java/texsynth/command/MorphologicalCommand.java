package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.SearchGroup;
import texsynth.ops.MorphologicalSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.option.MorphologicalOptions;
import texsynth.option.OptionSpec;
import texsynth.option.SearchOptions;
import texsynth.option.SharedOptions;

/** Ni and Schneiderman's synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "morphological",
        menuPath = BaseCommand.METHODS + "Morphological Analogy Synthesis...",
        description = "Grows a texture that tiles, with extra weight on the outlines of stones, cells and the like.",
        visible = false,
        headless = true)
public final class MorphologicalCommand extends SynthesisCommand {
    private static final OptionSpec<MorphologicalSettings.Outlines> OUTLINES = OptionSpec.choice(
                    "outlines", "Outlines are", MorphologicalSettings.Outlines.AUTO)
            .help("Whether the outlines are darker or brighter than the objects that they enclose.");

    @Parameter(required = false, persist = false)
    String outlines = options.declareChoice(OUTLINES);

    @Parameter(required = false, persist = false)
    boolean morphology = options.declare(MorphologicalOptions.MORPHOLOGY);

    @Parameter(required = false, persist = false)
    int element = options.declare(MorphologicalOptions.ELEMENT);

    @Parameter(required = false, persist = false)
    boolean nonCausal = options.declare(MorphologicalOptions.NON_CAUSAL);

    @Parameter(required = false, persist = false)
    boolean weighting = options.declare(MorphologicalOptions.WEIGHTING);

    @Parameter(required = false, persist = false)
    double parentWeight = options.declare(MorphologicalOptions.PARENT_WEIGHT);

    @Parameter(required = false, persist = false)
    int levels = options.declare(SharedOptions.LEVELS);

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(SharedOptions.NEIGHBORHOOD);

    @Parameter(required = false, persist = false)
    boolean equalize = options.declare(SharedOptions.EQUALIZE);

    @Parameter(required = false, persist = false)
    String search = options.declareChoice(SearchOptions.SEARCH);

    @Parameter(required = false, persist = false)
    boolean coherence = options.declare(SearchOptions.COHERENCE);

    @Override
    SynthesisSettings<?> settings() {
        return new MorphologicalSettings()
                .morphology(morphology)
                .outlines(OUTLINES.chosenBy(outlines))
                .element(element)
                .nonCausal(nonCausal)
                .weighting(weighting)
                .parentWeight(parentWeight)
                .levels(levels)
                .neighborhood(neighborhood)
                .equalize(equalize)
                .search(SearchGroup.settingsFor(SearchOptions.SEARCH.chosenBy(search))
                        .coherence(coherence));
    }
}
