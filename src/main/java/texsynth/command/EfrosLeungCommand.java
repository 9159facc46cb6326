package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.EfrosLeungSettings;
import texsynth.ops.SynthesisSettings;

/** Efros-Leung synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "efros-leung",
        menuPath = BaseCommand.METHODS + "Efros-Leung Synthesis...",
        description = "Grows a texture outward from a small seed, drawing each pixel from among its best matches.",
        visible = false,
        headless = true)
public final class EfrosLeungCommand extends SynthesisCommand {
    @Parameter(
            label = Texts.NEIGHBORHOOD,
            description = Texts.NEIGHBORHOOD_HELP,
            min = "3",
            max = "41",
            required = false,
            persist = false)
    int neighborhood = EfrosLeungSettings.DEFAULT_NEIGHBORHOOD;

    @Parameter(
            label = "Tolerance (% above the best error)",
            description = "Matches this close to the best are drawn at random. Higher varies more, and is noisier.",
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double tolerance = EfrosLeungSettings.DEFAULT_TOLERANCE;

    @Parameter(
            label = "Random places to try (0 = all)",
            description = "Compared for each pixel, besides those that continue its neighbors. All can take minutes.",
            min = "0",
            required = false,
            persist = false)
    int tries = EfrosLeungSettings.DEFAULT_TRIES;

    @Override
    SynthesisSettings<?> settings() {
        return new EfrosLeungSettings()
                .neighborhood(neighborhood)
                .tolerance(tolerance)
                .tries(tries);
    }
}
