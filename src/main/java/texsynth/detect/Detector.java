package texsynth.detect;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;

/** Finds one kind of defect in a plane, which it may read a part at a time. */
public interface Detector {
    /**
     * The pixels that defects cover.
     *
     * @param excluded pixels that count as missing, as do those that are not finite
     * @param sensitivity from 0 to 100; a higher one marks more
     */
    PixelSet find(ImageView plane, PixelSet excluded, double sensitivity, Job job);

    /** A detector that converts the whole plane at once. */
    static Detector ofWholePlane(OfSample detector) {
        return (plane, excluded, sensitivity, job) -> {
            Memory.require(
                    (16.0 * plane.channels() + 64) * plane.shape().count(),
                    "Searching " + plane.shape() + " pixels for defects",
                    "Crop the image");
            Box all = Box.all(plane.shape());
            Sample sample = new Excerpt(plane, all, PixelSet.outside(all, excluded), job).sample;
            Mask found = detector.find(sample, sensitivity, job).and(sample.usable);
            return PixelSet.of(plane.shape(), Arrays.stream(found.pixels()));
        };
    }

    /** Finds defects in a plane that has been converted. */
    interface OfSample {
        Mask find(Sample plane, double sensitivity, Job job);
    }
}
