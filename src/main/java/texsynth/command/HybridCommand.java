package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.HybridSettings;
import texsynth.ops.PatchSettings;
import texsynth.option.PatchOptions;

/** Hybrid patch and pixel synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "hybrid",
        menuPath = BaseCommand.METHODS + "Hybrid Patch Synthesis...",
        description = "Makes a texture that tiles from patches of adaptive size, and mends their seams pixel by pixel.",
        visible = false,
        headless = true)
public final class HybridCommand extends PatchCommand {

    @Parameter(required = false, persist = false)
    double patchTolerance = options.declare(PatchOptions.PATCH_TOLERANCE);

    @Parameter(required = false, persist = false)
    double pixelTolerance = options.declare(PatchOptions.PIXEL_TOLERANCE);

    @Parameter(required = false, persist = false)
    int smallest = options.declare(PatchOptions.SMALLEST);

    @Parameter(required = false, persist = false)
    int candidates = options.declare(PatchOptions.CANDIDATES);

    @Override
    PatchSettings<?> method() {
        return new HybridSettings()
                .patchTolerance(patchTolerance)
                .pixelTolerance(pixelTolerance)
                .smallest(smallest)
                .candidates(candidates);
    }
}
