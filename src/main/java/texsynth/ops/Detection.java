package texsynth.ops;

import java.util.BitSet;
import texsynth.detect.Scanlines;
import texsynth.detect.Spots;
import texsynth.detect.scratches.Scratches;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;
import texsynth.run.Memory;

/** Finds defects. */
public final class Detection {
    private Detection() {}

    /**
     * The defects of a two-dimensional image; empty if there are none. Annotations, protected pixels and those that are
     * NaN or infinite are passed over.
     */
    public static Region find(Channels<?> plane, DetectSettings settings, Job job) {
        Shape shape = Repairs.requirePlane(plane);
        Memory.require(
                (16.0 * plane.count() + 64) * shape.count(),
                "Searching " + shape + " pixels for defects",
                "Crop the image");
        Region protect = settings.protect == null ? null : settings.protect.inPlane(0, shape, 1);
        Region excluded = Annotations.leftAlone(plane, settings.keepAnnotations, protect, job);
        Box all = Box.all(shape);
        Sample sample = new Excerpt(plane, all, all.crop(excluded.pixels).inverted(), job).sample;
        BitSet found = new BitSet();
        for (int pixel : find(sample, settings, job).and(sample.usable).pixels()) {
            found.set(pixel);
        }
        return new Region(shape, found);
    }

    private static Mask find(Sample sample, DetectSettings settings, Job job) {
        switch (settings.kind) {
            case SCANLINES:
                return Scanlines.find(sample, settings.sensitivity, job);
            case SPOTS:
                return Spots.find(sample, settings.sensitivity, job);
            default:
                return Scratches.find(sample, settings.sensitivity, job);
        }
    }
}
