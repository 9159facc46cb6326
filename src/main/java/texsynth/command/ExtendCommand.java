package texsynth.command;

import java.util.Locale;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.Anchor;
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
        description = "Grows the canvas, and continues the image's texture into it. The new " + "pixels are invented.",
        visible = false,
        headless = true)
public final class ExtendCommand extends BorderCommand {
    @Parameter(
            label = "New width (pixels)",
            description = "The width of the canvas, in pixels; 0 adds half.",
            min = "0",
            style = Option.SUGGESTED,
            required = false,
            persist = false)
    int width;

    @Parameter(
            label = "New height (pixels)",
            description = "The height of the canvas, in pixels; 0 adds half.",
            min = "0",
            style = Option.SUGGESTED,
            required = false,
            persist = false)
    int height;

    @Parameter(
            label = "Put the image at",
            description = "Where the image lies on the canvas.",
            choices = {
                "center",
                "top-left",
                "top",
                "top-right",
                "left",
                "right",
                "bottom-left",
                "bottom",
                "bottom-right"
            },
            required = false,
            persist = false)
    String anchor = "center";

    public ExtendCommand() {
        super("extended");
    }

    @Override
    Result<FloatType> make(Channels<FloatType> plane, RepairSettings settings, Job job) {
        return Repairs.extend(
                plane, side(width, image.getWidth()), side(height, image.getHeight()), anchor(), settings, job);
    }

    @Override
    Anchor anchor() {
        return Anchor.valueOf(anchor.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public void suggestOptions() {
        width = side(width, image.getWidth());
        height = side(height, image.getHeight());
    }

    private static int side(int wanted, int present) {
        return wanted > 0 ? wanted : (int) Math.min(Integer.MAX_VALUE, present * 3L / 2);
    }
}
