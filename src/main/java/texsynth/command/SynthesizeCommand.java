package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Planes;
import texsynth.command.options.StackSize;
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

    @Parameter(required = false, persist = false)
    int depth = options.declare(StackSize.DEPTH);

    @Parameter(required = false, persist = false)
    int frames = options.declare(StackSize.FRAMES);

    @Override
    SynthesisSettings<?> settings() {
        return new AutomaticSettings();
    }

    @Override
    StackSize stackSize() {
        int slices = depth;
        int times = frames;
        if (Planes.all(image).count() == 1) {
            if (slices > 1 || times > 1) {
                throw new Refusal(
                        "A stack cannot be made from one plane of " + image.getWidth() + " x " + image.getHeight()
                                + " pixels",
                        "Give Synthesize Texture a stack, or leave depth and frames out");
            }
            return StackSize.plane();
        }
        boolean movie = slices == 0 && (times > 0 || image.getNFrames() > 1) || times > 1;
        return movie
                ? StackSize.ofMovie(image, slices, times > 0 ? times : image.getNFrames())
                : StackSize.ofVolume(image, slices > 0 ? slices : image.getNSlices(), times);
    }
}
