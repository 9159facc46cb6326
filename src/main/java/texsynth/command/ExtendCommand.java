package texsynth.command;

import net.imglib2.type.numeric.real.FloatType;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.Channels;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.run.Job;

/** Extend Canvas. */
@Plugin(
        type = Command.class,
        name = "extend",
        menuPath = BaseCommand.MENU + "Extend Canvas...",
        description = "Grows the canvas on all sides, and continues the image's texture into it. The new "
                + "pixels are invented.",
        visible = false,
        headless = true)
public final class ExtendCommand extends BorderCommand {
    @Parameter(
            label = "New width (0 = half as much again)",
            description = "The width of the canvas, in pixels; 0 adds half.",
            min = "0",
            required = false)
    int width;

    @Parameter(
            label = "New height (0 = half as much again)",
            description = "The height of the canvas, in pixels; 0 adds half.",
            min = "0",
            required = false)
    int height;

    public ExtendCommand() {
        super("extended");
    }

    @Override
    Result<FloatType> make(Channels<FloatType> plane, RepairSettings settings, Job job) {
        long newWidth = width > 0 ? width : image.getWidth() * 3L / 2;
        long newHeight = height > 0 ? height : image.getHeight() * 3L / 2;
        return Repairs.extend(plane, newWidth, newHeight, settings, job);
    }
}
