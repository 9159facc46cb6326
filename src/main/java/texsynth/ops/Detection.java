package texsynth.ops;

import texsynth.detect.Detector;
import texsynth.detect.Scanlines;
import texsynth.detect.Spots;
import texsynth.detect.scratches.Scratches;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Finds defects.
 *
 * <pre>{@code
 * Region scratches = Detection.find(Channels.of(plane), new DetectSettings().sensitivity(60));
 * RandomAccessibleInterval<BitType> mask = scratches.grownBy(1).image();
 * }</pre>
 *
 * <p>The plane is only read, within its interval. The region counts from its minimum, and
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
        PixelSet excluded = Region.protectedIn(settings.protect(), 0, shape, 1)
                .union(Annotations.pixelsToKeep(plane, settings.keepAnnotations(), job));
        return new Region(detectorOf(settings.kind())
                .find(plane.view(), excluded, settings.sensitivity(), job)
                .minus(excluded));
    }

    private static Detector detectorOf(DetectSettings.Kind kind) {
        switch (kind) {
            case SCANLINES:
                return Detector.ofWholePlane(Scanlines::find);
            case SPOTS:
                return Detector.ofWholePlane(Spots::find);
            default:
                return Detector.ofWholePlane(Scratches::find);
        }
    }
}
