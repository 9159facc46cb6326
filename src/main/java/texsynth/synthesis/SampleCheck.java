package texsynth.synthesis;

import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Sample;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Tells when a sample cannot show a texture. */
public final class SampleCheck {
    /** A strip narrower than twice this holds too few whole neighborhoods. */
    private static final int THIN_RADIUS = 6;
    /** Fewer pixels than this are a small sample, which is plain to see, and no thin one. */
    private static final int FEWEST_IN_STRIP = 400;

    private static final double MOST_IN_CORE = 0.02;
    /** Lines drawn over scratches cover less than this share of the box around them. */
    private static final double SPARSE = 0.25;

    private static final int FEWEST_PIXELS = 9;

    private SampleCheck() {}

    /** @param isSelected whether the user chose the sample's area */
    public static void warnOrRefuse(Sample sample, boolean isSelected, Job job) {
        Mask usable = sample.usable;
        if (usable.count() < FEWEST_PIXELS) {
            throw new Refusal(
                    "The sample is too small: it has " + usable.count() + " usable pixels",
                    "Give it an intact area of at least 6 x 6 pixels");
        }
        if (isThin(usable)) {
            if (isSelected && usable.count() < SPARSE * usable.shape.count()) {
                throw new Refusal(
                        "The selection is the sample, but it is only thin lines, like the marks of defects",
                        "Use Edit > Selection > Select None for the whole image, or select a wide, intact area");
            }
            job.note("The sample is under " + (2 * THIN_RADIUS + 1) + " pixels wide, so the result may be streaked.");
        }
        if (isFlat(sample)) {
            job.note("The " + (isSelected ? "selected " : "") + "sample has only one value, so the result is flat.");
        }
    }

    private static boolean isThin(Mask usable) {
        if (usable.shape.axes() < 2) {
            return false;
        }
        int[] radii = new int[usable.shape.axes()];
        radii[0] = THIN_RADIUS;
        radii[1] = THIN_RADIUS;
        long planes = usable.shape.count() / ((long) usable.shape.size(0) * usable.shape.size(1));
        int count = usable.count();
        return count >= FEWEST_IN_STRIP * planes
                && Morphology.erode(usable, radii).count() < MOST_IN_CORE * count;
    }

    private static boolean isFlat(Sample sample) {
        int first = -1;
        for (int pixel = 0; pixel < sample.usable.marked.length; pixel++) {
            if (sample.usable.marked[pixel]) {
                first = first < 0 ? pixel : first;
                for (int c = 0; c < sample.raster.channels; c++) {
                    if (sample.raster.get(pixel, c) != sample.raster.get(first, c)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
