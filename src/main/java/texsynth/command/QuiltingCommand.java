package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.PatchSettings;
import texsynth.ops.QuiltingSettings;
import texsynth.option.PatchOptions;

/** Image quilting. */
@Plugin(
        type = Command.class,
        name = "quilting",
        menuPath = BaseCommand.METHODS + "Image Quilting Synthesis...",
        description = "Makes a texture that tiles from overlapping patches of the image or its selected area.",
        visible = false,
        headless = true)
public final class QuiltingCommand extends PatchCommand {

    @Parameter(required = false, persist = false)
    String seams = options.declareChoice(PatchOptions.SEAMS);

    @Override
    PatchSettings<?> method() {
        return new QuiltingSettings().feather(PatchOptions.SEAMS.chosenBy(seams) == PatchOptions.Seams.FEATHER);
    }
}
