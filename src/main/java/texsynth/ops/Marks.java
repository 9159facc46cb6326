package texsynth.ops;

import texsynth.detect.marks.MarkFit;
import texsynth.detect.marks.RimCheck;
import texsynth.detect.marks.ScratchTracing;
import texsynth.detect.marks.ShadowFit;
import texsynth.run.Job;

/**
 * Turns rough marks on a plane into the region to repair.
 *
 * <pre>{@code
 * Region scratch = Marks.fit(image, Marks.trace(image, click));
 * Result<FloatType> repaired = Repairs.fill(image, scratch, new RepairSettings());
 * }</pre>
 *
 * <p>The plane is only read, and only near the marks. Results do not depend on the number of threads. The short forms
 * leave the plane's {@link Annotations} alone, run on all cores and report nothing.
 */
public final class Marks {
    private Marks() {}

    public static Region fit(Channels<?> plane, Region marks) {
        return fit(plane, marks, Annotations.find(plane).outside(marks).region(), Job.unwatched());
    }

    /**
     * The defect under the marks, with its flanks, lips and halo up to 9 pixels beyond them, and without the sound
     * pixels beside it. Marks stay where no defect shows, and on pixels that are NaN or infinite.
     *
     * @param kept pixels that are not looked at, and stay marked or unmarked as they are
     */
    public static Region fit(Channels<?> plane, Region marks, Region kept, Job job) {
        requireSizes(plane, marks, kept);
        return new Region(MarkFit.of(plane.view(), marks.pixels, kept.pixels, job));
    }

    /**
     * The marks, and the rest of a shadow or ink where it goes on along their outline. For {@code fill=restore}, which
     * leaves sound pixels as they are, but would brighten a dark object that was taken in.
     */
    public static Region fitShadow(Channels<?> plane, Region marks, Region kept, Job job) {
        return new Region(ShadowFit.of(marks.pixels, fit(plane, marks, kept, job).pixels, job));
    }

    public static Region trace(Channels<?> plane, Region marks) {
        return trace(plane, marks, Annotations.find(plane).outside(marks).region(), Job.unwatched());
    }

    /**
     * The marks, and a rough stroke along the whole of the scratch that each of their parts lies on.
     *
     * @param kept pixels at which a trace ends
     */
    public static Region trace(Channels<?> plane, Region marks, Region kept, Job job) {
        requireSizes(plane, marks, kept);
        return marks.with(new Region(ScratchTracing.from(plane.view(), marks.pixels, kept.pixels, job)));
    }

    /** Whether the defects plainly go on beyond the marks, so that a fill would draw them again. */
    public static boolean hasDamagedRim(Channels<?> plane, Region marks) {
        requireSizes(plane, marks, marks);
        return RimCheck.isDamaged(plane.view(), marks.pixels);
    }

    private static void requireSizes(Channels<?> plane, Region marks, Region kept) {
        marks.pixels.requireShape(plane.requirePlane(), "mask");
        kept.pixels.requireShape(plane.requirePlane(), "protected area");
    }
}
