package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.StackSize;

/** Wei-Levoy synthesis of a z-stack. */
@Plugin(
        type = Command.class,
        name = "volume",
        menuPath = BaseCommand.METHODS + "Volume Texture Synthesis...",
        description = "Grows a solid texture of any size from a z-stack. It wraps on every axis. "
                + "This is Wei and Levoy's method; Synthesize Texture keeps objects whole.",
        visible = false,
        headless = true)
public final class VolumeCommand extends StackSynthesisCommand {

    @Parameter(required = false, persist = false)
    int depth =
            options.declare(StackSize.DEPTH.label("Depth (slices)").atLeast(1).byDefault(64));

    @Parameter(required = false, persist = false)
    int frames = options.declare(StackSize.FRAMES);

    @Override
    StackSize stackSize() {
        return StackSize.ofVolume(image, depth, frames);
    }
}
