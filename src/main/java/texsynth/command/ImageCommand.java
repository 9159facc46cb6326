package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import org.scijava.plugin.Parameter;
import texsynth.run.Refusal;

/** A command that works on the active image. */
public abstract class ImageCommand extends BaseCommand {
    @Parameter(label = "Image", style = Option.FROM_HOST)
    ImagePlus image;

    @Parameter(
            label = "ROIs",
            description = "ROIs to use in place of the image's selection.",
            required = false,
            style = Option.FROM_HOST)
    Roi[] rois;

    public final void setImage(ImagePlus image) {
        this.image = image;
    }

    /** Sets ROIs to use in place of the image's selection. */
    public final void setRois(Roi... rois) {
        this.rois = rois;
    }

    @Override
    public void checkInputs() {
        if (image == null) {
            throw new Refusal("There is no image", "Open one, then run the command again");
        }
    }

    /** The given ROIs, or else the selection, or none. */
    final Roi[] selection() {
        return rois != null ? rois : image.getRoi() != null ? new Roi[] {image.getRoi()} : new Roi[0];
    }
}
