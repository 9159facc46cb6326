package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.bridge.Checksum;
import texsynth.bridge.Defects;
import texsynth.bridge.Outline;
import texsynth.bridge.RoiPosition;
import texsynth.ops.Region;
import texsynth.run.Job;

/** Declares which pixels of an image were invented, and how: as an overlay, and as lines added to its Info. */
final class FillRecord {
    /** The version of the Info lines' layout. */
    static final int FORMAT = 1;
    /** The name of the overlay's ROIs. */
    static final String ROI_NAME = "invented pixels";

    private final ImageCommand command;
    private final String method;
    private final long seed;
    private String checksum;
    private final List<Roi> outlines = new ArrayList<>();
    private long filled;
    private long all;

    /** @param method completes "filled by ..." */
    FillRecord(ImageCommand command, String method, long seed) {
        this.command = command;
        this.method = method;
        this.seed = seed;
    }

    /** @param ofInput the {@link Checksum} of the image as it was before the command */
    void identify(String ofInput) {
        checksum = ofInput;
    }

    /** Counts and outlines the filled pixels of every plane. One outline serves where all planes are alike. */
    void add(ImagePlus image, Defects defects, Job job) {
        List<Region> first = defects.inChannels(0);
        boolean alike = IntStream.range(1, defects.planeCount())
                .allMatch(plane -> defects.inChannels(plane).equals(first));
        for (int plane = 0; plane < defects.planeCount(); plane++) {
            job.checkCancelled();
            List<Region> regions = defects.inChannels(plane);
            filled += defects.inAnyChannel(plane).size();
            all += (long) image.getWidth() * image.getHeight();
            boolean shared = regions.stream().allMatch(regions.get(0)::equals);
            for (int c = 0; (plane == 0 || !alike) && c < (shared ? 1 : regions.size()); c++) {
                int channel = shared ? 0 : c + 1;
                outline(
                        regions.get(c),
                        alike ? new RoiPosition(channel, 0, 0) : RoiPosition.ofPlane(image, plane, channel),
                        image);
            }
        }
    }

    private void outline(Region region, RoiPosition position, ImagePlus image) {
        if (region.size() > 0) {
            Roi outline = Outline.of(region);
            outline.setName(ROI_NAME);
            outline.setStrokeColor(Color.MAGENTA);
            position.assignTo(outline, image);
            outlines.add(outline);
        }
    }

    double share() {
        return (double) filled / all;
    }

    /** Keeps the overlay and the Info that the image has already. */
    void attachTo(ImagePlus image) {
        if (filled == 0) {
            return;
        }
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        outlines.forEach(overlay::add);
        image.setOverlay(overlay);
        image.setHideOverlay(false);
        String percent = InfoBlock.rounded(100 * share());
        InfoBlock block = new InfoBlock("record.format", FORMAT, command);
        block.add("seed", seed)
                .add("filled.pixels", filled)
                .add("filled.percent", percent)
                .add("input.sha256", checksum)
                .add(
                        "methods",
                        "In this image, " + filled + " pixels (" + percent + "%) were filled by " + method
                                + " with the Texture Synthesis plugin " + Version.NUMBER + " for ImageJ (" + block.title
                                + ", seed " + seed + "); their values are invented, not measured.")
                .appendTo(image);
    }
}
