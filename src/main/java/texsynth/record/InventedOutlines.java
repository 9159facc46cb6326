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
import java.util.stream.Stream;
import texsynth.bridge.Defects;
import texsynth.bridge.Outline;
import texsynth.bridge.RoiPosition;
import texsynth.ops.Region;

/** The ROIs of an image's overlay that outline its invented pixels, and those that a shadow was divided out of. */
public final class InventedOutlines {
    static final String INVENTED = "invented pixels";
    static final String CORRECTED = "corrected pixels";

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
        return INVENTED.equals(roi.getName()) || CORRECTED.equals(roi.getName());
    }

    /** A new outline of a region that is not empty. */
    static Roi around(Region region, String name, RoiPosition position, ImagePlus image) {
        Roi outline = Outline.of(region);
        outline.setName(name);
        outline.setStrokeColor(name.equals(INVENTED) ? Color.MAGENTA : Color.CYAN);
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

    /** How many pixels lie in any outline of invented ones. */
    long pixels() {
        return pixelsIn(invented().toArray(Roi[]::new));
    }

    /** How many pixels were corrected, and never invented. */
    long correctedPixels() {
        return invented().count() == outlines.size() ? 0 : pixelsIn(outlines.toArray(new Roi[0])) - pixels();
    }

    /** The sum of the outlines' own invented pixels, so that overlaps count again. */
    long pixelsOneByOne() {
        return invented().mapToLong(this::pixelsIn).sum();
    }

    private Stream<Roi> invented() {
        return outlines.stream().filter(roi -> INVENTED.equals(roi.getName()));
    }

    private long pixelsIn(Roi... rois) {
        if (rois.length == 0) {
            return 0;
        }
        // A crop or a substack may have left some outside the image.
        Roi[] inside =
                Arrays.stream(rois).filter(roi -> Defects.liesIn(image, roi)).toArray(Roi[]::new);
        Defects covered = Defects.ofRois(image, inside, null);
        return IntStream.range(0, covered.planeCount())
                .mapToLong(plane -> covered.inAnyChannel(plane).size())
                .sum();
    }
}
