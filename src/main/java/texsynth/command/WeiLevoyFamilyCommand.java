package texsynth.command;

import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import texsynth.ops.SearchSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.ops.WeiLevoySettings;

/** The options that Wei and Levoy's method has in any number of dimensions. */
public abstract class WeiLevoyFamilyCommand extends SynthesisCommand {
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
            label = "Levels in a neighborhood",
            description = "How many pyramid levels a neighborhood covers, its own included.",
            min = "1",
            max = "4",
            required = false,
            persist = false)
    int span = 2;

    @Parameter(
            label = "Keep the sample's contrast",
            description = "Holds each coarse level to the sample's histogram. Without it, results tend to fade.",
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

    @Parameter(label = Texts.CODEBOOK, description = Texts.CODEBOOK_HELP, min = "0", required = false, persist = false)
    int codebook;

    @Parameter(
            label = Texts.TRAINING,
            description = Texts.TRAINING_HELP,
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double training;

    @Parameter(
            label = Texts.BACKTRACKING,
            description = Texts.BACKTRACKING_HELP,
            min = "0",
            required = false,
            persist = false)
    int backtracking = SearchSettings.DEFAULT_BACKTRACKING;

    @Parameter(label = Texts.COHERENCE, description = Texts.COHERENCE_HELP, required = false, persist = false)
    boolean coherence = true;

    @Parameter(
            label = "Preference for continuing (1 = none)",
            description = "How many times nearer another match must be to interrupt a continuation. Higher "
                    + "copies larger pieces, and keeps more detail.",
            min = "1",
            max = "100",
            required = false,
            persist = false)
    double preference = 1;

    @Override
    final SynthesisSettings<?> settings() {
        SearchSettings finder = search.equals("tsvq") ? SearchSettings.tsvq() : SearchSettings.exhaustive();
        return new WeiLevoySettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .span(span)
                .equalize(equalize)
                .search(finder.codebook(codebook)
                        .training(training)
                        .backtracking(backtracking)
                        .coherence(coherence)
                        .preference(preference));
    }
}
