package texsynth.command;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.example.ExampleMicrograph;
import texsynth.bridge.example.ExamplePolish;
import texsynth.run.Job;

/** Open Example. */
@Plugin(
        type = Command.class,
        menuPath = BaseCommand.MENU + "Open Example",
        description = "Opens two generated micrographs to try the commands on: cells, with their scratches selected, "
                + "and badly polished steel with a scale bar.",
        visible = false,
        headless = true)
public final class ExampleCommand extends BaseCommand {
    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus polished;

    @Override
    void execute(Job job) {
        result = ExampleMicrograph.scratched();
        polished = ExamplePolish.scratched();
    }
}
