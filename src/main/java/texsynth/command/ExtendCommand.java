package texsynth.command;

import net.imglib2.type.numeric.real.FloatType;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.Anchor;
import texsynth.ops.Channels;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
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
    private static final OptionSpec<Anchor> ANCHOR =
            OptionSpec.choice("anchor", "Put the image at", Anchor.CENTER).help("Where the image lies on the canvas.");

    @Parameter(required = false, persist = false)
    int width = options.declare(OptionSpec.whole("width", "New width (pixels)", 0)
            .atLeast(0)
            .style(Style.SUGGESTED)
            .help("The width of the canvas, in pixels; 0 adds half."));

    @Parameter(required = false, persist = false)
    int height = options.declare(OptionSpec.whole("height", "New height (pixels)", 0)
            .atLeast(0)
            .style(Style.SUGGESTED)
            .help("The height of the canvas, in pixels; 0 adds half."));

    @Parameter(required = false, persist = false)
    String anchor = options.declareChoice(ANCHOR);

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
        return ANCHOR.chosenBy(anchor);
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
