package texsynth.record;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.Outline;
import texsynth.bridge.RoiPosition;
import texsynth.ops.Region;

/** The ROIs of an image's overlay that outline its invented pixels. */
public final class InventedOutlines {
    private static final String NAME = "invented pixels";

    private final ImagePlus image;
    private final List<Roi> outlines = new ArrayList<>();

    private InventedOutlines(ImagePlus image) {
        this.image = image;
    }

    /** Leaves out those that a crop or a substack has left outside the image. */
    static InventedOutlines of(ImagePlus image) {
        InventedOutlines found = new InventedOutlines(image);
        for (Roi roi :
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
            if (isOne(roi) && Defects.liesIn(image, roi)) {
                found.outlines.add(roi);
            }
        }
        return found;
    }

    public static boolean isOne(Roi roi) {
        return NAME.equals(roi.getName());
    }

    /** A new outline of a region that is not empty. */
    static Roi around(Region region, RoiPosition position, ImagePlus image) {
        Roi outline = Outline.of(region);
        outline.setName(NAME);
        outline.setStrokeColor(Color.MAGENTA);
        position.assignTo(outline, image);
        return outline;
    }

    /** How many pixels lie in any outline. */
    long pixels() {
        return outlines.isEmpty() ? 0 : pixelsIn(outlines.toArray(new Roi[0]));
    }

    /** The sum of the outlines' own pixels, so that overlaps count again. */
    long pixelsOneByOne() {
        return outlines.stream().mapToLong(this::pixelsIn).sum();
    }

    private long pixelsIn(Roi... rois) {
        Defects covered = Defects.ofRois(image, rois, null);
        return IntStream.range(0, covered.planeCount())
                .mapToLong(plane -> covered.inAnyChannel(plane).size())
                .sum();
    }
}
