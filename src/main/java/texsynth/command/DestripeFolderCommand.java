package texsynth.command;

import ij.measure.ResultsTable;
import java.io.File;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.FolderOptions;
import texsynth.run.Job;

/** Remove Scratches in Folder. On the command line, this is {@code destripe} with folders. */
@Plugin(
        type = Command.class,
        menuPath = BaseCommand.MENU + "Remove Scratches in Folder...",
        description = "Removes the scratches and stripes of every image of a folder, writes the results into "
                + "another folder, and lists what was found in each.",
        visible = false,
        headless = true)
public final class DestripeFolderCommand extends BaseCommand {
    private final FolderOptions folder = new FolderOptions(options, DestripeCommand::new);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    File input, output;
    @Parameter(required = false, persist = false)
    String angle, protect;

    @Parameter(required = false, persist = false)
    double strength;

    @Parameter(required = false, persist = false)
    boolean layer, annotations, repair, maskOutput, subfolders, skip, overwrite;

    @Parameter(required = false, persist = false)
    int series;

    @Parameter(required = false, persist = false)
    long seed;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable summary;

    @Override
    void checkTexts() {
        ((BaseCommand) folder.command()).checkTexts();
    }

    @Override
    void execute(Job job) {
        summary = folder.run(null, job);
    }
}
