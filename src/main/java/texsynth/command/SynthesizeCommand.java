package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Planes;
import texsynth.ops.AutomaticSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.run.Refusal;

/** Synthesize Texture. */
@Plugin(
        type = Command.class,
        name = "synthesize",
        menuPath = BaseCommand.MENU + "Synthesize Texture...",
        description = "Makes a texture of any size that tiles, from the image, its selected area or a stack. "
                + "It picks its own settings.",
        visible = false,
        headless = true)
public final class SynthesizeCommand extends SynthesisCommand {
    @Parameter(
            label = "Depth (slices, 0 = as the sample)",
            description = "For a stack, the number of slices to make.",
            min = "0",
            style = Option.FOR_STACKS,
            required = false,
            persist = false)
    int depth;

    @Parameter(
            label = "Frames (0 = as the sample)",
            description = "For a movie, the number of frames to make.",
            min = "0",
            style = Option.FOR_STACKS,
            required = false,
            persist = false)
    int frames;

    @Override
    SynthesisSettings<?> settings() {
        return new AutomaticSettings();
    }

    @Override
    StackSize stackSize() {
        if (Planes.all(image).count() == 1) {
            if (depth > 1 || frames > 1) {
                throw new Refusal(
                        "A stack cannot be made from one plane of " + image.getWidth() + " x " + image.getHeight()
                                + " pixels",
                        "Give Synthesize Texture a stack, or leave depth and frames out");
            }
            return StackSize.plane();
        }
        boolean movie = depth == 0 && (frames > 0 || image.getNFrames() > 1) || frames > 1;
        return movie
                ? StackSize.ofMovie(image, depth, frames > 0 ? frames : image.getNFrames())
                : StackSize.ofVolume(image, depth > 0 ? depth : image.getNSlices(), frames);
    }
}
