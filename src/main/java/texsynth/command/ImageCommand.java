package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.ops.Region;
import texsynth.run.Refusal;

/** A command that works on the active image. */
public abstract class ImageCommand extends BaseCommand {
    @Parameter(label = "Image", style = Option.FROM_HOST, persist = false)
    ImagePlus image;

    @Parameter(
            label = "ROIs",
            description = "ROIs to use in place of the image's selection.",
            required = false,
            style = Option.FROM_HOST,
            persist = false)
    Roi[] rois;

    /** Whether it has taken its output, whose name is then a passing one that no record should hold. */
    boolean savesDraft;

    /** The share of the pixels that the last run filled; NaN for a command that fills none. */
    double filledShare = Double.NaN;
    /** Whether the last run found no damage, so that its result is its input. */
    boolean changedNothing;

    private Supplier<Roi> selected = () -> image.getRoi();

    public final void setImage(ImagePlus image) {
        this.image = image;
    }

    /** Sets ROIs to use in place of the image's selection. */
    public final void setRois(Roi... rois) {
        this.rois = rois;
    }

    /** Sets what counts as the image's selection, whatever is drawn on it by the time of the run; null for none. */
    public final void setSelection(Roi selection) {
        selected = () -> selection;
    }

    @Override
    public void checkInputs() {
        if (image == null) {
            throw new Refusal("There is no image", "Open one, then run the command again");
        }
    }

    /** Whether an option has any effect on this run. */
    boolean uses(Option option) {
        return option.appliesTo(image) && !(savesDraft && option.key().equals("saveas"));
    }

    /** Returns true if the command will write its main output to this file by itself. */
    boolean takeOutput(Path file) {
        return false;
    }

    /** Returns the file, unless writing it would lose something. */
    final Path requireFree(Path file) {
        return Destination.requireFree(file, false);
    }

    /** The selected area as a sample, or null if nothing is selected. */
    final Region selectedArea(Planes planes) {
        Roi[] areas = selection();
        for (Roi roi : areas) {
            if (!roi.isArea()) {
                throw new Refusal("A line or point selection cannot be a sample", "Select an area, or nothing");
            }
        }
        return areas.length == 0 ? null : Regions.ofRois(planes, areas);
    }

    /** The given ROIs, or else the selection, or none. */
    final Roi[] selection() {
        return rois != null ? rois : ownSelection();
    }

    /** The image's selection, or none. */
    final Roi[] ownSelection() {
        Roi selection = selected.get();
        return selection == null ? new Roi[0] : new Roi[] {selection};
    }
}
