package texsynth.command;

import java.util.Locale;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.MorphologicalSettings;
import texsynth.ops.SearchSettings;
import texsynth.ops.SynthesisSettings;

/** Ni and Schneiderman's synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "morphological",
        menuPath = BaseCommand.METHODS + "Morphological Analogy Synthesis...",
        description = "Grows a texture that tiles, with extra weight on the outlines of stones, cells and the like.",
        visible = false,
        headless = true)
public final class MorphologicalCommand extends SynthesisCommand {
    @Parameter(
            label = "Widen the outlines while matching",
            description = "Synthesizes an eroded or dilated sample, and restores its look by image analogy.",
            required = false,
            persist = false)
    boolean morphology = true;

    @Parameter(
            label = "Outlines are",
            description = "Whether the outlines are darker or brighter than the objects that they enclose.",
            choices = {"auto", "dark", "bright"},
            attrs = {
                @Attr(name = "auto", value = "the rarer of dark and bright"),
                @Attr(name = "dark", value = "erodes the sample"),
                @Attr(name = "bright", value = "dilates the sample")
            },
            required = false,
            persist = false)
    String outlines = "auto";

    @Parameter(
            label = "Widening square (pixels, 0 = automatic)",
            description = "An odd width. Automatic makes the outlines cover about half of the sample.",
            min = "0",
            max = "41",
            required = false,
            persist = false)
    int element;

    @Parameter(
            label = "Refine each level in a second pass",
            description = "Matches the bottom rows, and then every pixel again, by the neighbors on all sides.",
            required = false,
            persist = false)
    boolean nonCausal = true;

    @Parameter(
            label = "Hold on to the coarse layout",
            description = "Gives all pyramid levels the same range, and the coarser level more weight.",
            required = false,
            persist = false)
    boolean weighting = true;

    @Parameter(
            label = "Weight of the coarser level",
            description = "How many times a pixel of the coarser level counts, when the coarse layout is held.",
            min = "0.1",
            max = "100",
            required = false,
            persist = false)
    double parentWeight = 2;

    @Parameter(
            label = Texts.LEVELS,
            description = "How many sizes of the sample to work through. More keep larger structures.",
            min = "1",
            max = "10",
            required = false,
            persist = false)
    int levels = 4;

    @Parameter(
            label = Texts.NEIGHBORHOOD,
            description = Texts.NEIGHBORHOOD_HELP,
            min = "3",
            max = "41",
            required = false,
            persist = false)
    int neighborhood = 9;

    @Parameter(
            label = "Keep the sample's contrast",
            description = "Holds each coarse level to the sample's histogram.",
            required = false,
            persist = false)
    boolean equalize = true;

    @Parameter(
            label = Texts.SEARCH,
            description = Texts.SEARCH_HELP,
            choices = {"tsvq", "exhaustive"},
            attrs = {@Attr(name = "tsvq", value = Texts.TSVQ), @Attr(name = "exhaustive", value = Texts.EXHAUSTIVE)},
            required = false,
            persist = false)
    String search = "tsvq";

    @Parameter(label = Texts.COHERENCE, description = Texts.COHERENCE_HELP, required = false, persist = false)
    boolean coherence = true;

    @Override
    SynthesisSettings<?> settings() {
        SearchSettings finder = search.equals("tsvq") ? SearchSettings.tsvq() : SearchSettings.exhaustive();
        return new MorphologicalSettings()
                .morphology(morphology)
                .outlines(MorphologicalSettings.Outlines.valueOf(outlines.toUpperCase(Locale.ROOT)))
                .element(element)
                .nonCausal(nonCausal)
                .weighting(weighting)
                .parentWeight(parentWeight)
                .levels(levels)
                .neighborhood(neighborhood)
                .equalize(equalize)
                .search(finder.coherence(coherence));
    }
}
