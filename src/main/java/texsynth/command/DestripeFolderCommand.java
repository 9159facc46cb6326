package texsynth.command;

import ij.measure.ResultsTable;
import java.io.File;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.ops.DestripeSettings;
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
    @Parameter(label = "Images", description = "The folder of scratched images.", style = "directory", persist = false)
    File input;

    @Parameter(
            label = "Save in",
            description = "The folder for the cleaned images.",
            style = "directory",
            persist = false)
    File output;

    @Parameter(
            label = Texts.STRENGTH,
            description = Texts.STRENGTH_HELP,
            min = "0",
            max = "100",
            required = false,
            persist = false)
    double strength = DestripeSettings.DEFAULT_STRENGTH;

    @Parameter(label = Texts.ANGLE, description = Texts.ANGLE_HELP, required = false, persist = false)
    String angle = AngleOption.AUTOMATIC;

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

    @Parameter(label = Texts.LAYER, description = Texts.LAYER_HELP, required = false, persist = false)
    boolean layer;

    @Parameter(
            label = Texts.FILL_OPAQUE,
            description = Texts.FILL_OPAQUE_HELP,
            required = false,
            style = Option.MORE,
            persist = false)
    boolean repair;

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

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable summary;

    @Override
    void execute(Job job) {
        AngleOption.parse(angle);
        summary = FolderTask.between(input, output)
                .subfolders(subfolders)
                .series(series)
                .overwrite(overwrite)
                .skipFinished(skip)
                .summarize(this::destripe, job);
    }

    private DestripeCommand destripe() {
        DestripeCommand destripe = new DestripeCommand();
        destripe.strength = strength;
        destripe.angle = angle;
        destripe.protect = protect == null ? "" : protect.getPath();
        destripe.annotations = annotations;
        destripe.layer = layer;
        destripe.repair = repair;
        return destripe;
    }
}
