package texsynth.command.options;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import texsynth.record.InventedOutlines;

/** The ROIs that are open in ImageJ. */
public final class OpenRois {
    private OpenRois() {}

    static Roi[] inManager() {
        return RoiManager.getRawInstance() == null
                ? new Roi[0]
                : RoiManager.getRawInstance().getRoisAsArray();
    }

    /** None if the image is null. */
    static Roi[] inOverlay(ImagePlus image) {
        return image == null || image.getOverlay() == null
                ? new Roi[0]
                : image.getOverlay().toArray();
    }

    static Stream<Roi> all(ImagePlus image) {
        return Stream.of(inManager(), inOverlay(image)).flatMap(Arrays::stream);
    }

    /** The names that an option can give, each once. */
    public static List<String> names(ImagePlus image) {
        return all(image)
                .filter(roi -> roi.getName() != null && !InventedOutlines.isOne(roi))
                .map(Roi::getName)
                .distinct()
                .collect(Collectors.toList());
    }

    /** Whether ImageJ's Scale Bar command drew it: that gives its bar and its text this name. */
    static boolean isScaleBar(Roi roi) {
        return "|SB|".equals(roi.getName());
    }
}
