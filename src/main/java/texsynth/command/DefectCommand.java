package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.macro.Interpreter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Defects;
import texsynth.bridge.RoiPosition;
import texsynth.record.InventedOutlines;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** A command that is told where the image's defects are. */
public abstract class DefectCommand extends ProtectingCommand {
    @Parameter(
            label = "Defects are marked by",
            description = "Which ROIs mark the defects. Lines count with their width.",
            choices = {"selection", "manager", "overlay"},
            attrs = {
                @Attr(name = "selection", value = "drawn on the image"),
                @Attr(name = "manager", value = "all ROIs of the ROI Manager"),
                @Attr(name = "overlay", value = "all ROIs of the overlay")
            },
            style = Option.MARKING,
            required = false,
            persist = false)
    String regions = "selection";

    @Parameter(
            label = "Mask image",
            description = "An image of the same size, non-zero on the defects. It takes the place of the ROIs.",
            required = false,
            style = Option.MARKING,
            autoFill = false,
            persist = false)
    ImagePlus mask;

    @Parameter(
            label = "The selection marks",
            description = "Which planes of a stack the selection applies to. Other ROIs have their own positions.",
            choices = {"current", "all"},
            attrs = {@Attr(name = "current", value = "this plane"), @Attr(name = "all", value = "every plane")},
            style = Option.FOR_STACKS,
            required = false,
            persist = false)
    String planes = "current";

    @Parameter(
            label = "In the channels",
            description = "Which channels the selection applies to. The others stay as they are, and guide the fill.",
            choices = {"all", "current"},
            attrs = {@Attr(name = "all", value = "every channel"), @Attr(name = "current", value = "this channel")},
            style = Option.FOR_CHANNELS + "," + Option.MORE,
            required = false,
            persist = false)
    String channels = "all";

    /** Sets an image that is non-zero on the defects. */
    public final void setMask(ImagePlus mask) {
        this.mask = mask;
    }

    /** The pixels to fill, with what is to be left alone. */
    final Defects defects(int grow, Job job) {
        List<String> kinds = kindsOfMarks();
        if (kinds.size() > 1) {
            job.note("The defects are marked by " + kinds.get(0) + ", so "
                    + String.join(" and ", kinds.subList(1, kinds.size())) + (kinds.size() > 2 ? " are" : " is")
                    + " not used.");
        }
        Protection protection = protection(job);
        return protection.limit(marked(protection, job), grow);
    }

    /** Those that were given, the one that is used first. */
    List<String> kindsOfMarks() {
        List<String> kinds = new ArrayList<>();
        if (mask != null) {
            kinds.add("the mask");
        }
        if (!regions.equals("selection")) {
            kinds.add("regions=" + regions);
        }
        ProtectOption kept = ProtectOption.of(this);
        // In ImageJ a selection is often left over, but one that a file brings is not in sight.
        boolean isInSight = rois == null && (image.getWindow() != null || Interpreter.isBatchMode());
        if (!isInSight && Arrays.stream(selection()).anyMatch(roi -> marksDefect(roi) && !kept.names(roi))) {
            kinds.add(rois != null ? "the ROI file" : "the image's own selection");
        }
        return kinds;
    }

    /** The mask, else the ROIs, else the NaN pixels. */
    Defects marked(Protection protection, Job job) {
        if (mask != null) {
            return Defects.ofMask(image, mask);
        }
        Roi[] marks = marks();
        if (marks.length > 0) {
            return Defects.ofRois(image, marks, isMarkedBySelection() ? selectionPosition() : null);
        }
        Defects missing = Defects.ofNaN(image);
        if (image.getType() != ImagePlus.GRAY32
                || IntStream.range(0, missing.planeCount())
                        .allMatch(plane -> missing.inAnyChannel(plane).size() == 0)) {
            throw new Refusal(
                    "No defect is marked", "Draw a selection over it, or give ROIs or a mask image (mask=...)");
        }
        return missing;
    }

    private boolean isMarkedBySelection() {
        return mask == null && rois == null && regions.equals("selection");
    }

    private RoiPosition selectionPosition() {
        int[] shown = image.convertIndexToPosition(image.getCurrentSlice());
        boolean everywhere = planes.equals("all");
        return new RoiPosition(
                channels.equals("all") ? 0 : shown[0], everywhere ? 0 : shown[1], everywhere ? 0 : shown[2]);
    }

    @Override
    boolean uses(Option option) {
        boolean idle = option.key().matches("planes|channels")
                ? !isMarkedBySelection()
                : option.key().equals("regions") && (mask != null || rois != null);
        return super.uses(option) && !idle;
    }

    /** The outlines of earlier fills, and scale bars, are no defects. */
    boolean marksDefect(Roi roi) {
        return !InventedOutlines.isOne(roi) && !OpenRois.isScaleBar(roi);
    }

    private Roi[] marks() {
        ProtectOption kept = ProtectOption.of(this);
        if (regions.equals("selection")) {
            return Arrays.stream(selection())
                    .filter(roi -> (rois == null || marksDefect(roi)) && !kept.names(roi))
                    .toArray(Roi[]::new);
        }
        boolean fromManager = regions.equals("manager");
        Roi[] marks = Arrays.stream(fromManager ? OpenRois.inManager() : OpenRois.inOverlay(image))
                .filter(roi -> marksDefect(roi) && !kept.names(roi))
                .toArray(Roi[]::new);
        if (marks.length == 0) {
            throw new Refusal(
                    (fromManager ? "The ROI Manager" : "The overlay") + " holds no ROI of a defect",
                    "Add the defects to it, or use the selection or a mask image");
        }
        return marks;
    }
}
