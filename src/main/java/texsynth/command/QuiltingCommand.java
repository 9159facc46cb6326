package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.PatchSettings;
import texsynth.ops.QuiltingSettings;

/** Image quilting. */
@Plugin(
        type = Command.class,
        name = "quilting",
        menuPath = BaseCommand.METHODS + "Image Quilting Synthesis...",
        description = "Makes a texture that tiles from overlapping patches of the image or its selected area.",
        visible = false,
        headless = true)
public final class QuiltingCommand extends PatchCommand {
    @Parameter(
            label = "Seams",
            description = "How overlapping patches are joined.",
            choices = {"cut", "feather"},
            attrs = {
                @Attr(name = "cut", value = "along the least error, sharp"),
                @Attr(name = "feather", value = "blended, soft")
            },
            required = false,
            persist = false)
    String seams = "cut";

    @Override
    PatchSettings<?> method() {
        return new QuiltingSettings().feather(seams.equals("feather"));
    }
}
