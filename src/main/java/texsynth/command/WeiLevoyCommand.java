package texsynth.command;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** Wei-Levoy synthesis of an image. */
@Plugin(
        type = Command.class,
        name = "wei-levoy",
        menuPath = BaseCommand.METHODS + "Wei-Levoy Synthesis...",
        description = "Grows a texture of any size that tiles, pixel by pixel, from the image or its selected area.",
        visible = false,
        headless = true)
public final class WeiLevoyCommand extends WeiLevoyFamilyCommand {}
