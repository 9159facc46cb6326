package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Wei-Levoy synthesis of a z-stack. */
@Plugin(
        type = Command.class,
        name = "volume",
        menuPath = BaseCommand.METHODS + "Volume Texture Synthesis...",
        description = "Grows a solid texture of any size from a z-stack. It wraps on every axis.",
        visible = false,
        headless = true)
public final class VolumeCommand extends StackSynthesisCommand {
    @Parameter(
            label = "Depth (slices)",
            description = "The number of slices to make.",
            min = "1",
            style = Option.SIZE,
            required = false,
            persist = false)
    int depth = 64;

    @Parameter(
            label = "Frames (0 = as the sample)",
            description = "The number of frames, if the sample has both slices and frames.",
            min = "0",
            style = Option.SIZE,
            required = false,
            persist = false)
    int frames;

    @Override
    StackSize stackSize() {
        return StackSize.ofVolume(image, depth, frames);
    }
}
