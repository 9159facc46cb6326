package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.EfrosLeungSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.option.EfrosLeungOptions;

/** Efros-Leung synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "efros-leung",
        menuPath = BaseCommand.METHODS + "Efros-Leung Synthesis...",
        description = "Grows a texture outward from a small seed, drawing each pixel from among its best matches.",
        visible = false,
        headless = true)
public final class EfrosLeungCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(EfrosLeungOptions.NEIGHBORHOOD);

    @Parameter(required = false, persist = false)
    double tolerance = options.declare(EfrosLeungOptions.TOLERANCE);

    @Parameter(required = false, persist = false)
    int tries = options.declare(EfrosLeungOptions.TRIES);

    @Override
    SynthesisSettings<?> settings() {
        return new EfrosLeungSettings()
                .neighborhood(neighborhood)
                .tolerance(tolerance)
                .tries(tries);
    }
}
