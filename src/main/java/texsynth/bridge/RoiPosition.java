package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.Roi;
import texsynth.run.Refusal;

/** The channel, slice and frame that a ROI belongs to. Each counts from 1, and 0 stands for all. */
public final class RoiPosition {
    private final int channel;
    private final int slice;
    private final int frame;

    public RoiPosition(int channel, int slice, int frame) {
        this.channel = channel;
        this.slice = slice;
        this.frame = frame;
    }

    /** The ROI's own position. An axis that the image does not have is ignored. */
    static RoiPosition of(Roi roi, ImagePlus image) {
        if (!roi.hasHyperStackPosition()) {
            return ofStackIndex(roi.getPosition(), image);
        }
        boolean plain = image.getNSlices() == 1 || image.getNFrames() == 1;
        // ImageJ often labels frames as slices, so with only one of the two axes either label will do.
        int either = Math.max(roi.getZPosition(), roi.getTPosition());
        RoiPosition position = new RoiPosition(
                image.getNChannels() == 1 ? 0 : roi.getCPosition(),
                image.getNSlices() == 1 ? 0 : plain ? either : roi.getZPosition(),
                image.getNFrames() == 1 ? 0 : plain ? either : roi.getTPosition());
        if (position.channel > image.getNChannels()
                || position.slice > image.getNSlices()
                || position.frame > image.getNFrames()) {
            throw outside("c=" + position.channel + " z=" + position.slice + " t=" + position.frame, image);
        }
        return position;
    }

    static RoiPosition ofStackIndex(int index, ImagePlus image) {
        if (index <= 0 || image.getStackSize() == 1) {
            return new RoiPosition(0, 0, 0);
        }
        if (index > image.getStackSize()) {
            throw outside("plane " + index, image);
        }
        int[] position = image.convertIndexToPosition(index);
        return new RoiPosition(position[0], position[1], position[2]);
    }

    private static Refusal outside(String where, ImagePlus image) {
        return new Refusal(
                "A ROI at " + where + " lies outside the stack of " + image.getNChannels() + " channels, "
                        + image.getNSlices() + " slices and " + image.getNFrames() + " frames",
                "Remove it, or correct its position");
    }

    /** The position of a plane, counted from 0, in one channel or in all. */
    public static RoiPosition ofPlane(ImagePlus image, int plane, int channel) {
        return new RoiPosition(channel, plane % image.getNSlices() + 1, plane / image.getNSlices() + 1);
    }

    /** Makes a ROI show only here. */
    public void assignTo(Roi roi, ImagePlus image) {
        if (image.getNChannels() > 1 || image.isHyperStack() || image.getNDimensions() > 3) {
            roi.setPosition(channel, slice, frame);
        } else if (image.getStackSize() > 1) {
            roi.setPosition(Math.max(slice, frame));
        }
    }

    /** This position on another's plane, unless it stands for all planes. */
    RoiPosition movedTo(RoiPosition other) {
        return slice == 0 || other.slice == 0 ? this : new RoiPosition(channel, other.slice, other.frame);
    }

    boolean covers(RoiPosition one) {
        return (channel == 0 || channel == one.channel)
                && (slice == 0 || slice == one.slice)
                && (frame == 0 || frame == one.frame);
    }
}
