package texsynth.ops;

import net.imglib2.type.numeric.RealType;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Fills marked pixels from the rest of the image. What the image holds in those pixels has no effect. */
public final class Repairs {
    private Repairs() {}

    /** Runs the constrained fill on all cores, without reporting progress or notes. */
    public static <T extends RealType<T>> Result<T> constrained(
            Channels<T> image, Region defects, ConstrainedSettings settings) {
        return constrained(image, defects, settings, Job.unwatched());
    }

    /** Wei and Levoy's constrained synthesis: each marked pixel becomes a copy of an intact, finite one nearby. */
    public static <T extends RealType<T>> Result<T> constrained(
            Channels<T> image, Region defects, ConstrainedSettings settings, Job job) {
        check(image, defects);
        return new Result<>(image, new ConstrainedJob(image, defects, settings).run(job));
    }

    private static void check(Channels<?> image, Region defects) {
        defects.requireSizeOf(image, "mask");
        if (defects.size() == 0) {
            throw new Refusal("The mask is empty", "Mark the pixels to fill with a value other than zero");
        }
        if (defects.share() == 1) {
            throw new Refusal(
                    "The mask covers the whole image, which leaves nothing to learn from", "Mark only the defects");
        }
    }
}
