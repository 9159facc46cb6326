package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.CoherentSettings;
import texsynth.ops.SynthesisSettings;

/** Ashikhmin's synthesis, or k-coherence, of an image. */
@Plugin(
        type = Command.class,
        name = "coherent",
        menuPath = BaseCommand.METHODS + "Coherent Synthesis...",
        description = "Grows a texture that tiles from irregular pieces of the sample, which keeps fine detail.",
        visible = false,
        headless = true)
public final class CoherentCommand extends SynthesisCommand {
    @Parameter(
            label = Texts.NEIGHBORHOOD,
            description = Texts.NEIGHBORHOOD_HELP,
            min = "3",
            max = "41",
            required = false,
            persist = false)
    int neighborhood = CoherentSettings.DEFAULT_NEIGHBORHOOD;

    @Parameter(
            label = "Candidates per neighbor (k)",
            description = "1 only continues the neighbors, as Ashikhmin does. More try similar places too: smoother.",
            min = "1",
            max = "32",
            required = false,
            persist = false)
    int candidates = CoherentSettings.DEFAULT_CANDIDATES;

    @Parameter(
            label = "Passes",
            description = "How often each pixel is chosen. Later passes soften the joins between pieces.",
            min = "1",
            max = "20",
            required = false,
            persist = false)
    int passes = CoherentSettings.DEFAULT_PASSES;

    @Override
    SynthesisSettings<?> settings() {
        return new CoherentSettings()
                .neighborhood(neighborhood)
                .candidates(candidates)
                .passes(passes);
    }
}
