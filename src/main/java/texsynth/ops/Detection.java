package texsynth.ops;

import java.util.Arrays;
import texsynth.detect.Scanlines;
import texsynth.detect.Spots;
import texsynth.detect.scratches.Scratches;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.grid.image.Excerpt;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;
import texsynth.run.Memory;

/**
 * Finds defects.
 *
 * <pre>{@code
 * Region scratches = Detection.find(Channels.of(plane), new DetectSettings().sensitivity(60));
 * RandomAccessibleInterval<BitType> mask = scratches.grownBy(1).image();
 * }</pre>
 *
 * <p>The plane is only read, within its interval, and is converted as a whole. The region counts from its minimum, and
 * does not depend on the number of threads.
 */
public final class Detection {
    private Detection() {}

    /** Searches on all cores, without reporting progress. */
    public static Region find(Channels<?> plane, DetectSettings settings) {
        return find(plane, settings, Job.unwatched());
    }

    /**
     * The defects of a two-dimensional image; empty if there are none. Annotations, protected pixels and those that are
     * NaN or infinite are passed over.
     */
    public static Region find(Channels<?> plane, DetectSettings settings, Job job) {
        Shape shape = plane.requirePlane();
        Memory.require(
                (16.0 * plane.count() + 64) * shape.count(),
                "Searching " + shape + " pixels for defects",
                "Crop the image");
        PixelSet protect = Region.protectedIn(settings.protect(), 0, shape, 1);
        PixelSet drawn = Annotations.pixelsToKeep(plane, settings.keepAnnotations(), job);
        Box all = Box.all(shape);
        Sample sample = new Excerpt(plane.view(), all, PixelSet.outside(all, drawn, protect), job).sample;
        Mask found = detect(sample, settings, job).and(sample.usable);
        return new Region(PixelSet.of(shape, Arrays.stream(found.pixels())));
    }

    private static Mask detect(Sample sample, DetectSettings settings, Job job) {
        switch (settings.kind()) {
            case SCANLINES:
                return Scanlines.find(sample, settings.sensitivity(), job);
            case SPOTS:
                return Spots.find(sample, settings.sensitivity(), job);
            default:
                return Scratches.find(sample, settings.sensitivity(), job);
        }
    }
}
