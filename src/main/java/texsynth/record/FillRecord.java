package texsynth.record;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.RoiPosition;
import texsynth.ops.ConstrainedSettings;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.run.Job;

/** Declares which pixels of an image were invented, and how: as an overlay, and as lines added to its Info. */
public final class FillRecord {
    private final RunDescription run;
    private final String method;
    private final long seed;
    private String checksum;
    private final List<Roi> outlines = new ArrayList<>();
    private long filled;
    private long all;
    /** The filled plane that is nearest to the one that the image shows. */
    private int nearestPlane = -1;

    public FillRecord(RunDescription run, FillSettings<?> settings) {
        this.run = run;
        method = methodOf(settings);
        seed = settings.seed();
    }

    /** Completes "filled by ...". */
    private static String methodOf(FillSettings<?> settings) {
        if (settings instanceof ConstrainedSettings) {
            return "Wei and Levoy's constrained texture synthesis";
        }
        return ((RepairSettings) settings).fill() == RepairSettings.Fill.TEXTURE
                ? "example-based texture synthesis"
                : "an estimate from the surrounding pixels";
    }

    /** @param ofInput the {@link Checksum} of the image as it was before the command */
    public void identify(String ofInput) {
        checksum = ofInput;
    }

    /** Counts and outlines the filled pixels of every plane. One outline serves where all planes are alike. */
    public void add(ImagePlus image, Defects defects, Job job) {
        int shown = Planes.currentIndex(image);
        List<Region> first = defects.inChannels(0);
        boolean alike = IntStream.range(1, defects.planeCount())
                .allMatch(plane -> defects.inChannels(plane).equals(first));
        for (int plane = 0; plane < defects.planeCount(); plane++) {
            job.checkCancelled();
            List<Region> regions = defects.inChannels(plane);
            int count = defects.inAnyChannel(plane).size();
            filled += count;
            if (count > 0 && (nearestPlane < 0 || Math.abs(plane - shown) < Math.abs(nearestPlane - shown))) {
                nearestPlane = plane;
            }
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
            outlines.add(InventedOutlines.around(region, position, image));
        }
    }

    /** Turns a result to where it was filled. */
    public ImagePlus showFillIn(ImagePlus result, ImagePlus input) {
        return Images.showing(result, nearestPlane < 0 ? Planes.currentIndex(input) : nearestPlane, input.getC());
    }

    public double share() {
        return (double) filled / all;
    }

    /** Keeps the overlay and the Info that the image has already. */
    public void attachTo(ImagePlus image) {
        if (filled == 0) {
            return;
        }
        RecordBlock block = run.startBlock(ImageRecord.FILL)
                .put("seed", seed)
                .put("filled.pixels", filled)
                .put("filled.percent", Total.percent(filled, image))
                .put("input.sha256", checksum)
                .put("filled.by", method);
        new ImageRecord(image).addFill(block, outlines, run.earlier);
    }
}
