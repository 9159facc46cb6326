package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.ChoosySettings;
import texsynth.ops.SynthesisSettings;

/** Choosy sampling on the pixel grid. */
@Plugin(
        type = Command.class,
        name = "choosy",
        menuPath = BaseCommand.METHODS + "Choosy Isotropic Synthesis...",
        description = "Makes a texture that tiles and keeps the histogram, by using all of the sample's pixels evenly.",
        visible = false,
        headless = true)
public final class ChoosyCommand extends SynthesisCommand {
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
    int neighborhood = 7;

    @Parameter(
            label = "Passes on each level",
            description = "More passes give better formed shapes, and take longer.",
            min = "1",
            max = "100",
            required = false,
            persist = false)
    int iterations = 2;

    @Parameter(
            label = "Rotations of the sample (1 = none)",
            description = "Also uses the sample turned in this many even steps, so that the result has no direction.",
            min = "1",
            max = "24",
            required = false,
            persist = false)
    int rotations = 1;

    @Parameter(
            label = "Near neighbors count more",
            description = "Weights the neighborhood by the distance from its center.",
            required = false,
            persist = false)
    boolean weighted = true;

    @Parameter(
            label = "Penalty for reuse (1 = none)",
            description = "Each use makes a pixel seem this many times worse. Higher holds the histogram more "
                    + "tightly, but adds speckle.",
            min = "1",
            max = "4",
            required = false,
            persist = false)
    double penalty = 1.35;

    @Parameter(
            label = Texts.SEARCH,
            description = Texts.SEARCH_HELP,
            choices = {"kdtree", "exhaustive"},
            attrs = {@Attr(name = "kdtree", value = Texts.TSVQ), @Attr(name = "exhaustive", value = Texts.EXHAUSTIVE)},
            required = false,
            persist = false)
    String search = "kdtree";

    @Parameter(
            label = "Tree components",
            description = "How many principal components of a neighborhood the tree compares.",
            min = "1",
            max = "512",
            required = false,
            persist = false)
    int components = 20;

    @Parameter(
            label = "Tree leaves to try",
            description = "How much of the tree each search visits. More is more exact and slower.",
            min = "1",
            max = "1000",
            required = false,
            persist = false)
    int leaves = 4;

    @Override
    SynthesisSettings<?> settings() {
        return new ChoosySettings()
                .levels(levels)
                .neighborhood(neighborhood)
                .iterations(iterations)
                .rotations(rotations)
                .weighted(weighted)
                .penalty(penalty)
                .accelerated(search.equals("kdtree"))
                .components(components)
                .leaves(leaves);
    }
}
