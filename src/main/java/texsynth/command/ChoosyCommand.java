package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.ChoosySettings;
import texsynth.ops.SynthesisSettings;
import texsynth.option.ChoosyOptions;
import texsynth.option.SharedOptions;

/** Choosy sampling on the pixel grid. */
@Plugin(
        type = Command.class,
        name = "choosy",
        menuPath = BaseCommand.METHODS + "Choosy Isotropic Synthesis...",
        description = "Makes a texture that tiles and keeps the histogram, by using all of the sample's pixels evenly.",
        visible = false,
        headless = true)
public final class ChoosyCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int levels = options.declare(SharedOptions.LEVELS);

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(ChoosyOptions.NEIGHBORHOOD);

    @Parameter(required = false, persist = false)
    int iterations = options.declare(ChoosyOptions.ITERATIONS);

    @Parameter(required = false, persist = false)
    int rotations = options.declare(ChoosyOptions.ROTATIONS);

    @Parameter(required = false, persist = false)
    boolean weighted = options.declare(ChoosyOptions.WEIGHTED);

    @Parameter(required = false, persist = false)
    double penalty = options.declare(ChoosyOptions.PENALTY);

    @Parameter(required = false, persist = false)
    String search = options.declareChoice(ChoosyOptions.SEARCH);

    @Parameter(required = false, persist = false)
    int components = options.declare(ChoosyOptions.COMPONENTS);

    @Parameter(required = false, persist = false)
    int leaves = options.declare(ChoosyOptions.LEAVES);

    @Override
    SynthesisSettings<?> settings() {
        return new ChoosySettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .iterations(iterations)
                .rotations(rotations)
                .weighted(weighted)
                .penalty(penalty)
                .accelerated(ChoosyOptions.SEARCH.chosenBy(search) == ChoosyOptions.Index.KDTREE)
                .components(components)
                .leaves(leaves);
    }
}
