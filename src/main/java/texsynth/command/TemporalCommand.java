package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.StackSize;

/** Wei-Levoy synthesis of a movie. */
@Plugin(
        type = Command.class,
        name = "temporal",
        menuPath = BaseCommand.METHODS + "Temporal Texture Synthesis...",
        description = "Grows a movie of any size and length from a movie of a moving texture. It tiles and loops. "
                + "This is Wei and Levoy's method; Synthesize Texture keeps objects whole, and can keep the layout.",
        visible = false,
        headless = true)
public final class TemporalCommand extends StackSynthesisCommand {

    @Parameter(required = false, persist = false)
    int frames = options.declare(StackSize.FRAMES.label("Frames").atLeast(1).byDefault(64));

    @Parameter(required = false, persist = false)
    int depth = options.declare(StackSize.DEPTH);

    @Override
    StackSize stackSize() {
        return StackSize.ofMovie(image, depth, frames);
    }
}
