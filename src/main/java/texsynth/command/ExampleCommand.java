package texsynth.command;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.ExampleMicrograph;
import texsynth.run.Job;

/** Open Example. */
@Plugin(
        type = Command.class,
        menuPath = BaseCommand.MENU + "Open Example",
        description = "Opens a generated micrograph of cells, with its scratches selected, to try the commands on.",
        visible = false,
        headless = true)
public final class ExampleCommand extends BaseCommand {
    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Override
    void execute(Job job) {
        result = ExampleMicrograph.scratched();
    }
}
