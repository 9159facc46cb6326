package texsynth.command;

import net.imglib2.type.numeric.real.FloatType;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.Channels;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.option.OptionSpec;
import texsynth.run.Job;

/** Make Tileable. */
@Plugin(
        type = Command.class,
        name = "tileable",
        menuPath = BaseCommand.MENU + "Make Tileable...",
        description = "Reworks a band along the borders, so that copies of the image join without seams. The "
                + "band is invented.",
        visible = false,
        headless = true)
public final class TileableCommand extends BorderCommand {

    @Parameter(required = false, persist = false)
    int band = options.declare(OptionSpec.whole("band", "Band width (pixels, 0 = automatic)", 0)
            .atLeast(0)
            .help("How far from each border pixels are replaced. Automatic is a twentieth of the image, up to "
                    + "32."));

    public TileableCommand() {
        super("tileable");
    }

    @Override
    Result<FloatType> make(Channels<FloatType> plane, RepairSettings settings, Job job) {
        return Repairs.makeTileable(plane, band, settings, job);
    }
}
