package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.Arrays;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.ops.Region;
import texsynth.run.Refusal;

/** A command that is told where the image's defects are. */
public abstract class DefectCommand extends ImageCommand {
    @Parameter(
            label = "Defects are marked by",
            description = "Which ROIs mark the defects. Lines count with their width.",
            choices = {"selection", "manager", "overlay"},
            attrs = {
                @Attr(name = "selection", value = "drawn on the image"),
                @Attr(name = "manager", value = "all ROIs of the ROI Manager"),
                @Attr(name = "overlay", value = "all ROIs of the overlay")
            },
            required = false)
    String regions = "selection";

    @Parameter(
            label = "Or by a mask image",
            description = "An image of the same size, non-zero on the defects. It takes the place of the ROIs.",
            required = false,
            autoFill = false)
    ImagePlus mask;

    /** Sets an image that is non-zero on the defects. */
    public final void setMask(ImagePlus mask) {
        this.mask = mask;
    }

    /** The mask, else the ROIs, else the NaN pixels. */
    final Region defects(Planes planes) {
        if (mask != null) {
            return Regions.ofMask(mask);
        }
        Roi[] marks = marks();
        if (marks.length > 0) {
            return Regions.ofRois(planes, marks);
        }
        Region missing = image.getBitDepth() == Float.SIZE ? Region.ofNaN(planes.channels()) : null;
        if (missing == null || missing.size() == 0) {
            throw new Refusal(
                    "No defect is marked", "Draw a selection over it, or give ROIs or a mask image (mask=...)");
        }
        return missing;
    }

    /** The outlines of earlier fills are no defects. */
    boolean marksDefect(Roi roi) {
        return !FillRecord.ROI_NAME.equals(roi.getName());
    }

    static Roi[] managerRois() {
        return RoiManager.getRawInstance() == null
                ? new Roi[0]
                : RoiManager.getRawInstance().getRoisAsArray();
    }

    static Roi[] overlayRois(ImagePlus image) {
        return image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray();
    }

    private Roi[] marks() {
        if (regions.equals("selection")) {
            return rois == null
                    ? selection()
                    : Arrays.stream(rois).filter(this::marksDefect).toArray(Roi[]::new);
        }
        boolean fromManager = regions.equals("manager");
        Roi[] marks = Arrays.stream(fromManager ? managerRois() : overlayRois(image))
                .filter(this::marksDefect)
                .toArray(Roi[]::new);
        if (marks.length == 0) {
            throw new Refusal(
                    (fromManager ? "The ROI Manager" : "The overlay") + " holds no ROI of a defect",
                    "Add the defects to it, or use the selection or a mask image");
        }
        return marks;
    }
}
