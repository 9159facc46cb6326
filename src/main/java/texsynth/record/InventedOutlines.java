package texsynth.record;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    static InventedOutlines of(ImagePlus image) {
        InventedOutlines found = new InventedOutlines(image);
        for (Roi roi :
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
            if (isOne(roi)) {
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

    /**
     * A hash of the values at the outlines' corners, each on the first plane that it shows on. It changes if the pixels
     * move and the outlines stay, and costs little however large the image is.
     */
    String fingerprint() {
        long sum = 0;
        Map<Integer, List<Roi>> byPlane = outlines.stream().collect(Collectors.groupingBy(this::firstIndex));
        for (Map.Entry<Integer, List<Roi>> plane : byPlane.entrySet()) {
            ImageProcessor pixels = image.getStack().getProcessor(plane.getKey());
            for (Roi outline : plane.getValue()) {
                FloatPolygon corners = outline.getFloatPolygon();
                long hash = 0;
                for (int i = 0; i < corners.npoints; i++) {
                    // Without the alpha, which saving an RGB image resets.
                    int value = pixels.getPixel((int) corners.xpoints[i], (int) corners.ypoints[i]);
                    hash = 31 * hash + (pixels instanceof ColorProcessor ? value & 0xffffff : value);
                }
                sum += hash;
            }
        }
        return Long.toHexString(sum);
    }

    private int firstIndex(Roi roi) {
        return roi.hasHyperStackPosition()
                ? image.getStackIndex(roi.getCPosition(), roi.getZPosition(), roi.getTPosition())
                : Math.max(1, Math.min(image.getStackSize(), roi.getPosition()));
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
        // A crop or a substack may have left some outside the image.
        Roi[] inside =
                Arrays.stream(rois).filter(roi -> Defects.liesIn(image, roi)).toArray(Roi[]::new);
        Defects covered = Defects.ofRois(image, inside, null);
        return IntStream.range(0, covered.planeCount())
                .mapToLong(plane -> covered.inAnyChannel(plane).size())
                .sum();
    }
}
