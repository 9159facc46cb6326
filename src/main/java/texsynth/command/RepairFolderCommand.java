package texsynth.command;

import ij.measure.ResultsTable;
import java.io.File;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.io.RoiFiles;
import texsynth.ops.DetectSettings;
import texsynth.run.Job;

/** Repair Folder. On the command line, this is {@code repair} with folders. */
@Plugin(
        type = Command.class,
        menuPath = BaseCommand.MENU + "Repair Folder...",
        description = "Repairs every image of a folder into another folder, and lists what became of each.",
        visible = false,
        headless = true)
public final class RepairFolderCommand extends BaseCommand {
    @Parameter(label = "Images", description = "The folder of damaged images.", style = "directory", persist = false)
    File input;

    @Parameter(
            label = "Masks",
            description = "A folder with a mask of the same name for each image, or one mask or ROI file for "
                    + "all. Without it, the NaN pixels are repaired.",
            style = "both",
            required = false,
            persist = false)
    File mask;

    @Parameter(
            label = Texts.DETECT,
            description = Texts.DETECT_HELP,
            choices = {"none", "scratches", "scanlines", "spots"},
            attrs = {
                @Attr(name = "scratches", value = Texts.SCRATCHES),
                @Attr(name = "scanlines", value = Texts.SCANLINES),
                @Attr(name = "spots", value = Texts.SPOTS)
            },
            required = false,
            persist = false)
    String detect = "none";

    @Parameter(
            label = Texts.SENSITIVITY,
            description = Texts.SENSITIVITY_HELP,
            min = "0",
            max = "100",
            required = false,
            style = Option.MORE,
            persist = false)
    double sensitivity = DetectSettings.DEFAULT_SENSITIVITY;

    @Parameter(
            label = "Save in",
            description = "The folder for the repaired images.",
            style = "directory",
            persist = false)
    File output;

    @Parameter(
            label = Texts.FILL,
            description = Texts.FILL_HELP,
            choices = {"texture", "estimate"},
            attrs = {@Attr(name = "texture", value = Texts.TEXTURE), @Attr(name = "estimate", value = Texts.ESTIMATE)},
            required = false,
            persist = false)
    String fill = "texture";

    @Parameter(
            label = Texts.GROW,
            description = Texts.GROW_HELP,
            min = "0",
            max = "100",
            required = false,
            style = Option.MORE,
            persist = false)
    int grow;

    @Parameter(
            label = Texts.STACK,
            description = Texts.STACK_HELP,
            choices = {"auto", "slices", "volume"},
            attrs = {
                @Attr(name = "auto", value = Texts.AUTO),
                @Attr(name = "slices", value = Texts.SLICES),
                @Attr(name = "volume", value = Texts.VOLUME)
            },
            required = false,
            style = Option.MORE,
            persist = false)
    String stack = "auto";

    @Parameter(
            label = Texts.PROTECT,
            description = Texts.PROTECT_FILES_HELP,
            style = "both," + Option.MORE,
            required = false,
            persist = false)
    File protect;

    @Parameter(
            label = Texts.ANNOTATIONS,
            description = Texts.ANNOTATIONS_HELP,
            required = false,
            style = Option.MORE,
            persist = false)
    boolean annotations = true;

    @Parameter(
            label = Texts.SEED,
            description = Texts.SEED_HELP,
            required = false,
            style = Option.MORE,
            persist = false)
    long seed = 1;

    @Parameter(label = Texts.SUBFOLDERS, description = Texts.SUBFOLDERS_HELP, required = false, persist = false)
    boolean subfolders;

    @Parameter(
            label = Texts.SERIES,
            description = Texts.SERIES_HELP,
            min = "0",
            required = false,
            persist = false,
            style = Option.MORE)
    int series;

    @Parameter(label = Texts.SKIP, description = Texts.SKIP_HELP, required = false, persist = false)
    boolean skip;

    @Parameter(label = Texts.OVERWRITE, description = Texts.OVERWRITE_HELP, required = false, persist = false)
    boolean overwrite;

    @Parameter(
            label = Texts.MASK_OUTPUT,
            description = Texts.MASK_OUTPUT_HELP,
            required = false,
            style = Option.MORE,
            persist = false)
    boolean maskOutput;

    @Parameter(
            label = Texts.SOURCE_MAP,
            description = Texts.SOURCE_MAP_HELP,
            required = false,
            style = Option.MORE,
            persist = false)
    boolean sourceMap;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable summary;

    @Override
    void execute(Job job) {
        if (mask != null && mask.isFile() && RoiFiles.isRoiFile(mask.toPath())) {
            // One refusal is better than the same in every row.
            RoiFiles.read(mask.toPath());
        }
        summary = FolderTask.between(input, output)
                .masks(mask == null ? null : mask.toPath())
                .subfolders(subfolders)
                .series(series)
                .overwrite(overwrite)
                .skipFinished(skip)
                .summarize(this::repair, job);
    }

    private RepairCommand repair() {
        RepairCommand repair = new RepairCommand();
        repair.fill = fill;
        repair.grow = grow;
        repair.detect = detect;
        repair.sensitivity = sensitivity;
        repair.stack = stack;
        repair.protect = protect == null ? "" : protect.getPath();
        repair.annotations = annotations;
        repair.seed = seed;
        repair.maskOutput = maskOutput;
        repair.sourceMap = sourceMap;
        return repair;
    }
}
