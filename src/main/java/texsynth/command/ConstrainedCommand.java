package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.ConstrainedSettings;
import texsynth.ops.FillSettings;
import texsynth.ops.SearchSettings;

/** Wei and Levoy's constrained fill. */
@Plugin(
        type = Command.class,
        name = "constrained",
        menuPath = BaseCommand.METHODS + "Wei-Levoy Constrained Fill...",
        description = "Fills the marked pixels with copies of intact ones nearby. The filled pixels are invented.",
        visible = false,
        headless = true)
public final class ConstrainedCommand extends FillCommand {
    @Parameter(
            label = Texts.LEVELS + " (0 = automatic)",
            description = "How many sizes of the image to work through. Automatic follows the defect's thickness.",
            min = "0",
            max = "10",
            required = false,
            persist = false)
    int levels;

    @Parameter(
            label = Texts.NEIGHBORHOOD,
            description = Texts.NEIGHBORHOOD_HELP,
            min = "3",
            max = "41",
            required = false,
            persist = false)
    int neighborhood = 7;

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
    int backtracking = ConstrainedSettings.DEFAULT_BACKTRACKING;

    @Parameter(label = Texts.COHERENCE, description = Texts.COHERENCE_HELP, required = false, persist = false)
    boolean coherence = true;

    @Override
    String method() {
        return "Wei and Levoy's constrained texture synthesis";
    }

    @Override
    FillSettings<?> settings() {
        SearchSettings finder = search.equals("tsvq") ? SearchSettings.tsvq() : SearchSettings.exhaustive();
        return new ConstrainedSettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .search(finder.codebook(codebook)
                        .training(training)
                        .backtracking(backtracking)
                        .coherence(coherence));
    }
}
