package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.HybridSettings;
import texsynth.ops.PatchSettings;

/** Hybrid patch and pixel synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "hybrid",
        menuPath = BaseCommand.METHODS + "Hybrid Patch Synthesis...",
        description = "Makes a texture that tiles from patches of adaptive size, and mends their seams pixel by pixel.",
        visible = false,
        headless = true)
public final class HybridCommand extends PatchCommand {
    @Parameter(
            label = "Patch tolerance (0-1)",
            description = "The mean squared overlap error at which a patch is split. Higher keeps larger structures.",
            min = "0",
            max = "1",
            required = false,
            persist = false)
    double patchTolerance = 0.05;

    @Parameter(
            label = "Pixel tolerance (0-1)",
            description = "The squared error at which a pixel of an overlap is made anew instead of blended.",
            min = "0",
            max = "1",
            required = false,
            persist = false)
    double pixelTolerance = 0.03;

    @Parameter(
            label = "Smallest patch (pixels)",
            description = "Patches are not split below this size. Very small ones are slow.",
            min = "1",
            max = "1024",
            required = false,
            persist = false)
    int smallest = 8;

    @Parameter(
            label = "Look-alikes to try (0 = every pixel)",
            description = "How many similar places are tried for each neighbor of a mended pixel. Trying all is slow.",
            min = "0",
            max = "64",
            required = false,
            persist = false)
    int candidates = 8;

    @Override
    PatchSettings<?> method() {
        return new HybridSettings()
                .patchTolerance(patchTolerance)
                .pixelTolerance(pixelTolerance)
                .smallest(smallest)
                .candidates(candidates);
    }
}
