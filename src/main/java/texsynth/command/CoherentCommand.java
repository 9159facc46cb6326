package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.CoherentSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.option.CoherentOptions;
import texsynth.option.SharedOptions;

/** Ashikhmin's synthesis, or k-coherence, of an image. */
@Plugin(
        type = Command.class,
        name = "coherent",
        menuPath = BaseCommand.METHODS + "Coherent Synthesis...",
        description = "Grows a texture that tiles from irregular pieces of the sample, which keeps fine detail.",
        visible = false,
        headless = true)
public final class CoherentCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int neighborhood = options.declare(SharedOptions.NEIGHBORHOOD);

    @Parameter(required = false, persist = false)
    int candidates = options.declare(CoherentOptions.CANDIDATES);

    @Parameter(required = false, persist = false)
    int passes = options.declare(CoherentOptions.PASSES);

    @Override
    SynthesisSettings<?> settings() {
        return new CoherentSettings()
                .neighborhood(neighborhood)
                .candidates(candidates)
                .passes(passes);
    }
}
