package texsynth.command;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.command.options.FolderOptions;
import texsynth.io.RoiFiles;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
import texsynth.run.Job;

/** Repair Folder. On the command line, this is {@code repair} with folders. */
@Plugin(
        type = Command.class,
        menuPath = BaseCommand.MENU + "Repair Folder...",
        description = "Repairs every image of a folder into another folder, and lists what became of each.",
        visible = false,
        headless = true)
public final class RepairFolderCommand extends BaseCommand {

    @Parameter(required = false, persist = false)
    File mask = options.declare(OptionSpec.of("mask", File.class, "Masks", null)
            .style(Style.FIRST, Style.DIRECTORY)
            .help("A folder with a mask of the same name for each image, or one mask or ROI file for all. "
                    + "Without it, the selection that each file was saved with is repaired, or else its NaN pixels."));

    private final FolderOptions folder = new FolderOptions(options, RepairCommand::new);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    File input, output;
    @Parameter(required = false, persist = false)
    String regions, planes, channels, detect, stack, fill, donorRoi, protect, value, label;

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus donor;

    @Parameter(required = false, persist = false)
    double sensitivity;

    @Parameter(required = false, persist = false)
    int grow, series;

    @Parameter(required = false, persist = false)
    long seed;

    @Parameter(required = false, persist = false)
    boolean annotations, fit, trace, maskOutput, sourceMap, uncertainty, subfolders, skip, overwrite;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable summary;

    @Override
    void execute(Job job) {
        Path masks = mask == null ? null : mask.toPath();
        if (masks != null && Files.isRegularFile(masks) && RoiFiles.isRoiFile(masks)) {
            // One refusal is better than the same in every row.
            RoiFiles.read(masks);
        }
        summary = folder.run(masks, job);
    }
}
