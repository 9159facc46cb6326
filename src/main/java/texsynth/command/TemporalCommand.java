package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Wei-Levoy synthesis of a movie. */
@Plugin(
        type = Command.class,
        name = "temporal",
        menuPath = BaseCommand.METHODS + "Temporal Texture Synthesis...",
        description = "Grows a movie of any size and length from a movie of a moving texture. It tiles and loops.",
        visible = false,
        headless = true)
public final class TemporalCommand extends StackSynthesisCommand {
    @Parameter(
            label = "Frames",
            description = "The number of frames to make.",
            min = "1",
            style = Option.SIZE,
            required = false,
            persist = false)
    int frames = 64;

    @Parameter(
            label = "Depth (slices, 0 = as the sample)",
            description = "The number of slices, if the sample has both slices and frames.",
            min = "0",
            style = Option.SIZE,
            required = false,
            persist = false)
    int depth;

    @Override
    StackSize stackSize() {
        return StackSize.ofMovie(image, depth, frames);
    }
}
