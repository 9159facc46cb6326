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

/**
 * Declares which pixels of an image were invented or corrected, and how: as an overlay, and as lines added to its Info.
 */
public final class FillRecord {
    private final RunDescription run;
    private String method;
    private final String seed;
    private String checksum;
    private final List<Roi> outlines = new ArrayList<>();
    private long filled;
    private long corrected;
    private long all;
    /** The filled plane that is nearest to the one that the image shows. */
    private int nearestPlane = -1;

    public FillRecord(RunDescription run, FillSettings<?> settings) {
        this.run = run;
        method = settings instanceof ConstrainedSettings
                ? "Wei and Levoy's constrained texture synthesis"
                : methodOf(((RepairSettings) settings).fill());
        seed = Long.toString(settings.seed());
    }

    /** For a fill that draws no random numbers; the method completes "filled by ...". */
    public FillRecord(RunDescription run, String method) {
        this.run = run;
        this.method = method;
        seed = "none";
    }

    /** Completes "filled by ...". */
    private static String methodOf(RepairSettings.Fill fill) {
        switch (fill) {
            case ESTIMATE:
                return "an estimate from the surrounding pixels";
            case LABELS:
                return "continuing the surrounding labels";
            default:
                return "example-based texture synthesis";
        }
    }

    /** @param fill the one that was used, which need not be the one that was asked for; null changes nothing */
    public void filledBy(RepairSettings.Fill fill) {
        method = fill == null ? method : methodOf(fill);
    }

    /** @param ofInput the {@link Checksum} of the image as it was before the command */
    public void identify(String ofInput) {
        checksum = ofInput;
    }

    /** Counts and outlines the invented pixels of every plane. */
    public void add(ImagePlus image, Defects defects, Job job) {
        filled = outline(image, defects, InventedOutlines.INVENTED, job);
        all = (long) image.getWidth() * image.getHeight() * defects.planeCount();
    }

    /** The same for the pixels that a shadow was divided out of. */
    public void addCorrected(ImagePlus image, Defects defects, Job job) {
        corrected = outline(image, defects, InventedOutlines.CORRECTED, job);
    }

    /** Returns the number of pixels. One outline serves where all planes are alike. */
    private long outline(ImagePlus image, Defects defects, String name, Job job) {
        long pixels = 0;
        int shown = Planes.currentIndex(image);
        List<Region> first = defects.inChannels(0);
        boolean alike = IntStream.range(1, defects.planeCount())
                .allMatch(plane -> defects.inChannels(plane).equals(first));
        for (int plane = 0; plane < defects.planeCount(); plane++) {
            job.checkCancelled();
            List<Region> regions = defects.inChannels(plane);
            int count = defects.inAnyChannel(plane).size();
            pixels += count;
            if (count > 0 && (nearestPlane < 0 || Math.abs(plane - shown) < Math.abs(nearestPlane - shown))) {
                nearestPlane = plane;
            }
            boolean shared = regions.stream().allMatch(regions.get(0)::equals);
            for (int c = 0; (plane == 0 || !alike) && c < (shared ? 1 : regions.size()); c++) {
                int channel = shared ? 0 : c + 1;
                RoiPosition position =
                        alike ? new RoiPosition(channel, 0, 0) : RoiPosition.ofPlane(image, plane, channel);
                if (regions.get(c).size() > 0) {
                    outlines.add(InventedOutlines.around(regions.get(c), name, position, image));
                }
            }
        }
        return pixels;
    }

    /** Turns a result to where it was filled. */
    public ImagePlus showFillIn(ImagePlus result, ImagePlus input) {
        return Images.showing(result, nearestPlane < 0 ? Planes.currentIndex(input) : nearestPlane, input.getC());
    }

    /** The share of the pixels that is invented. */
    public double share() {
        return (double) filled / all;
    }

    public double correctedShare() {
        return (double) corrected / all;
    }

    public boolean isEmpty() {
        return filled + corrected == 0;
    }

    /** Keeps the overlay and the Info that the image has already. */
    public void attachTo(ImagePlus image) {
        if (isEmpty()) {
            return;
        }
        RecordBlock block = run.startBlock(ImageRecord.FILL)
                .put("seed", seed)
                .put("filled.pixels", filled)
                .put("filled.percent", Total.percent(filled, image))
                .put("input.sha256", checksum);
        if (filled > 0) {
            block.put(MethodsText.FILLED_BY, method);
        }
        if (corrected > 0) {
            block.put(MethodsText.CORRECTED, corrected).put("corrected.percent", Total.percent(corrected, image));
        }
        new ImageRecord(image).addFill(block, outlines, run.earlier);
    }
}
